#include "core/base/strings.h"
#include "core/import/xliff_reader.h"
#include "core/io/decoding.h"
#include "core/io/zip_archive.h"
#include "core/rules/validator.h"
#include "core/xml/writer.h"
#include "tests/support/imports.h"
#include "tests/support/listing_text.h"
#include "tests/support/suite.h"
#include <QDir>
#include <QJsonDocument>
#include <QTest>

namespace st26 {

class ConversionsTest : public QObject {
    Q_OBJECT

    static Arrival ofCase(const QString& name, const ImportOptions& options = {})
    {
        return imported(readFile(casePath(name)), options);
    }

    /// "source 1..7 protein, synthetic construct; DISULFID 1..7 disulfide bond"
    static QString featuresOf(const Sequence& sequence)
    {
        QStringList features;
        for (const Feature& feature : sequence.features) {
            QStringList values;
            for (const Qualifier& qualifier : feature.qualifiers)
                values << (qualifier.name == "bound_moiety" ? "binds " : "") + qualifier.value.toQString();
            features << toQString(feature.key.str() + ' ' + feature.location.str() + ' ') + values.join(", ");
        }
        return features.join("; ");
    }

private slots:
    void featuresArriveWithTheirMeaning_data()
    {
        QTest::addColumn<QString>("wanted");
        QTest::addColumn<QString>("unwanted");
        const auto add = [](const char* name, const char* wanted, const char* unwanted = "#") {
            QTest::newRow(name) << wanted << unwanted;
        };
        add("st25/hybrid-located.txt", "misc_feature 1..19 RNA; misc_feature 20..21 DNA", "uracil");
        add("st25/disulfid.txt", "DISULFID 1..7");
        add("st25/modbase.txt", "modified_base 5 i, I; modified_base 4 dhu, d; modified_base 8 m5u, t");
        add("st25/nt-keys.txt", "protein_bind 1..8 binds GAL4; misc_binding 1..8 binds biotin");
        add("st25/cds-two-exons.txt", "CDS join(1..9,19..27) MASTFK, 2");
        add("st25/negative-signal-only.txt", "SIGNAL 1..3");
        add("st25/bissap.txt", "synthetic construct, primer; modified_base 3 m5c", "/");
        add("st25/full-width.txt", "source 1..12 other DNA, synthetic construct");
        add("flatfiles/host.dna", "other DNA, synthetic construct", "coli");
        add("flatfiles/segments.dna", "1..12 signal peptide; misc_feature 13..30 His tag");
        add("flatfiles/key-with-space.gb",
            "1..15 Peptide Linker, linker; misc_feature 16..30 first; misc_feature 31..50 recombination_site, second");
        add("flatfiles/record-in-comment.gb", "source 1..60");
        add("flatfiles/nested-join.gb", "join(40..45,55..60,1..6)");
        add("flatfiles/varseq.txt", "FGHIKLMNPQRSTVWY (in isoform 2)");
    }

    void featuresArriveWithTheirMeaning()
    {
        const QString features = featuresOf(ofCase(QTest::currentDataTag()).listing.sequence(0));
        QFETCH(QString, wanted);
        QFETCH(QString, unwanted);
        QVERIFY2(features.contains(wanted) && !features.contains(unwanted), qPrintable(features));
    }

    void st25NamesAndFormsAreRead()
    {
        const Listing chinese = ofCase("st25/chinese-organism.txt").listing;
        QVERIFY(chinese.sequence(0).organism() == "synthetic construct" &&
                chinese.sequence(1).organism() == "Homo sapiens");
        QVERIFY((*chinese.header)[Part::ApplicantLanguage] == "zh" && chinese.header->titles[0].language == "zh");
        QCOMPARE((*ofCase("st25/wrapped-applicant.txt").listing.header)[Part::Applicant].str(),
                 "Institut für Beispielforschung und angewandte Molekularbiologie");
        QVERIFY(verdictsOf(validate(ofCase("st25/non-cons.txt").listing)).contains("E gap"));
        QVERIFY(ofCase("st25/negative-signal-only.txt").log.contains("stays as it is"));
        const std::string signal =
            replaced(readFile(casePath("st25/negative-signal-only.txt")), "(1)..(3)", "(-3)..(-1)");
        QVERIFY(featuresOf(imported(signal).listing.sequence(0)).contains("SIGNAL 1..3"));
        const Run old = runCommand({"convert", casePath("st25/before-1998.txt"), "-o", scratchPath("old.xml")});
        QVERIFY2(old.code == 2 && old.err.contains("before ST.25"), qPrintable(old.err));
    }

    void theAuditCanFail()
    {
        const QString source = casePath("st25/short.txt");
        runCommand({"convert", source, "-o", scratchPath("short.xml")});
        const Run run = runCommand({"diff", source, scratchPath("short.xml")});
        QCOMPARE(run.code, 1);
        QVERIFY2(run.out.contains("AAS") && run.out.contains("CDR-L2") && run.out.contains("Assumed") &&
                     !run.out.contains("the same"),
                 qPrintable(run.out));
    }

