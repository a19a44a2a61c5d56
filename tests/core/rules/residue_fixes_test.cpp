#include "core/base/strings.h"
#include "core/rules/fixer.h"
#include "core/rules/rule.h"
#include "core/rules/validator.h"
#include "core/xml/reader.h"
#include "tests/support/molecules.h"
#include "tests/support/suite.h"

#include <QTest>

namespace st26 {

class ResidueFixesTest : public QObject {
    Q_OBJECT

    static Listing caseOf(const QString& name) { return loadListing(casePath("fixes/" + name + ".xml")).listing; }
    static Listing safelyFixed(const Listing& listing) { return applyFixes(listing, {}, &Finding::hasSafeFix).listing; }

    /// The listing after each fix of residue-symbol.
    static std::vector<Listing> offersOf(const Listing& listing)
    {
        std::vector<Listing> offers;
        const Findings findings = validate(listing);
        for (const Finding* finding : findings.all()) {
            for (const Fix& fix : finding->rule->id == "residue-symbol" ? finding->fixes : std::vector<Fix>())
                offers.push_back(applyFix(listing, *finding, fix).listing);
        }
        return offers;
    }

    /// Known molecules whose spelling lacks nothing but its case, its brackets or its hyphen.
    static std::vector<Printed> loosePeptides(Dice& dice)
    {
        const std::string head = "EL" + dice.word("ADEFHIKLMPQRSTVWY", 3 + dice.below(10));
        const std::string tail = dice.word("DEFHIKLMQRVWY", 2 + dice.below(5));
        const int count = 2 + dice.below(8);
        const auto site = [](std::size_t at, const char* note) {
            return std::vector<Feature>{{"SITE", std::to_string(at), {{"note", note}}}};
        };
        return {{head + 'a' + tail, "", "AA", head + 'A' + tail, site(head.size() + 1, "D-alanine")},
                {head + 'G' + std::to_string(count) + tail, "", "AA", head + std::string(count, 'G') + tail, {}},
                {'H' + std::to_string(count) + ' ' + head, "", "AA", std::string(count, 'H') + head, {}},
                {head + tail + "NH2", "", "AA", head + tail, site(head.size() + tail.size(), "C-terminal amidation")},
                {"Ac" + head, "", "AA", head, site(1, "N-terminal acetylation")},
                {lowered(head + tail), "", "AA", head + tail, {}}};
    }

private slots:
    /// A safe fix gives the very molecule or leaves the text, and some fix always gives the molecule.
    void fixesGiveTheKnownMolecule()
    {
        int safe = 0;
        for (unsigned seed = 0; seed < 240; ++seed) {
            Dice dice(seed);
            for (const Printed& way : seed % 3 == 0   ? randomPeptide(dice)
                                      : seed % 3 == 1 ? randomOligo(dice)
                                                      : loosePeptides(dice)) {
                const std::string molType = way.moltype == "AA" ? "protein" : "other " + way.moltype;
                const Listing listing = listingOf(
                    xmlOf({seq(way.moltype, replaced(way.text, "'", "&apos;"), {}, "synthetic construct", molType)}));
                const Listing fixed = safelyFixed(listing);
                const bool untouched = fixed.sequence(0).residues.str() == way.text;
                QVERIFY2(describe(fixed.sequence(0)) == way.meaning() || (untouched && validate(fixed).errors() > 0),
                         way.text.c_str());
                safe += untouched ? 0 : 1;
                const auto isRight = [&](const Listing& offer) { return describe(offer.sequence(0)) == way.meaning(); };
                QVERIFY2(isRight(listing) || std::ranges::any_of(offersOf(listing), isRight), way.text.c_str());
            }
        }
        QVERIFY(safe > 100);
    }

    void eachReadingIsAReviewFix_data()
    {
        QTest::addColumn<QStringList>("readings");
        QTest::newRow("rna-u-and-t") << QStringList{
            "RNA gcatcgatcgatcgatgcatt | modified_base 20..21 thymine",
            "DNA gcatcgatcgatcgatgcatt | misc_feature 1..19 RNA | misc_feature 20..21 DNA",
            "RNA gcatcgatcgatcgatgcatt"};
        QTest::newRow("three-letter-aib") << QStringList{"AA HXEGTF | SITE 2 Aib"};
        QTest::newRow("d-amino-lowercase")
            << QStringList{"AA YAGFLRK | SITE 2 D-alanine | SITE 5 D-leucine", "AA YAGFLRK"};
        QTest::newRow("rna-dTdT-23") << QStringList{
            "DNA gcatcgatcgatcgatgcatt | misc_feature 1..19 RNA | misc_feature 20..21 DNA"};
        QTest::newRow("nh2") << QStringList{"AA YGGFL | SITE 5 C-terminal amidation", "AA YGGFLNHH"};
        QTest::newRow("his6") << QStringList{"AA HHHHHHMASTFK"};
        QTest::newRow("protein-typed-dna") << QStringList{"AA MKWVTSAGRHDCY", "DNA mkwvtsagrhdcy"};
    }

    void eachReadingIsAReviewFix()
    {
        QFETCH(const QStringList, readings);
        const Listing listing = caseOf(QTest::currentDataTag());
        QCOMPARE(verdictsOf(validate(listing)), QStringList{"E residue-symbol"});
        QVERIFY(safelyFixed(listing).sequence(0) == listing.sequence(0));
        QStringList offered;
        for (const Listing& offer : offersOf(listing)) {
            offered << describe(offer.sequence(0));
            QVERIFY2(validate(offer).errors() == 0, qPrintable(textOf(validate(offer))));
        }
        QCOMPARE(offered, readings);
    }

    void aWordInReplaceIsNotMadeBases()
    {
        const Listing listing = caseOf("replace-NONE");
        QVERIFY(safelyFixed(listing).sequence(0) == listing.sequence(0));
        const Findings findings = validate(listing);
        QCOMPARE(findings.errors(), 3);
        for (const Finding* finding : findings.all())
            QVERIFY(finding->needsChoice && finding->fixes.size() == 2);
        const Listing bases =
            safelyFixed(listingOf(xmlOf({dna("acgtacgtacgt", feat("variation", "2", qual("replace", "GAT")))})));
        QVERIFY(bases.sequence(0).features[1].valueOf("replace") == "gat");
    }

    void twoZerosAreOneFinding()
    {
        const Listing listing = caseOf("skipped-00");
        const Findings findings = validate(listing);
        QCOMPARE(verdictsOf(findings), QStringList{"E skipped"});
        const Listing fixed = applyFix(listing, *findings.all()[0], findings.all()[0]->fixes.at(0)).listing;
        QCOMPARE(fixed.sequence(0).residues.str(), "000");
        QCOMPARE(textOf(validate(fixed)), "");
    }

    void featuresGoWithThePartThatIsSplitOff()
    {
        const Listing split = offersOf(caseOf("terminator")).at(0);
        QCOMPARE(split.size(), 2);
        QCOMPARE(describe(split.sequence(0)), "AA MASTFK");
        QCOMPARE(describe(split.sequence(1)), "AA LLKRE | REGION 1..5 tail");
        QCOMPARE(textOf(validate(split)), "");
    }
};

ST26_SUITE(ResidueFixesTest)

} // namespace st26

#include "residue_fixes_test.moc"
