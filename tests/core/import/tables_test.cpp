#include "core/base/strings.h"
#include "core/import/number_table.h"
#include "core/xml/writer.h"
#include "tests/support/imports.h"
#include "tests/support/listing_text.h"
#include "tests/support/office_text.h"
#include "tests/support/suite.h"
#include <QTest>

namespace st26 {

class TablesTest : public QObject {
    Q_OBJECT

    static Arrival ofCase(const QString& name, const ImportOptions& options = {}, const Placing& placing = {})
    {
        return imported(readFile(casePath("tables/" + name)), options, placing);
    }

private slots:
    void aTableGivesWhatItsReaderSees_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("residues");
        QTest::addColumn<QString>("logged");
        const auto add = [](const char* name, const std::string& bytes, const char* residues, const char* logged = "") {
            QTest::newRow(name) << QByteArray::fromStdString(bytes) << residues << logged;
        };
        const auto file = [&](const char* name, const char* residues, const char* logged = "") {
            add(name, readFile(casePath(QString("tables/") + name)), residues, logged);
        };
        file("cdrs-numbered.csv", "GFTFSSYA ISGSGGST AKDRGYSSGWY GYTFTSYW INPSNGRT ARYDYWFAY");
        file("numbered.fasta", "EVQLVESGGGLVQPGG 000 DIQMTQSPSSLSASVG");
        file("primers.csv", "acgtacgtacgtaagg ttggccaattggccaa ccgtacgtacgtaaggaa");
        file("locus.tsv", "acgtacggtcaagcttgcatg");
        file("antisense-3to5.csv", "gcatggatccaagcttgcatt tgcaagcttggatccatgctt");
        file("linker.csv", "EVQLVESGGGLVQPGG GGGGSGGGGSGGGGS");
        file("placeholder.csv", "EVQLVESGGGLVQPGG QVQLVESGGGVVQPGR DIQMTQSPSSLSASVG");
        file("merged.xlsx", "EVQLVESGGGLVQ GGSGGTAGGS DIQMTQSPSSLSA");
        file("strike-run.xlsx", "acgtacggtcaagcttgcatg", "Struck-out text in sheet \"Sheet1\", cell D2: ttt");
        file("hidden-row.xlsx", "acgtacggtcaagcttgcatg", "Hidden text in sheet \"Sheet1\", row 3: filtered-out");
        file("hidden-sheet.xlsx", "acgtacggtcaagcttgcatg", "\"old\" is hidden");
        file("formula.xlsx", "acgtacggtcaagcttgcatg",
             "damaged: d1 Antisense: The cell has a formula with no stored value");
        file("error.xlsx", "acgtacggtcaagcttgcatg ttgaccatggctagcaaggag ggatccaagcttctcgagtct",
             "cell C2: The cell has the error #N/A");
        file("cell-limit.xlsx", "", "damaged: big: The cell has 32,767 characters");
        file("str-escape.xlsx", "acgtacggtcaagcttgcatgttgaccatggctagcaaggag");

