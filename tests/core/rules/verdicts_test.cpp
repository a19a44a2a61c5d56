#include "core/base/strings.h"
#include "core/io/files.h"
#include "core/rules/fixer.h"
#include "core/rules/validator.h"
#include "core/vocabulary/organisms.h"
#include "core/vocabulary/table.h"
#include "core/xml/writer.h"
#include "tests/support/listing_text.h"
#include "tests/support/suite.h"
#include <QTest>

namespace st26 {

class VerdictsTest : public QObject {
    Q_OBJECT

    static Findings ofCase(const QString& name) { return findingsOf(readFile(casePath(name + ".xml"))); }

    /// The titles of all the fixes that are offered.
    static QString offersOf(const Findings& findings)
    {
        QStringList titles;
        for (const Finding* finding : findings.all()) {
            for (const Fix& fix : finding->fixes)
                titles << fix.title.toString();
        }
        return titles.join('\n');
    }

    static std::string reviewed(const QString& name)
    {
        return toXml(applyFixes(ofCase(name).listing(), {}, [](const Finding&) { return true; }).listing);
    }

private slots:
    void eachCaseHasItsVerdict_data()
    {
        QTest::addColumn<QString>("verdicts");
        QTest::addColumn<QString>("words");
        const auto add = [](const char* name, const char* verdicts, const char* words = "") {
            QTest::newRow(name) << verdicts << words;
        };
        add("p55-rna-with-dna-segment", "E hybrid");
        add("p55-gap", "E hybrid", "11..19");
        add("p83-artificial", "E organism");
        add("p78-common", "E organism", "Homo sapiens");
        add("p78-with-common", "E organism", "\"human\"");
        add("p77-two-organisms", "W organism");
        add("p89-stop-left-out", "E cds-frame", "1..36");
        add("p74-rpt-unit", "E embedded-sequence");
        add("p100-protein-insert", "W embedded-sequence", "GSDSERIRLRWK");
        add("p92-wrong-protein", "E protein-id");
        add("a677-other-no-note", "E transl-except");
        add("p19-uracil-on-g", "E modified-base");
        add("a662-rpt-outside", "E location-range");
        add("a62-anticodon-long", "E location-range", "anticodon");
        add("double-stop", "W cds-frame");
        add("zh-only-hybrid", "W free-text-language", "no English value");
        add("protein-as-dna", "E residue-symbol", "The type of a protein is AA");
        add("missing-qual", "E qualifier-missing, W feature-site", "such as GAL4");
        add("sars-100", "N organism", "Severe acute respiratory syndrome coronavirus 2");
        add("mrna-m1f-whole", "");
    }

    void eachCaseHasItsVerdict()
    {
        const Findings findings = ofCase(QString("rules/") + QTest::currentDataTag());
        QStringList found = verdictsOf(findings);
        found.removeDuplicates();
        QTEST(found.join(", "), "verdicts");
        QFETCH(QString, words);
        QVERIFY2(textOf(findings).contains(words), qPrintable(textOf(findings)));
    }

    void aMistypedProteinIsMendedByItsOneFix()
    {
        const Findings findings = ofCase("rules/protein-as-dna");
        QCOMPARE(findings.all().size(), 1);
        const Listing fixed = applyFix(findings.listing(), *findings.all()[0], findings.all()[0]->fixes[0]).listing;
        QVERIFY(fixed.sequence(0).moltype == "AA" && validate(fixed).errors() == 0);
    }

    void organismsThatMustChangeAreErrors()
    {
        for (const char* name : {"Unknown", "Mus", "monkey", "Homo sapiens (human)"})
            QCOMPARE(verdictsOf(findingsOf(xmlOf({seq("AA", "MKDE", "", name, "protein")}))),
                     QStringList{"E organism"});
        for (const auto& row : vocabularyTable("organism-aliases.tsv"))
            QVERIFY2(isListedOrganism(row[1]), std::string(row[1]).c_str());
        for (const auto& row : vocabularyTable("organism-blocks.tsv"))
            QVERIFY2(isListedOrganism(row[0]) && !isListedOrganism(std::string(row[0]) + '~'),
                     std::string(row[0]).c_str());
    }

    void noFixOffersNonsense()
    {
        const QString organisms = offersOf(ofCase("fixes/organism")) + offersOf(ofCase("fixes/organism-variants"));
        for (const char* nonsense : {"Monkey sp.", "Hamster sp.", "Chimeric sp.", "virus 42", "virus 12",
                                     "teschovirus 15", "Bacteriophage 37", "Influenza A"})
            QVERIFY2(!organisms.contains(nonsense), nonsense);
        QVERIFY(organisms.contains("Human gammaherpesvirus 4") && organisms.contains("Cricetulus griseus"));
        const std::string keys = reviewed("fixes/key-nearest");
        QVERIFY(!contains(keys, ">CDS<") && !contains(keys, ">mRNA<") && !contains(keys, ">C_region<"));
        QVERIFY(contains(keys, "value>CDR<") && contains(keys, "value>miRNA<"));
        const std::string choices = reviewed("fixes/choice-nearest");
        QVERIFY(!contains(choices, ">mRNA<") && !contains(choices, ">sgRNA<") && !contains(choices, ">scRNA<"));
        QVERIFY(contains(choices, "value>shRNA<") && contains(choices, "value>cDNA<"));
        QCOMPARE(findingsOf(choices).errors(), 0);
    }

    void fixesKeepNumbersAndRanges()
    {
        const std::string greek = reviewed("fixes/greek");
        QVERIFY2(contains(greek, "10^3 units; 10 microM; beta-alanine") && contains(greek, "10^-6 M"), greek.c_str());
        QVERIFY(contains(reviewed("fixes/location-thousand"), ">1..1200<"));
        const Listing sources = listingOf(reviewed("fixes/two-source"));
        QStringList features;
        for (const Feature& feature : sources.sequence(0).features)
            features << toQString(feature.key.str() + ' ' + feature.location.str()) +
                            (contains(feature.valueOf("note"), "Mus") ? " mouse" : "");
        QCOMPARE(features, QStringList({"source 1..40", "misc_feature 21..40 mouse", "misc_feature 1..20"}));
    }

    void translateLinksOnlyTheProteinOfTheGene()
    {
        const QString out = scratchPath("translated.xml");
        QCOMPARE(runCommand({"translate", casePath("fixes/link-to-modified.xml"), "-o", out}).code, 0);
        QVERIFY(listingOf(readFile(out)).sequence(0).features[1].valueOf("protein_id") == "3");
        QVERIFY(runCommand({"translate", casePath("fixes/wrong-link.xml"), "-o", out})
                    .err.contains("protein_id names SEQ ID NO 2"));
    }
};

ST26_SUITE(VerdictsTest)

} // namespace st26

#include "verdicts_test.moc"
