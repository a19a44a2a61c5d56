#include "core/edit/annotation.h"
#include "core/import/pipeline.h"
#include "core/io/decoding.h"
#include "core/io/files.h"
#include "core/rules/validator.h"
#include "core/xml/writer.h"
#include "tests/support/listing_text.h"
#include "tests/support/suite.h"

#include "core/base/strings.h"
#include "tests/support/imports.h"
#include <QDir>
#include <QFileInfo>
#include <QFileInfoList>
#include <QRegularExpression>
#include <QTest>

namespace st26 {

class ImportTest : public QObject {
    Q_OBJECT

    static QString lettersOf(QString text)
    {
        return text.remove(QRegularExpression("[^A-Za-z0-9]|&(amp|lt|gt|apos|quot);"));
    }

    static std::string recoded(const std::string& text, const QString& encoding)
    {
        runProgram("iconv", {"-f", "UTF-8", "-t", encoding, "-o", scratchPath("recoded"), scratchFile("plain", text)});
        return readFile(scratchPath("recoded"));
    }

private slots:
    void st25KeepsNumbersLengthsAndTexts()
    {
        ST26_NEEDS_CORPUS();
        const QFileInfoList files = QDir(corpusPath("st25")).entryInfoList({"*.txt"});
        QCOMPARE(files.size(), 12);
        for (const QFileInfo& file : files) {
            const auto [listing, log, sources] = imported(readFile(file.filePath()));
            const QString source = toQString(decode(readFile(file.filePath())).text);
            int count = 0;
            for (const auto& match : QRegularExpression(R"(<210>\D*(\d+)\s*<211>\D*(\d+))").globalMatch(source)) {
                const QString place = file.fileName() + ' ' + match.captured(1);
                const int index = listing.indexOfNumber(match.captured(1).toInt());
                QVERIFY2(index >= 0, qPrintable(place));
                if (listing.sequence(index).skipped())
                    QVERIFY2(log.contains("SEQ ID NO " + match.captured(1) + ':'), qPrintable(place));
                else
                    QVERIFY2(listing.sequence(index).residues.size() == match.captured(2).toInt(), qPrintable(place));
                ++count;
            }
            QVERIFY2(count > 0, qPrintable(file.fileName()));
            const QString kept =
                lettersOf(toQString(toXml(listing)).replace(QRegularExpression("&[a-z]+;"), " ") + log);
            for (const auto& match :
                 QRegularExpression(R"(<223>[ \t]*(?:OTHER INFORMATION:)?([^\r\n]*))").globalMatch(source))
                QVERIFY2(kept.contains(lettersOf(match.captured(1))), qPrintable(file.fileName() + match.captured(1)));
        }
    }

    void flatFilesGiveTheResiduesOfBiopython()
    {
        ST26_NEEDS_CORPUS();
        const QHash<QString, QString> formats{
            {"gb", "genbank"}, {"embl", "embl"}, {"txt", "swiss"}, {"fasta", "fasta"}, {"dna", "snapgene"}};
        const QFileInfoList files = QDir(corpusPath("flatfiles")).entryInfoList(QDir::Files);
        QCOMPARE(files.size(), 12);
        for (const QFileInfo& file : files) {
            QString residues;
            for (const Record& record : importBytes(readFile(file.filePath()), file.fileName(), {}).records)
                residues += toQString(record.sequence ? record.sequence->residues.str() : "damaged").toUpper() + '\n';
            QCOMPARE(residues, runReference("records.py", {formats[file.suffix()], file.filePath()}).out);
        }
    }

    void databaseRecordsValidate()
    {
        ST26_NEEDS_CORPUS();
        for (const char* name : {"NC_005816.gb", "cor6_6.gb", "TRBG361.embl", "ribosome-slippage.gb",
                                 "protein_refseq2.gb", "P60904.txt"}) {
            const QString out = scratchPath("record.xml");
            QCOMPARE(runCommand({"convert", corpusPath("flatfiles/") + name, "-o", out, "--applicant", "Example Ltd",
                                 "--title", "Genes", "--file-reference", "R1"})
                         .code,
                     0);
            const Run run = runCommand({"validate", out});
            QVERIFY2(run.code == 0, qPrintable(name + run.out));
        }
    }

