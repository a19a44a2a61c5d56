#include "core/base/strings.h"
#include "core/io/files.h"
#include "core/storage/labels.h"
#include "core/storage/recovery.h"
#include "core/xml/reader.h"
#include "tests/support/suite.h"

#include <QDir>
#include <QRegularExpression>
#include <QTest>

namespace st26 {

/// What users stored with a release, and what their programs ask of the command, still works.
class ReleasedTest : public QObject {
    Q_OBJECT

    static QStringList linesOf(const QString& path)
    {
        return toQString(readFile(path)).split('\n', Qt::SkipEmptyParts);
    }

private slots:
    void initTestCase_data() { addReleaseRows(); }

    void theCopyIsOfEveryRelease()
    {
        ST26_NEEDS_CORPUS();
        const QDir originals(corpusPath("../released"));
        const Run run =
            runProgram("diff", {"-r", "-x", "README.md", originals.path(), projectPath("tests/data/released")});
        QCOMPARE(run.out + run.err, "");
    }

    void theListingOpensWithItsLabels()
    {
        QFETCH_GLOBAL(const QString, folder);
        Listing listing = loadListing(folder + "listing.xml").listing;
        QCOMPARE(loadLabels(listing, folder + "listing.xml").toString(), "");
        QCOMPARE(listing.size(), 2);
        QCOMPARE(listing.entries[0].label.str(), "clone 7 heavy");
        QCOMPARE(listing.entries[1].label.str(), "primer F");
        QCOMPARE(runCommand({"convert", folder + "listing.xml", "-o", scratchPath("same.xml")}).code, 0);
        QCOMPARE(readFile(scratchPath("same.xml")), readFile(folder + "listing.xml"));
    }

    void translationsFindTheirQualifiers()
    {
        QFETCH_GLOBAL(const QString, folder);
        std::string xliff =
            replaced(readFile(folder + "listing.xlf"), "</source>", "</source><target>Konstrukt</target>");
        xliff = replaced(xliff, "source-language=", R"(target-language="de" source-language=)");
        const QString out = scratchPath("german.xml");
        QCOMPARE(runCommand({"convert", folder + "listing.xml", scratchFile("in.xlf", xliff), "-o", out}).code, 0);
        QCOMPARE(toQString(readFile(out)).count("<NonEnglishQualifier_value>Konstrukt<"), 2);
    }

    void theLegendReadsItsTokens()
    {
        QFETCH_GLOBAL(const QString, folder);
        const QString out = scratchPath("oligo.xml");
        const QString in = scratchFile("oligo.fasta", ">a\nVPusAfaL96\n");
        QCOMPARE(runCommand({"convert", in, "--notation", folder + "own.legend", "-o", out}).code, 0);
        const Listing listing = loadListing(out).listing;
        QCOMPARE(listing.sequence(0).residues.str(), "taa");
        QStringList modifications;
        for (const Feature& feature : listing.sequence(0).features) {
            if (feature.is("modified_base"))
                modifications << feature.location.toQString() + ' ' + toQString(feature.valueOf("note"));
        }
        QCOMPARE(modifications,
                 QStringList({"1 5'-vinylphosphonate 2'-O-methyluridine", "2 2'-deoxy-2'-fluoroadenosine",
                              "3 2'-O-methyladenosine with 3' GalNAc (L96)"}));
    }

    void unsavedWorkIsRecovered()
    {
        QFETCH_GLOBAL(const QString, folder);
        const UnsavedWork work = readRecovery(folder + "recovery");
        QCOMPARE(work.path, "listing.xml");
        QCOMPARE(work.listing.size(), 3);
        QCOMPARE(work.listing.sequence(0).residues.str(), "EVQLVESGGGLVQPGG");
        QCOMPARE(work.listing.sequence(1).residues.str(), "acgtacgtacgtaagg");
        QCOMPARE(work.listing.sequence(2).residues.str(), "hagttsdvssygaak");
    }

    void everyRuleIdIsAccepted()
    {
        QFETCH_GLOBAL(const QString, folder);
        QStringList arguments{"fix", folder + "listing.xml", "-o", scratchPath("fixed.xml")};
        for (const QString& id : linesOf(folder + "rule-ids.txt"))
            arguments << "--rule" << id;
        QVERIFY(arguments.size() > 100);
        const Run run = runCommand(arguments);
        QVERIFY2(run.code == 0, qPrintable(run.err));
    }

    void everyOptionIsAccepted()
    {
        QFETCH_GLOBAL(const QString, folder);
        for (const QString& line : linesOf(folder + "options.txt")) {
            QStringList options = line.split(' ', Qt::SkipEmptyParts);
            const QString command = options.takeFirst();
            for (const QString& option : options) {
                // Options are parsed before help is given.
                const Run run = runCommand({command, option, "value", "--help"});
                QVERIFY2(run.code == 0, qPrintable(command + ' ' + option + ' ' + run.err));
            }
            QCOMPARE(runCommand({command, "--never-released", "value", "--help"}).code, 2);
        }
    }
};

ST26_SUITE(ReleasedTest)

} // namespace st26

#include "released_test.moc"
