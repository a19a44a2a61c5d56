#include "core/base/strings.h"
#include "core/notation/evidence.h"
#include "core/notation/legend.h"
#include "core/notation/parser.h"
#include "tests/support/molecules.h"
#include "tests/support/suite.h"

#include <QTest>

namespace st26 {

class NotationTest : public QObject {
    Q_OBJECT

    static QString read(std::string_view text, const Context& context = {})
    {
        const Outcome outcome = readWritten(text, context);
        if (outcome.refusal) {
            const qsizetype position = toQString(text.substr(0, outcome.refusal->at.begin)).size() + 1;
            const QString message = outcome.refusal->message.toString();
            const bool named = message.contains(toQString(excerpt(outcome.refusal->token, 30))) &&
                               message.contains(QString("position %1").arg(position));
            return named ? QString("refused %1 at %2").arg(toQString(outcome.refusal->token)).arg(position) : message;
        }
        QStringList readings;
        for (const Alternative& one : outcome.choice) {
            QStringList names;
            for (const Answer answer : one.answers)
                names << toQString(nameOf(answer));
            readings << names.join(' ') + ": " + describe(one.reading);
        }
        return outcome.reading ? describe(*outcome.reading) : readings.join("; ");
    }

    static void rows(std::initializer_list<const char*> texts, const char* expected)
    {
        for (const char* text : texts)
            QTest::newRow(text) << QByteArray(text) << QString(expected);
    }

private slots:
    void textIsReadAskedAboutOrRefused_data()
    {
        QTest::addColumn<QByteArray>("text");
        QTest::addColumn<QString>("expected");
        rows({"His Aib Glu Gly Thr Phe", "HIS-AIB-GLU-GLY-THR-PHE", "HisAibGluGlyThrPhe", "H(Aib)EGTF", "H[Aib]EGTF"},
             "AA HXEGTF | SITE 2 Aib");
        rows({"Tyr-D-Ala-Gly-Phe-Leu", "Y(D-Ala)GFL", "Tyr-dAla-Gly-Phe-Leu", "Y-D-Ala-G-F-L"},
             "AA YAGFL | SITE 2 D-alanine");
        rows({"Gly-Pro-4Hyp-MeGly-Ala"}, "AA GPPGA | SITE 3 4Hyp | SITE 4 MeGly");
        rows({"Ac-YGGFL-NH2", "Ac YGGFL NH2", "Ac-YGGFL-CONH2", "Ac–YGGFL–NH₂"},
             "AA YGGFL | SITE 1 N-terminal acetylation | SITE 5 C-terminal amidation");
        rows({"GSK(palmitoyl)GSG"}, "AA GSKGSG | SITE 3 lysine modified with palmitoyl");
        rows({"Gly-Ser-Lys(Ac)-Gly", "GS-K(Ac)-G"}, "AA GSKG | SITE 3 lysine modified with acetyl");
        rows({"(GGGGS)3", "(G4S)3", "(Gly4Ser)3", "(G₄S)₃", "(G4S)×3", "GGGGS-GGGGS-GGGGS"}, "AA GGGGSGGGGSGGGGS");
        rows({"GF[T/S]FSS", "GF(T/S)FSS", "Gly-Phe-(Thr/Ser)-Phe-Ser-Ser"}, "AA GFXFSS | VARIANT 3 T or S");
        rows({"GF[D/N]FSS"}, "AA GFBFSS");
        rows({"GGTGGT(NNK)3GGTGGA", "GGTGGTNNKNNKNNKGGTGGA"}, "DNA ggtggtnnknnknnkggtgga");
        rows({"GGC(NNS)2GGC"}, "DNA: DNA ggcnnsnnsggc; AA: AA GGCNNSNNSGGC");
        rows({"cyclo(RGDFK)"}, "AA RGDFK | REGION 1..5 cyclic peptide");
        rows({"YaGFl"}, "d-amino: AA YAGFL | SITE 2 D-alanine | SITE 5 D-leucine; plain: AA YAGFL");
        rows({"(GGGGS)n"}, "refused n at 8");
        rows({"GFTFSSYA SEQ ID NO 1"}, "refused SEQ at 10");
        rows({"ARVKLT?FDI"}, "refused ? at 7");
        rows({"His-Foo-Glu-Gly"}, "refused Foo at 5");
        rows({"GCAUGGAUCCAAGCUUGCAdTdT", "GCAUGGAUCCAAGCUUGCA[dT][dT]", "GCAUGGAUCCAAGCUUGCAd(TT)"},
             "DNA gcatggatccaagcttgcatt | misc_feature 1..19 RNA | misc_feature 20..21 DNA");
        rows({"GACTGACCTACT30VN"}, "DNA gactgacctacttttttttttttttttttttttttttttttvn");
        rows({"ACGTACGTN20ACGT", "ACGTACGT(N)20ACGT", "ACGTACGTN(20)ACGT"}, "DNA acgtacgtnnnnnnnnnnnnnnnnnnnnacgt");
        rows({"(CAG)10"}, "DNA cagcagcagcagcagcagcagcagcagcag");
        rows({"ACGT(A/G)CGTACGT"}, "DNA acgtrcgtacgt");
        rows({"ACGTICGTACGT"}, "DNA acgtncgtacgt | modified_base 5 i");
        rows({"5'-FAM-CAAGCTTCCCGTTC-TAMRA-3'", "[FAM]CAAGCTTCCCGTTC[TAMRA]", "3'-TAMRA-CTTGCCCTTCGAAC-FAM-5'"},
             "DNA caagcttcccgttc | misc_feature 1 5' 6-carboxyfluorescein (FAM) | misc_feature 14 3' "
             "carboxytetramethylrhodamine (TAMRA)");
        rows({"3'-UUCGUACCUAGG-5'"}, "RNA ggatccatgctt");
        rows({"/5Phos/ACGT/iMe-dC/GTACGT/3BioTEG/"},
             "DNA acgtcgtacgt | misc_feature 1 5' phosphate | misc_feature 11 3' biotin with a triethylene glycol "
             "linker | modified_base 5 m5c");
        rows({"/52MOErG/*/i2MOErC/*A*T"},
             "DNA gcat | misc_feature 1..2 RNA | misc_feature 1^2 phosphorothioate linkage | misc_feature 2^3 "
             "phosphorothioate linkage | misc_feature 3..4 DNA | misc_feature 3^4 phosphorothioate linkage | "
             "modified_base 1 2'-O-methoxyethylguanosine | modified_base 2 2'-O-methoxyethyl-5-methylcytidine");
        rows({"mCes Gko mCds Te"},
             "ionis: DNA cgct | misc_feature 1..2 RNA | misc_feature 1^2 phosphorothioate linkage | misc_feature 3 DNA "
             "| misc_feature 3^4 phosphorothioate linkage | misc_feature 4 RNA | modified_base 1 "
             "2'-O-methoxyethyl-5-methylcytidine | modified_base 2 constrained ethyl (cEt) guanosine | modified_base 3 "
             "m5c | modified_base 4 2'-O-methoxyethyl-5-methyluridine");
        rows({"RNA1{m(A)[sp].[fl2r](C)p.d(T)}$$$$"},
             "DNA act | misc_feature 1..2 RNA | misc_feature 1^2 phosphorothioate linkage | misc_feature 3 DNA | "
             "modified_base 1 2'-O-methyladenosine | modified_base 2 2'-deoxy-2'-fluorocytidine");
        rows({"PEPTIDE1{H.[Aib].E.G}$$$$"}, "AA HXEG | SITE 2 Aib");
        rows({"PEPTIDE1{H.[Xyz].E.G}$$$$"}, "refused Xyz at 13");
        rows({"PEPTIDE1{A.C}|CHEM1{[PEG2]}$$$$"}, "refused CHEM1 at 15");
        rows({"PEPTIDE1{C.A.G.C}$PEPTIDE1,PEPTIDE1,1:R3-4:R3$$$"}, "refused PEPTIDE1,PEPTIDE1,1:R3-4:R3 at 19");
        rows({"GGGGSGGGGS"}, "AA GGGGSGGGGS");
        rows({"AAS"}, "AA AAS");
        rows({"ISAYNGNT"}, "AA ISAYNGNT");
        rows({"GTGYCAGCMGCCGCGGTAA"}, "DNA gtgycagcmgccgcggtaa");
        rows({"GGGGAGGGGA"}, "DNA: DNA ggggagggga; AA: AA GGGGAGGGGA");
        rows({"H-YGGFL-OH", "NH2-YGGFL-COOH", "H-Tyr-Gly-Gly-Phe-Leu-OH", "Y-G-G-F-L", "YGGFL*", "yggfl", "1 YGGFL 5",
              "Tyr1-Gly2-Gly3-Phe4-Leu5", "Tyr Gly Gly Phe Leu\n1               5"},
             "AA YGGFL");
        rows({"1 acgtacgtac gtacgtacgt 20\n21 acgt", "101 acgtacgtacgtacgtacgt 120\n121 acgt 124",
              "5′–acgtacgtacgtacgtacgtacgt–3′", "ACG-TAC-GTA-CGT-ACG-TAC-GTA-CGT"},
             "DNA acgtacgtacgtacgtacgtacgt");
        rows({"1 acgtacgtac\n12 acgtacgtac"}, "refused 12 at 14");
        rows({"101 acgtacgtac"}, "refused 101 at 1");
        rows({"METALA"}, "AA METALA");
        rows({"METALAGLYSER"}, "three-letter: AA MAGS; one-letter: AA METALAGLYSER");
        rows({"YGGFLNH2"}, "end-groups: AA YGGFL | SITE 5 C-terminal amidation; end-residues counts: AA YGGFLNHH");
        rows({"H-Aib-EGTF"}, "histidine: AA HXEGTF | SITE 2 Aib; free-amine: AA XEGTF | SITE 1 Aib");
        rows({"H6 MASTFK"}, "counts: AA HHHHHHMASTFK");
        rows({"GFX1FX2SY"}, "numbering: AA GFXFXSY");
        rows({"HHHHHH-ENLYFQG"}, "joined: AA HHHHHHENLYFQG");
        rows({"YGGFL-PEG2-KKKK"}, "refused PEG2 at 7");
        rows({"GFTFSSYA (3)"}, "refused (3) at 10");
        rows({"GF(TS)FSS"}, "refused (TS) at 3");
        rows({"ACGTACGTXACGTACGT"}, "refused X at 9");
        rows({"ACGTACGTACGT REV"}, "refused REV at 14");
        rows({"5'-ACGTACGTACGT3"}, "refused 3 at 16");
        rows({"acgtm5cacgtacgt"}, "refused 5 at 6");
        rows({"ACGT-FAM-ACGTACGT"}, "refused FAM at 6");
        rows({"UmGmAqUmCmAmGfGmUm"}, "refused q at 6");
        rows({"(dT)10VN"}, "DNA ttttttttttvn");
        rows({"NH2-Ac-YGGFL"}, "refused NH2 at 1");
        rows({"none"}, "refused none at 1");
        rows({"((GGGGS)1000)1000"}, "refused 1000 at 14");
        rows({"(A)99999999999999999999999"}, "refused 99999999999999999999999 at 4");
        rows({"(((((((((A)2)2)2)2)2)2)2)2)2"}, "refused ( at 9");
    }