    void biopythonReadsOurExports()
    {
        const std::string note =
            "a &quot;long&quot; note that has to be wrapped over more than one line of a flat file / again";
        const QString listing = scratchFile(
            "export.xml", xmlOf({dna("ccttaatctttgcatgccatgg",
                                     feat("CDS", "complement(join(3..8,9..20))", qual("translation", "MACKD")) +
                                         feat("misc_feature", "&lt;1..4", qual("note", note))),
                                 skipped(), aa("MACKD")}));
        for (const char* name : {"export.gb", "export.fasta"})
            QCOMPARE(runCommand({"convert", listing, "-o", scratchPath(name)}).code, 0);
        QCOMPARE(runReference("records.py", {"fasta", scratchPath("export.fasta")}).out,
                 "CCTTAATCTTTGCATGCCATGG\nMACKD\n");
        QCOMPARE(runReference("records.py", {"genbank", scratchPath("export.gb"), "features"}).out,
                 "CCTTAATCTTTGCATGCCATGG\n source 0-22 \n CDS 8-20r 2-8r MACKD\n misc_feature 0-4 " +
                     toQString(note).replace("&quot;", "\"") + "\nMACKD\n source 0-5 \n");
    }

    void howATableWasSavedMakesNoDifference()
    {
        const std::string expected =
            toXml(imported("Name,Sequence,Organism\na,acgtacgtacgt,Mus musculus\nb,MKWVTFISLL,Homo sapiens\n").listing);
        QVERIFY(contains(expected, ">acgtacgtacgt<") && contains(expected, ">MKWVTFISLL<") &&
                contains(expected, ">Mus musculus<"));
        const std::vector<std::pair<QString, std::string>> encodings{{"UTF-8", "é"},
                                                                     {"UTF-8", "\uFEFF"},
                                                                     {"UTF-16", "é"},
                                                                     {"UTF-16BE", "é"},
                                                                     {"WINDOWS-1252", "Séquences étudiées"},
                                                                     {"SHIFT_JIS", "配列の一覧です"},
                                                                     {"GBK", "这是序列的列表"}};
        for (const auto& [encoding, title] : encodings) {
            for (const char* end : {"\n", "\r\n", "\r"}) {
                std::vector<std::string> texts{
                    title +
                    " 1\n\n>a [organism=Mus musculus]\nacgtac\ngtacgt\n\n>b [organism=Homo sapiens]\nMKWVTFISLL\n"};
                for (const char* separator : {",", ";", "\t"})
                    texts.push_back(replaced(title + " 1,,\n,,\nName,Sequence,Organism\na,\"acgtacgtacgt\",Mus "
                                                     "musculus\n\nb,MKWVTFISLL,Homo sapiens\n,,\n",
                                             ",", separator));
                for (const std::string& text : texts)
                    QVERIFY2(toXml(imported(recoded(replaced(text, "\n", end), encoding)).listing) == expected,
                             qPrintable(encoding + toQString(text)));
            }
        }
    }

    void aWorkbookGivesItsSheetOfSequences()
    {
        QCOMPARE(runReference("documents.py", {"workbook", scratchPath("book.xlsx")}).err, "");
        const Listing listing = imported(readFile(scratchPath("book.xlsx"))).listing;
        QCOMPARE(listing.size(), 3);
        QCOMPARE(listing.sequence(0).residues.str(), "acgtacgtacgt");
        QVERIFY(listing.sequence(1).skipped());
        QCOMPARE(listing.entries[2].label.str(), "rev");
    }

