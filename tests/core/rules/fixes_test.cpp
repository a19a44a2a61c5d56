#include "core/base/strings.h"
#include "core/location/location.h"
#include "core/rules/rule.h"
#include "core/rules/text_repairs.h"
#include "core/xml/writer.h"
#include "tests/core/rules/rule_cases.h"
#include "tests/support/listing_text.h"
#include "tests/support/suite.h"
#include <QDir>
#include <QFileInfo>
#include <QRegularExpression>
#include <QTest>
#include <set>

namespace st26 {

namespace {

/// The numbers and the positions of a listing, however they are spelt. For residues, see residue_fixes_test.cpp.
std::string meaningOf(const Listing& listing)
{
    std::string meaning;
    for (int i = 0; i < listing.size(); ++i) {
        meaning += '\n' + std::to_string(parseCount(listing.entries[i].number.trimmed()).value_or(0));
        for (const Feature& feature : listing.sequence(i).features) {
            QString place = feature.location.toQString().remove(QRegularExpression(R"([\s()]|(join|order)(?![^,]*,))"));
            meaning += ' ' + place.replace(QRegularExpression(R"(\b(\d+)\.\.\1\b)"), "\\1").toStdString();
        }
    }
    return meaning;
}

/// True if a sequence that had only symbols now has others.
bool symbolsChange(const Listing& before, const Listing& after)
{
    for (int i = 0; i < std::min(before.size(), after.size()); ++i) {
        const std::string residues = before.sequence(i).residues.str();
        const bool protein = moleculeOf(before.sequence(i)) == Molecule::Protein;
        const bool symbols =
            residues.find_first_not_of(protein ? "ABCDEFGHIJKLMNOPQRSTUVWXYZ" : "acgtmrwsykvhdbn") == std::string::npos;
        if (symbols && after.sequence(i).residues.str() != residues)
            return true;
    }
    return false;
}

EntryId entryOf(const Findings& findings, const Finding& finding)
{
    return finding.address.sequence < 0 ? EntryId() : findings.listing().entries[finding.address.sequence].id;
}

/// The findings that say the same of the same sequence.
std::ptrdiff_t countLike(const Findings& findings, const Finding& like, EntryId entry)
{
    return std::ranges::count_if(findings.all(), [&](const Finding* f) {
        return f->rule == like.rule && entryOf(findings, *f) == entry &&
               f->message.toString() == like.message.toString();
    });
}

/// What is wrong with the fixes of a listing; empty if nothing is.
QString faultOfFixes(const Listing& listing, const ValidationOptions& options, std::set<std::string_view>& exercised)
{
    const Findings findings = validate(listing, options);
    std::map<const Rule*, int> tried;
    for (const Finding* finding : findings.all()) {
        for (const Fix& fix : ++tried[finding->rule] > 6 ? std::vector<Fix>() : finding->fixes) {
            const QString name = finding->message.toString() + " -> " + fix.title.toString();
            const FixResult result = applyFix(listing, *finding, fix);
            exercised.insert(finding->rule->id);
            const EntryId entry = entryOf(findings, *finding);
            if (countLike(validate(result.listing, options), *finding, entry) >= countLike(findings, *finding, entry))
                return "The finding stays: " + name;
            if (result.log.empty())
                return "Nothing is logged: " + name;
            if (fix.grade == Grade::Safe &&
                (meaningOf(result.listing) != meaningOf(listing) || symbolsChange(listing, result.listing)))
                return "The meaning changes: " + name;
        }
    }
    const Listing safe = applyFixes(listing, options, &Finding::hasSafeFix).listing;
    if (validate(safe, options).safeFixes() > 0 || meaningOf(safe) != meaningOf(listing) ||
        symbolsChange(listing, safe))
        return "Safe fixes do not end, or change the meaning:\n" + textOf(validate(safe, options));
    const auto any = [](const Finding&) { return true; };
    const Listing all = applyFixes(listing, options, any).listing;
    if (applyFixes(all, options, any).count > 0)
        return "Fixing does not end:\n" + textOf(validate(all, options));
    return {};
}

} // namespace

class FixesTest : public QObject {
    Q_OBJECT

private slots:
    void fixesOfEveryRuleHold()
    {
        std::set<std::string_view> exercised{"xml-malformed"};
        for (const RuleCase& example : ruleCases()) {
            if (const ReadResult read = readListing(example.failing); !read.malformation)
                QCOMPARE(faultOfFixes(read.listing, example.failingOptions, exercised), "");
        }
        QString untried;
        for (const RuleFamily& family : ruleFamilies()) {
            for (const Rule& rule : family.rules)
                untried += rule.remedy.empty() || exercised.contains(rule.id) ? "" : toQString(rule.id) + ' ';
        }
        QCOMPARE(untried, "");
    }