    void textIsReadAskedAboutOrRefused()
    {
        QFETCH(const QByteArray, text);
        QFETCH(const QString, expected);
        QCOMPARE(read(text.toStdString()), expected);
    }

    void aShorthandIsAChoiceAndNeverAProtein()
    {
        const Context lowercase{.legend = builtInNotation("lowercase")};
        const std::map<std::string, QStringList> strands{
            {"VPusAfsaagCfggcacuuGfuGfaagugsusu",
             {"RNA taaagcggcacttgtgaagtgtt |", "misc_feature 1 5' vinylphosphonate", "modified_base 1 um",
              "misc_feature 22^23 phosphorothioate"}},
            {"csascuucAfcAfAfGfugccgcuuuaL96",
             {"RNA cacttcacaagtgccgcttta |", "misc_feature 21 3' triantennary",
              "modified_base 7 2'-deoxy-2'-fluoroadenosine"}},
            {"(invAb)sacgu(Tgn)acguac(invAb)",
             {"RNA acgttacgtac |", "1 5' inverted abasic", "11 3' inverted abasic",
              "modified_base 5 glycol nucleic acid"}}};
        for (const auto& [text, parts] : strands) {
            QCOMPARE(read(text).section("; plain: RNA ", 0, 0), "lowercase: " + read(text, lowercase));
            for (const QString& part : parts)
                QVERIFY2(read(text, lowercase).contains(part), qPrintable(part));
            QVERIFY(read(text, {.preferred = Molecule::Protein, .heading = Molecule::Protein})
                        .startsWith("lowercase: RNA"));
            QVERIFY(read(text, {.molecule = Molecule::Protein}).startsWith("refused"));
        }
        // Plain, it would lose the meaning of its small letters.
        QCOMPARE(read("gcaugnaucc", lowercase), "refused n at 6");
        QCOMPARE(read("ACGTACGTACGT", lowercase), "DNA acgtacgtacgt");
    }