    void aNotationGivesResiduesAndFeatures()
    {
        const ImportOptions options{.organism = "synthetic construct", .legend = *builtInNotation("suffix")};
        const Listing listing = imported(">x\nUmsGfsAmCmCfUmGmAfUmCmAm\n", options).listing;
        const Sequence& oligo = listing.sequence(0);
        QCOMPARE(oligo.moltype.str() + ' ' + oligo.residues.str(), "RNA tgacctgatca");
        QCOMPARE(std::ranges::count(oligo.features, Text("modified_base"), &Feature::key), 11);
        std::string linkages;
        for (const Feature& feature : oligo.features)
            linkages += contains(feature.valueOf("note"), "phosphorothioate") ? feature.location.str() + ' ' : "";
        QCOMPARE(linkages, "1^2 2^3 ");
        QVERIFY(validate(listing).of(0).empty());
        QVERIFY(imported(">x\nUmGq\n", options).log.contains("damaged", Qt::CaseInsensitive));
    }

    void shorthandWaitsForItsOption()
    {
        const QString out = scratchPath("sirna.xml");
        const Run without = runCommand({"convert", casePath("tables/sirna.xlsx"), "-o", out});
        QCOMPARE(without.code, 2);
        QVERIFY2(without.err.count("--notation lowercase") == 1 && without.err.contains("39 other records"),
                 qPrintable(without.err));
        QCOMPARE(runCommand({"convert", casePath("tables/sirna.xlsx"), "-o", out, "--notation", "lowercase",
                             "--organism", "synthetic construct"})
                     .code,
                 0);
        const Listing listing = listingOf(readFile(out));
        QCOMPARE(listing.size(), 40);
        for (int i = 0; i < listing.size(); ++i)
            QVERIFY(listing.sequence(i).moltype == "RNA" && validate(listing).of(i).empty());
        QCOMPARE(toQString(readFile(out)).count("ligand L96"), 20);
        QCOMPARE(toQString(readFile(out)).count("vinylphosphonate"), 10);
    }

    void badCellsAreNamedAndTheOthersArrive()
    {
        const QString in =
            scratchFile("peptides.csv", "Name,Sequence\na,His-Foo-Glu-Gly\nb,YaGFl\nc,Ac-YGGFL-NH2\nd,GGGGAGGGGA\n");
        const QString out = scratchPath("peptides.xml");
        const Run run = runCommand({"convert", in, "-o", out});
        QVERIFY2(run.err.contains(R"(peptides.csv:2: damaged: a: "Foo" at position 5)") &&
                     run.err.contains("--notation d-amino"),
                 qPrintable(run.err));
        // The column shows that the last is a peptide.
        QCOMPARE(listingOf(readFile(out)).sequence(1).residues.str(), "GGGGAGGGGA");
        const QString legend = scratchFile("foo.legend", "Foo X AA fooline\n");
        QCOMPARE(runCommand({"convert", in, "-o", out, "--notation", "d-amino", "--notation", legend}).code, 0);
        QCOMPARE(listingOf(readFile(out)).size(), 4);
        QVERIFY(contains(readFile(out), ">fooline<") && contains(readFile(out), ">D-leucine<"));
    }

    void aNotationIsForTheColumnsOfShorthand()
    {
        const Listing listing = imported("Name,Sense sequence,Target sequence\na,gscsAfuGfgAfucca,gcauggaucca\n",
                                         {.legend = *builtInNotation("lowercase")})
                                    .listing;
        QCOMPARE(listing.sequence(0).features.size(), 14);
        QCOMPARE(listing.sequence(1).features.size(), 1);
    }

    void headingsGiveTheTypeAndTheDirection()
    {
        QCOMPARE(imported(readFile(casePath("tables/antisense-3to5.csv"))).listing.sequence(1).residues.str(),
                 "tgcaagcttggatccatgctt");
        QCOMPARE(imported(readFile(casePath("tables/linker.csv"))).listing.sequence(1).moltype.str(), "AA");
    }

    void aDamagedRecordDoesNotStopTheOthers()
    {
        const auto [listing, log, sources] = imported(">a\nacgtacgtacgt\n>b\nacg?tac#\n>c\nttggccaattgg\n");
        QCOMPARE(listing.size(), 2);
        QCOMPARE(listing.sequence(1).residues.str(), "ttggccaattgg");
        QVERIFY2(log.contains(QRegularExpression("input:[34]: ")), qPrintable(log));
    }