        add("numbers on the left", "SEQ ID NO,VH CDR1,SEQ ID NO,VH CDR2\n2,GFTFSSYA,1,ISGSGGST\n", "ISGSGGST GFTFSSYA");
        add("numbers after all", "HCDR1,HCDR2,SEQ ID NO,SEQ ID NO\nGFTFSSYA,ISGSGGST,2,1\n", "ISGSGGST GFTFSSYA");
        add("numbers by their headings", "Ab,HCDR1,HCDR2,HCDR2 SEQ ID NO,HCDR1 SEQ ID NO\na,GFTFSSYA,ISGSGGST,1,2\n",
            "ISGSGGST GFTFSSYA");
        add("numbers of another column", "Ab,VL SEQ ID NO,HCDR3\na,5,AKDRGYSSGWY\n", "AKDRGYSSGWY",
            "damaged: Column 2 is not used");
        add("numbers on either side", "HCDR1,SEQ ID NO,HCDR2\nGFTFSSYA,2,ISGSGGST\n", "000 GFTFSSYA ISGSGGST",
            "either side");
        add("numbers in the cells", "Ab,HCDR1,HCDR2\na,GFTFSSYA (SEQ ID NO: 2),ISGSGGST (1)\n", "ISGSGGST GFTFSSYA");
        add("lengths in the cells", "Ab,HCDR3\na,GFTFSSYA (8)\nb,AKDRGYSSGWY (11)\n", "GFTFSSYA AKDRGYSSGWY",
            "its length");
        add("two rows of headings",
            "Ab,HCDR1,,HCDR2,\n,Sequence,SEQ ID NO,Sequence,SEQ ID NO\na,GFTFSSYA,2,ISGSGGST,1\n", "ISGSGGST GFTFSSYA");
        add("a second table",
            "Name,Sequence,SEQ ID NO\na,acgtacggtcaagc,2\n\nPeptides\nSEQ ID NO,Name,Peptide\n1,b,MKWVTFISLL\n",
            "MKWVTFISLL acgtacggtcaagc", "headings of another table");
        add("no headings", "p1,YGGFM\np2,MKWVTFISLLFLFSSAYS\n", "YGGFM MKWVTFISLLFLFSSAYS");
        add("names of proteins", "Protein,Peptide\nEGFR,YGGFM\nKRAS,VVGAGGVGK\n", "YGGFM VVGAGGVGK");
        add("a conflict", "SEQ ID NO,Sequence\n1,GFTFSSYA\n2,ISGSGGST\n1,GYTFTSYW\n", "GFTFSSYA ISGSGGST GYTFTSYW",
            "two different sequences: in line 2, column 2 and in line 4, column 2");
        add("an unread record", "SEQ ID NO,Sequence\n1,GFTFSSYA\n2,IS?GSGGST\n,GYTFTSYW\n", "GFTFSSYA 000 GYTFTSYW");
        add("a variant's name", ">variant of SEQ ID NO: 5\nMKWVTFISLL\n>VH (SEQ ID NO: 1)\nEVQLVESGGG\n",
            "EVQLVESGGG MKWVTFISLL");
        add("a hidden column",
            xlsx({{"Name", "Old sequence", "Sequence"}, {"a", "ttggccaattgg", "acgtacggtcaagc"}}, {},
                 R"(<cols><col min="2" max="2" hidden="1"/></cols>)"),
            "acgtacggtcaagc", "column B: Old sequence ttggccaattgg");
        add("a low count and a footnote",
            xlsx(
                {{"Sequence"},
                 {R"(<c t="inlineStr"><is><r><t>ACGTACGTACGN</t></r><r><rPr><vertAlign val="subscript"/></rPr><t>3</t></r></is></c>)"},
                 {R"(<c t="inlineStr"><is><r><t>acgtacggtcaagc</t></r><r><rPr><vertAlign val="superscript"/></rPr><t>a</t></r></is></c>)"}}),
            "acgtacgtacgnnn acgtacggtcaagc", "footnote");
        add("bold residues",
            xlsx({{"Sequence"},
                  {R"(<c t="inlineStr"><is><r><rPr><b/></rPr><t>ACGT</t></r><r><t>ACGGTCAAGC</t></r></is></c>)"}}),
            "acgtacggtcaagc", "marks a modification");
    }

    void aTableGivesWhatItsReaderSees()
    {
        QFETCH(QByteArray, bytes);
        const Arrival arrival = imported(bytes.toStdString());
        QTEST(arrival.residues(), "residues");
        QFETCH(QString, logged);
        QVERIFY2(arrival.log.contains(logged), qPrintable(arrival.log));
    }

    void cellsKeepTheirMeaning()
    {
        const Listing merged = ofCase("merged.xlsx").listing;
        QVERIFY(merged.sequence(2).organism() == "Homo sapiens" && merged.sequence(1).moltype == "AA");
        const std::string errors = toXml(ofCase("error.xlsx").listing);
        QVERIFY(!contains(errors, '#') && contains(errors, ">2.2<") && contains(errors, ">2024-09-02<"));
        QCOMPARE(ofCase("hidden-sheet.xlsx", {.sheet = "old"}).residues(), "ttgaccatggctagcaaggag");
    }