    void evidenceOfTheTypeHasAnOrder()
    {
        const char* text = "GGGGAGGGGA";
        const auto protein = Molecule::Protein;
        const auto dna = Molecule::Dna;
        QCOMPARE(read(text, {.beside = protein}), "AA GGGGAGGGGA");
        QCOMPARE(read(text, {.heading = dna, .beside = protein}), "DNA ggggagggga");
        QCOMPARE(read(text, {.preferred = protein, .heading = dna}), "AA GGGGAGGGGA");
        QCOMPARE(read(text, {.molecule = Molecule::Rna, .preferred = protein}), "RNA ggggagggga");
        QCOMPARE(read("EVQLVESGGG", {.preferred = dna}), "AA EVQLVESGGG");
        QCOMPARE(read("EVQLVESGGG", {.molecule = dna}), "refused E at 1");
        QVERIFY(read("GAGGTGCAGCTGGTGGAG", {.heading = protein}).startsWith("DNA: "));
        for (const char* heading : {"VH", "HCDR1", "CDR-L3", "Peptide", "Amino acid sequence"})
            QVERIFY2(moleculeOfWords(heading) == protein, heading);
        for (const char* heading : {"Forward primer", "Probe", "Sense (5'-3')", "VH DNA"})
            QVERIFY2(moleculeOfWords(heading) == dna, heading);
        QVERIFY(!moleculeOfWords("Sequence"));
    }