    void everyResidueAndTextIsInTheListingOrTheAudit()
    {
        ST26_NEEDS_CORPUS();
        const QFileInfoList files = QDir(corpusPath("st25")).entryInfoList({"*.txt"});
        QCOMPARE(files.size(), 12);
        for (const QFileInfo& file : files) {
            const QString listing = scratchPath("converted.xml");
            QCOMPARE(runCommand({"convert", file.filePath(), "-o", listing}).code, 0);
            QVERIFY(runCommand({"diff", file.filePath(), listing, "--format", "json", "-o", scratchPath("audit.json")})
                        .code < 2);
            const Run run = runReference("st25_audit.py", {file.filePath(), listing, scratchPath("audit.json")});
            QVERIFY2(run.code == 0, qPrintable(file.fileName() + run.out + run.err));
        }
    }

    void placeholdersAreNoOrganisms()
    {
        const std::string record = readFile(casePath("flatfiles/placeholder-organism.gb"));
        for (const char* name : {". .", "null", "Unknown Unclassified", "Unknown.\n            Unclassified."}) {
            const Listing listing = imported(replaced(record, ". .", name), {.organism = "Mus musculus"}).listing;
            QVERIFY2(listing.sequence(0).organism() == "Mus musculus" &&
                         listing.sequence(1).organism() == "Mus musculus",
                     name);
        }
        ST26_NEEDS_CORPUS();
        QVERIFY(featuresOf(imported(readFile(corpusPath("flatfiles/pFA-KanMX4.dna"))).listing.sequence(0))
                    .contains("other DNA, synthetic construct"));
    }

    void stockDescriptionsAreSpeltOut()
    {
        const Arrival arrival =
            imported(replaced(readFile(casePath("flatfiles/nested-join.gb")), "wraps", "Gateway® β-lactamase™"));
        QVERIFY(featuresOf(arrival.listing.sequence(0)).contains("Gateway(R) beta-lactamase(TM)") &&
                arrival.log.contains("Gateway®"));
    }

    void onlyFinishedTranslationsAreTaken()
    {
        const char* whole = "Vorwärtsprimer. Bindet Exon 2.";
        const std::map<QString, std::string> cases{{"half", ""},
                                                   {"state", ""},
                                                   {"fuzzy", ""},
                                                   {"deleted", whole},
                                                   {"codes", whole},
                                                   {"two-files", whole},
                                                   {"order", "Bindet Exon 2. Vorwärtsprimer."}};
        for (const auto& [name, expected] : cases) {
            Draft draft(listingOf(readFile(casePath("xliff/one.xml"))));
            const std::vector<Message> notes = applyXliff(draft, readFile(casePath("xliff/" + name + ".xlf")));
            QCOMPARE(draft.sequence(0).features.back().qualifiers.back().nonEnglish.str(), expected);
            QCOMPARE(notes.back().toString().contains("not taken"), expected.empty() || name == "two-files");
        }
    }

    void encodingsAreGuessedAndCanBeOverruled()
    {
        const std::map<QString, std::string> cases{{"french-1252.csv", "référence"},
                                                   {"french-1252.xml", "Génélab"},
                                                   {"short-sjis.csv", "名前"},
                                                   {"korean-949.txt", "신규 프라이머"}};
        for (const auto& [name, expected] : cases)
            QVERIFY2(contains(decode(readFile(casePath("encodings/" + name))).text, expected), qPrintable(name));
        const std::string russian = "Name,Sequence\n\xCF\xF0\xE0\xE9\xEC\xE5\xF0,acgtacggtcaagc\n";
        QCOMPARE(imported(russian).listing.entries[0].label.str(), "Праймер");
        QCOMPARE(imported(russian, {.encoding = "windows-1252"}).listing.entries[0].label.str(), "Ïðàéìåð");
        QCOMPARE(runCommand(
                     {"convert", scratchFile("ru.csv", russian), "-o", scratchPath("ru.xml"), "--encoding", "klingon"})
                     .code,
                 2);
    }

    void aZippedListingOpensAndIsNeverWritten()
    {
        const std::string bytes = withMembers({}, {{"filed/listing.xml", sampleXml()}, {"readme.txt", "x"}});
        const QString zip = scratchFile("published.zip", bytes);
        QCOMPARE(runCommand({"validate", zip, "--profile", "us"}).code, 0);
        QCOMPARE(runCommand({"diff", zip, scratchFile("plain.xml", sampleXml())}).code, 0);
        QCOMPARE(runCommand({"fix", zip, "-o", zip}).code, 2);
        QCOMPARE(readFile(zip), bytes);
        QVERIFY(runCommand({"validate", scratchFile("two.zip", withMembers(bytes, {{"b.xml", "<b/>"}}))})
                    .err.contains("2 XML files"));
    }
};

ST26_SUITE(ConversionsTest)

} // namespace st26

#include "conversions_test.moc"
