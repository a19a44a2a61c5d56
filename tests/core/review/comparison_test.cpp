#include "core/review/search.h"
#include "tests/support/listing_text.h"
#include "tests/support/suite.h"

#include <QJsonDocument>
#include <QJsonObject>
#include <QTest>

namespace st26 {

class ComparisonTest : public QObject {
    Q_OBJECT

    /// The weightiest class of change.
    static QString classOf(const QString& before, const QString& after)
    {
        const QJsonObject report =
            QJsonDocument::fromJson(runCommand({"diff", before, after, "--format", "json"}).out.toUtf8()).object();
        return report["disclosure"].toInt() > 0 ? "disclosure" : report["form"].toInt() > 0 ? "form" : "neither";
    }

private slots:
    void aChangeHasItsClass_data()
    {
        QTest::addColumn<QString>("expected");
        for (const char* name :
             {"u-in-dna", "rna-tt-vs-uu", "digits-same-length", "link-renumbered", "original-language-text"})
            QTest::newRow(name) << "disclosure";
        QTest::newRow("equiv-location") << "form";
    }

    void aChangeHasItsClass()
    {
        QFETCH(const QString, expected);
        const QString stem = casePath("compare/") + QTest::currentDataTag();
        QCOMPARE(classOf(stem + ".old.xml", stem + ".new.xml"), expected);
        QCOMPARE(classOf(stem + ".new.xml", stem + ".old.xml"), expected);
    }

    void textsDifferInFormOnlyIfTheyReadAlike()
    {
        const std::vector<std::array<const char*, 3>> pairs{{"YGGFLNH2", "YGGFLNH", "disclosure"},
                                                            {"YaGFlRK", "YAGFLRK", "disclosure"},
                                                            {"His Aib Glu Gly Thr", "HISAIBGLUGLYTHR", "disclosure"},
                                                            {"MET ALA GLY SER", "METALAGLYSER", "disclosure"},
                                                            {"Met Ala Gly Ser", "MAGS", "form"},
                                                            {"yggfl", "YGGFL", "form"},
                                                            {"H(Aib)EGTF", "His-Aib-Glu-Gly-Thr-Phe", "form"},
                                                            {"H(Aib)EGTF", "H(Nle)EGTF", "disclosure"}};
        for (const auto& [before, after, expected] : pairs)
            QVERIFY2(classOf(scratchFile("old.xml", xmlOf({aa(before)})), scratchFile("new.xml", xmlOf({aa(after)}))) ==
                         expected,
                     before);
    }

    void searchReadsWhatPeopleWrite()
    {
        const Listing listing =
            listingOf(xmlOf({aa("MHXEGTFGGGGSGGGGS"), rna("ttgcatggatccaagg"), aa("MGGAGGK"), dna("ccggaggtttttt")}));
        const auto found = [&](const char* text) {
            QString places;
            for (const Hit& hit : searchListing(listing, {text}).hits)
                places += QString("%1:%2 ").arg(hit.address.sequence + 1).arg(hit.match.span.begin + 1);
            return places;
        };
        QCOMPARE(found("His-Aib-Glu-Gly"), "1:2 ");
        QCOMPARE(found("(G4S)2"), "1:8 ");
        QCOMPARE(found("gscsAfuGfgAfucca"), "2:3 ");
        QCOMPARE(found("GGAGG"), "3:2 4:3 ");
    }
};

ST26_SUITE(ComparisonTest)

} // namespace st26

#include "comparison_test.moc"