    void aHeadingMayGiveTheDirection()
    {
        QVERIFY(saysReversed("Antisense (3'-5')") && saysReversed("3′ to 5′") && !saysReversed("Sense (5'-3')") &&
                !saysReversed("Table 3-5 of 9"));
        const Outcome outcome = readWritten("UUCGUACCUAGG", {.reversed = true});
        QCOMPARE(outcome.reading->residues, "ggatccatgctt");
        QVERIFY(outcome.reading->notes[0].toString().contains("reversed"));
        QCOMPARE(read("5'-UUCGUACCUAGG-3'", {.reversed = true}), "RNA ttcgtacctagg");
    }

    void recordsHaveMarginsAndMasking()
    {
        const Outcome numbered = readWritten("1 acgtacgtac\n12 acgtacgtac", {.source = Context::Source::Database});
        QCOMPARE(numbered.reading->residues.size(), 20);
        QVERIFY(numbered.reading->assumptions.at(0).toString().contains("12"));
        const Outcome masked = readWritten("ggatccATGGCTAGCAAG", {.source = Context::Source::Fasta});
        QVERIFY(masked.reading->assumptions.at(0).toString().contains("masking"));
        QVERIFY(read("ggatccATGGCTAGCAAG").startsWith("plain: "));
        QVERIFY(read("GCAUggaUCCaagc", {.source = Context::Source::Fasta}).startsWith("lowercase: "));
        QVERIFY(read("YaGFl", {.source = Context::Source::Fasta}).startsWith("d-amino: "));
        QCOMPARE(read("MKV--LLA-GG", {.source = Context::Source::Fasta}), "AA MKV--LLA-GG");
    }

    void eachPartIsTiedToItsText()
    {
        const std::string text = "Ac–YG(Aib)(GS)₂";
        const Reading reading = *readWritten(text).reading;
        QStringList pieces;
        for (const Piece& piece : reading.pieces)
            pieces << toQString(
                text.substr(piece.text.begin, piece.text.size()) + '=' +
                reading.residues.substr(piece.residues.begin, piece.residues.size()) +
                (piece.feature < 0 ? "" : '+' + std::string(reading.features[piece.feature].valueOf("note"))));
        QCOMPARE(pieces.join(' '), "YG=YG (Aib)=X+Aib (GS)₂=GSGS Ac=+N-terminal acetylation");
    }

    void aLegendNamesAminoAcidsAndEndGroups()
    {
        const Legend legend("# ST26 Editor legend 2\nFoo X AA fooline\nBar N-terminus AA barylation\nQ9 3' any "
                            "quencher nine\nC18 side AA stearoyl\n");
        QCOMPARE(read("Bar-His-Foo-Lys(C18)-Gly", {.legend = &legend}),
                 "AA HXKG | SITE 1 N-terminal barylation | SITE 2 fooline | SITE 3 lysine modified with stearoyl");
        QCOMPARE(read("ACGTACGTACGT-Q9", {.legend = &legend}), "DNA acgtacgtacgt | misc_feature 12 3' quencher nine");
        QVERIFY(Legend(legend.text()).tokens() == legend.tokens() &&
                legend.text().starts_with("# ST26 Editor legend 2\n"));
        QVERIFY(builtInNotation("suffix")->text().starts_with("# ST26 Editor legend 1\n"));
        for (const char* text : {"# ST26 Editor legend 3\n", "Foo X\n", "A a RNA\nA c RNA\n", "Foo link AA bond\n"})
            QVERIFY_THROWS_EXCEPTION(Failure, Legend{text});
    }
};

ST26_SUITE(NotationTest)

} // namespace st26

#include "notation_test.moc"
