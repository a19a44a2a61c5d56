#include "core/rules/fixer.h"
#include "core/rules/rule.h"
#include "core/xml/reader.h"
#include "core/xml/writer.h"
#include "tests/support/listing_text.h"
#include "tests/support/suite.h"
#include <QDir>
#include <QFileInfo>
#include <QTest>

namespace st26 {

class CorpusTest : public QObject {
    Q_OBJECT

    static Findings check(const QString& name, Profile profile = Profile::Wipo)
    {
        return findingsOf(readFile(corpusPath(name)), {profile});
    }
    static bool breaksDtd(const Findings& findings) { return std::ranges::any_of(findings.all(), &Finding::breaksDtd); }
    static QString described(const QString& path) { return runReference("xml_tools.py", {"describe", path}).out; }

private slots:
    void initTestCase() { ST26_NEEDS_CORPUS(); }

    void validFilesHaveNoError()
    {
        const Findings specimen = check("wipo/annex3-specimen.xml");
        QCOMPARE(specimen.listing().size(), 11);
        QCOMPARE(specimen.errors(), 0);
        QCOMPARE(textOf(check("wipo/valid-exemplary.xml")), "");
        QCOMPARE(textOf(check("wipo/valid-dna-aa-project.xml")), "");
    }

    void faultyFilesGiveTheirFault()
    {
        const std::map<QString, QStringList> expected{
            {"mol-type-missing", {"E qualifier-missing"}},
            {"non-english-missing", {"W free-text-language"}},
            {"non-english-empty", {"E free-text-language"}},
            {"file-reference-missing", {"W empty-element", "W application-reference"}},
        };
        for (const auto& [name, verdicts] : expected) {
            QStringList found = verdictsOf(check("wipo/error-" + name + ".xml"));
            QVERIFY(found.removeAll("E legacy-name") > 0);
            QCOMPARE(found, verdicts);
        }
        QCOMPARE(verdictsOf(check("st26/ddbj-jpo-bibliography.xml")).filter("E "), QStringList{"E xml-structure"});
        QCOMPARE(check("st26/ddbj-jpo-bibliography.xml", Profile::Exchange).errors(), 0);
        const Findings unclosed = check("st26/proto-t76.xml");
        QCOMPARE(verdictsOf(unclosed), QStringList{"E xml-malformed"});
        QVERIFY(textOf(unclosed).contains("<ApplicantFileReference>, opened on line 12"));
    }

    void safeFixesUpgradeAnOldListing()
    {
        const Listing fixed =
            applyFixes(check("wipo/annex6-appendix-2018.xml").listing(), {}, &Finding::hasSafeFix).listing;
        QCOMPARE(fixed.size(), 94);
        QCOMPARE((*fixed.header)[Part::DtdVersion].str(), "V1_3");
        QVERIFY(!verdictsOf(validate(fixed)).contains("E legacy-name"));
        QVERIFY(verdictsOf(validate(fixed)).contains("E location-syntax"));
    }

    void savingLosesNothing()
    {
        int count = 0;
        for (const char* folder : {"wipo", "st26"}) {
            for (const QFileInfo& file : QDir(corpusPath(folder)).entryInfoList({"*.xml"})) {
                if (file.fileName() == "proto-t76.xml")
                    continue;
                const Listing listing = loadListing(file.filePath()).listing;
                saveListing(listing, scratchPath("saved.xml"));
                const QString before = described(file.filePath());
                QVERIFY2(!before.isEmpty() && described(scratchPath("saved.xml")) == before,
                         qPrintable(file.fileName()));
                QVERIFY2(breaksDtd(validate(listing)) == (runDtdCheck({file.filePath()}).code != 0),
                         qPrintable(file.fileName()));
                ++count;
            }
        }
        QCOMPARE(count, 14);
    }

    void structureAgreesWithXmllint()
    {
        constexpr int count = 600;
        QCOMPARE(runReference("xml_tools.py", {"damage", scratchFile("whole.xml", sampleXml()), scratchPath("damaged"),
                                               QString::number(count)})
                     .err,
                 "");
        QStringList paths;
        for (int seed = 0; seed < count; ++seed)
            paths << scratchPath(QString("damaged%1.xml").arg(seed));
        const QString complaints = runDtdCheck(paths).err;
        int invalid = 0;
        for (const QString& path : paths) {
            const Listing listing = loadListing(path).listing;
            const Findings findings = validate(listing);
            const bool rejected = complaints.contains(path + " does not validate");
            invalid += rejected ? 1 : 0;
            QVERIFY2(breaksDtd(findings) == rejected && (!rejected || findings.errors() > 0),
                     qPrintable(path + '\n' + textOf(findings)));
            QVERIFY2(sameContent(listingOf(toXml(listing)), listing), qPrintable(path));
        }
        QVERIFY(invalid > count / 2 && invalid < count);
    }
};

ST26_SUITE(CorpusTest)

} // namespace st26

#include "corpus_test.moc"