    void fixesHoldAfterRandomEdits()
    {
        std::set<std::string_view> exercised;
        for (unsigned seed = 0; seed < 150; ++seed) {
            Dice dice(seed);
            Draft draft(listingOf(sampleXml()));
            for (int step = 0; step < 12; ++step)
                editAtRandom(draft, dice);
            const QString fault = faultOfFixes(draft.snapshot(), {}, exercised);
            QVERIFY2(fault.isEmpty(), qPrintable(QString::number(seed) + ": " + fault));
        }
    }

    void malformedTextIsRepaired_data()
    {
        QTest::addColumn<QByteArray>("from");
        QTest::addColumn<QByteArray>("to");
        QTest::addColumn<int>("line");
        QTest::addColumn<QString>("applicant");
        const auto row = [](const char* name, const char* from, const char* to, int line, const char* applicant) {
            QTest::newRow(name) << QByteArray(from) << QByteArray(to) << line << applicant;
        };
        row("ampersand", "Ltd", "& Co", 10, "Example & Co");
        row("less than", "Ltd", "< 5", 10, "Example < 5");
        row("unclosed", "</ApplicantFileReference>", "", 4, "Example Ltd");
        row("cut off", "</SequenceData>\n</ST26SequenceListing>\n", "", 0, "Example Ltd");
        row("text before", "<?xml", "Dear Sirs,\n<?xml", 1, "Example Ltd");
        row("nbsp", " Ltd", "&nbsp;Ltd", 10, "Example Ltd");
        row("Windows-1252", "Ltd", "Soci\xE9t\xE9", 10, "Example Société");
    }
    void malformedTextIsRepaired()
    {
        QFETCH(const QByteArray, from);
        QFETCH(const QByteArray, to);
        QFETCH(const int, line);
        QFETCH(const QString, applicant);
        const ReadResult broken = readListing(with(xmlOf({aa("MKDE")}), from.toStdString(), to.toStdString()));
        QVERIFY(broken.malformation);
        QVERIFY(line == 0 || broken.malformation->line == static_cast<Line>(line));
        std::vector<LoggedChange> log;
        const ReadResult read = repairText(broken, [](const Finding&) { return true; }, log);
        QVERIFY(!read.malformation && !log.empty());
        QCOMPARE((*read.listing.header)[Part::Applicant].toQString().simplified(), applicant);
        QCOMPARE(read.listing.sequence(0).residues.str(), "MKDE");
    }

    void fixesHoldOnTheCorpus()
    {
        ST26_NEEDS_CORPUS();
        std::set<std::string_view> exercised;
        for (const char* folder : {"wipo", "st26"}) {
            for (const QFileInfo& file : QDir(corpusPath(folder)).entryInfoList({"*.xml"}))
                QCOMPARE(faultOfFixes(loadListing(file.filePath()).listing, {}, exercised), "");
        }
        QVERIFY(exercised.size() > 10);
    }
};

ST26_SUITE(FixesTest)

} // namespace st26

#include "fixes_test.moc"