    void documentsAreNamed()
    {
        const std::string old = "\xD0\xCF\x11\xE0\xA1\xB1\x1A\xE1";
        const auto wide = [](const QString& name) {
            return std::string(reinterpret_cast<const char*>(name.utf16()), 2 * name.size());
        };
        const std::map<QString, QString> files{
            {scratchFile("cut.docx", readFile(casePath("application/draft.docx")).substr(0, 900)), "cut off"},
            {scratchFile("a.doc", old + wide("WordDocument")), "save it as .docx"},
            {scratchFile("a.docx", old + wide("EncryptedPackage")), "password"},
            {scratchFile("a.rtf", "{\\rtf1 text}"), "RTF"},
            {scratchFile("a.pdf", "%PDF-1.7\n"), "PDF"},
            {scratchFile("a.xls", old), "xls"}};
        for (const auto& [path, kind] : files) {
            const Run run = runCommand({"convert", path, "-o", scratchPath("none.xml")});
            QVERIFY2(run.code == 2 && QString(run.err).remove(path).contains(kind), qPrintable(run.err));
        }
    }

    void translationsComeBackFromXliff()
    {
        const QString listing =
            scratchFile("english.xml", xmlOf({aa("MACKD", feat("SITE", "3", qual("note", "binds zinc")))}));
        QCOMPARE(runCommand({"convert", listing, "-o", scratchPath("out.xlf")}).code, 0);
        QString xliff =
            toQString(readFile(scratchPath("out.xlf")))
                .remove(QRegularExpression("<target.*</target>|<target[^>]*/>| target-language=\"[^\"]*\""));
        xliff.replace("source-language=", "target-language=\"de-DE\" source-language=");
        xliff.replace("binds zinc</source>", "binds zinc</source><target>bindet Zink</target>");
        xliff.replace("sapiens</source>", "sapiens</source><target>Homo sapiens</target>");
        const QString out = scratchPath("german.xml");
        QCOMPARE(runCommand({"convert", listing, scratchFile("in.xlf", xliff.toStdString()), "-o", out}).code, 0);
        QVERIFY(contains(readFile(out), "<NonEnglishQualifier_value>bindet Zink<"));
        QVERIFY(contains(readFile(out), "nonEnglishFreeTextLanguageCode=\"de\""));
        QCOMPARE(runCommand({"validate", out}).code, 0);

        const Run changed = runCommand(
            {"convert", listing, scratchFile("in.xlf", xliff.replace("zinc", "iron").toStdString()), "-o", out});
        QVERIFY(changed.err.contains("binds iron") && !contains(readFile(out), "Zink"));
    }

    void publicationIdentifiersSuitTheExchangeProfile()
    {
        const QString out = scratchPath("exchange.xml");
        QCOMPARE(runCommand(
                     {"convert", scratchFile("plain.xml", sampleXml()), "-o", out, "--publication", "WO|2013999999|A1"})
                     .code,
                 0);
        QVERIFY(contains(readFile(out), "<INSDSeqid>pat|WO|2013999999|A1|4<"));
        QCOMPARE(runCommand({"validate", out, "--profile", "exchange"}).code, 0);
    }

    void exportedCellsAreNoFormulas()
    {
        const QString listing = scratchFile("formula.xml", with(xmlOf({aa("MACKD")}), "Homo sapiens", "=1+1"));
        QCOMPARE(runCommand({"convert", listing, "-o", scratchPath("cells.csv")}).code, 0);
        QVERIFY(contains(readFile(scratchPath("cells.csv")), "'=1+1"));
        QVERIFY(imported(readFile(scratchPath("cells.csv"))).listing.sequence(0).organism() == "=1+1");
    }
};

ST26_SUITE(ImportTest)

} // namespace st26

#include "import_test.moc"