    void everyColumnOfAnAntibodySheetIsRead()
    {
        const Arrival all = ofCase("antibodies.xlsx");
        QCOMPARE(all.entries().filter(" AA ").size(), 48);
        QCOMPARE(all.listing.entries[2].label.str(), "AB-101 HCDR1");
        const QStringList distinct = ofCase("antibodies.xlsx", {}, {true, true}).residues().split(' ');
        QStringList expected = all.residues().split(' ');
        expected.removeIf([](const QString& one) { return one.size() < 4; });
        expected.removeDuplicates();
        QCOMPARE(distinct, expected);
    }

    void statedNumbersAreKept()
    {
        const QStringList stated =
            runReference("documents.py", {"numbers", casePath("tables/antibodies-numbered.xlsx")})
                .out.split('\n', Qt::SkipEmptyParts);
        QCOMPARE(stated.size(), 37);
        QCOMPARE(ofCase("antibodies-numbered.xlsx", {}, {.leaveOutShort = true}).entries(), stated);
    }

    void aStatedNumberFillsASkippedEntry()
    {
        const Listing listing = listingOf(xmlOf({aa("MACKD"), skipped(), aa("GFTFSSYA")}));
        const Arrival arrival =
            imported("SEQ ID NO,Sequence\n2,ISGSGGST\n3,GFTFSSYA\n1,GYTFTSYW\n6,INPSNGRT\n", {}, {}, &listing);
        QCOMPARE(arrival.residues(), "MACKD ISGSGGST GFTFSSYA 000 000 INPSNGRT GYTFTSYW");
        QVERIFY2(arrival.log.contains("the listing has another sequence"), qPrintable(arrival.log));
        QCOMPARE(Tally(arrival.sources).numbersLost, 1);
    }

    void mergingLosesNoNoteAndJoinsNoTwoMolecules()
    {
        const Arrival arrival = imported("Sequence,Organism,Note\nYGGFL,Homo sapiens,one\nYGGFL,Homo "
                                         "sapiens,two\nYGGFL,Mus musculus,\nYGGFL-NH2,Homo sapiens,\n",
                                         {}, {true});
        QCOMPARE(arrival.listing.size(), 3);
        QVERIFY(contains(toXml(arrival.listing), ">one<") && contains(toXml(arrival.listing), ">two<"));
    }

    void theCommandWritesTheNumbersBack()
    {
        const QString in = scratchFile("abs.csv", "Clone,HCDR1,HCDR2,Tm\n=a,GFTFSSYA,AAS,70\nb,GFTFSSYA,ISGSGGST,71\n");
        const QStringList convert{
            "convert",       in, "-o", scratchPath("abs.xml"), "--merge-identical", "--leave-out-short", "--strict",
            "--number-table"};
        const Run run = runCommand(convert + QStringList{scratchPath("numbers.csv")});
        QCOMPARE(run.code, 0);
        QVERIFY2(
            run.err.trimmed().section('\n', -1).startsWith("Records read: 4 (listed: 2, repeats: 1, too short: 1)"),
            qPrintable(run.err));
        QCOMPARE(
            readFile(scratchPath("numbers.csv")),
            "Clone,HCDR1,SEQ ID NO,HCDR2,SEQ ID NO,Tm\r\n'=a,GFTFSSYA,1,AAS,,70\r\nb,GFTFSSYA,1,ISGSGGST,2,71\r\n");
        QCOMPARE(runCommand(convert + QStringList{in}).code, 2);
        QVERIFY(readFile(in).starts_with("Clone,HCDR1,HCDR2"));
        QVERIFY(contains(NumberTable(imported("Name,Sequence\n<b>,YGGFL\n").sources).html(), "&lt;b&gt;"));
    }

    void strictFailsOnWhatIsNotReadOrNotKept()
    {
        for (const char* text :
             {"SEQ ID NO,Sequence\n1,GFTFSSYA\n1,GYTFTSYW\n", "Name,Sequence\na,GFTFSSYA\nb,GYT?FTSYW\n"}) {
            const QStringList convert{"convert", scratchFile("strict.csv", text), "-o", scratchPath("strict.xml")};
            QCOMPARE(runCommand(convert).code, 0);
            QCOMPARE(runCommand(convert + QStringList{"--strict"}).code, 1);
        }
    }
};

ST26_SUITE(TablesTest)

} // namespace st26

#include "tables_test.moc"
