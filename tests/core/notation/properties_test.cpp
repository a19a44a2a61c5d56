#include "core/base/strings.h"
#include "core/notation/legend.h"
#include "core/notation/parser.h"
#include "tests/support/molecules.h"
#include "tests/support/suite.h"

#include <QRegularExpression>
#include <QTest>
#include <set>

namespace st26 {

class PropertiesTest : public QObject {
    Q_OBJECT

    static std::vector<Printed> moleculeOf(Dice& dice)
    {
        return dice.below(2) == 0 ? randomPeptide(dice) : randomOligo(dice);
    }

    static Outcome read(const std::string& text, const Printed& way)
    {
        return readWritten(text, {.legend = builtInNotation(way.notation)});
    }

    /// True if the number is that of the last residue before it, or of the next.
    static bool isRunningCount(std::int64_t number, std::string_view before, const Printed& way)
    {
        // The residues are counted by reading them alone, without a last linkage.
        Position count = std::ranges::none_of(before, isLetter) ? 0 : -2;
        before = trim(before);
        for (std::size_t cut = 0; cut < 2 && cut < before.size() && count < 0; ++cut) {
            const Outcome head = read(std::string(before.substr(0, before.size() - cut)), way);
            count = head.likeliest() ? std::ssize(head.likeliest()->residues) : count;
        }
        return number == count + 1 || (number == count && count > 0);
    }

    /// What says nothing new: a hyphen between codes, a final star, a free amino end, the running count, other
    /// spellings of a count, and in HELM the number of the polymer and a dot before a linker.
    static bool isLayout(const Printed& way, std::size_t at, const std::string& token)
    {
        const std::string before = way.text.substr(0, at);
        const std::string after = way.text.substr(at);
        const auto number = parseCount(trim(token));
        const bool afterBracket = before.ends_with(')') || before.ends_with(']');
        if (token == "-")
            return at > 0 && !after.empty();
        if (contains(way.text, '{'))
            return (number && !contains(before, '{') && allDigits(after.substr(0, after.find('{')) + '0')) ||
                   (token == "." && afterBracket && (after.starts_with('p') || after.starts_with("[sp]")));
        if (token == "*")
            return toQString(after).contains(QRegularExpression("^(-NH2)?$"));
        if (token == "NH2")
            return at == 0 && !way.meaning().contains("N-terminal");
        if (token == "x" || token == "0")
            return !after.empty() && isDigit(after[0]) && (afterBracket || token == "0");
        const bool apart = at == 0 || token.size() > 1 || isSpace(before.back());
        return (token == "1" && afterBracket) || (number && apart && isRunningCount(*number, before, way));
    }

private slots:
    void whatIsPrintedReadsBack()
    {
        std::set<std::string> notations;
        for (unsigned seed = 0; seed < 1500; ++seed) {
            Dice dice(seed);
            for (const Printed& way : moleculeOf(dice)) {
                const Outcome outcome = read(way.text, way);
                const QString found = outcome.reading   ? describe(*outcome.reading)
                                      : outcome.refusal ? outcome.refusal->message.toString()
                                                        : outcome.choice[0].words().toString();
                QVERIFY2(found == way.meaning(),
                         qPrintable(
                             QString("seed %1: %2\n%3\n%4").arg(seed).arg(toQString(way.text), found, way.meaning())));
                notations.insert(way.notation);
            }
        }
        QCOMPARE(notations.size(), 5);
    }

    void aShorthandWithoutItsNotationIsOffered()
    {
        for (unsigned seed = 0; seed < 500; ++seed) {
            Dice dice(seed);
            for (const Printed& way : randomOligo(dice)) {
                const Outcome outcome = readWritten(way.text);
                const auto isRight = [&](const Alternative& one) { return describe(one.reading) == way.meaning(); };
                QVERIFY2(outcome.reading ? describe(*outcome.reading) == way.meaning()
                                         : std::ranges::any_of(outcome.choice, isRight),
                         way.text.c_str());
            }
        }
    }

    void aStrayTokenNeverPassesInSilence()
    {
        const std::vector<std::string> strays{
            "?", "#",   "@",    "%",  "_", "/", "=", ".", ",",  ";",   ":",     "'",   "\"", "é",
            "²", "°",   "-",    "--", "*", "+", "(", "]", "()", "(x)", "[?]",   "0",   "1",  "2",
            "7", " 7 ", " 40 ", "d",  "m", "s", "n", "x", "J",  "Foo", " SEQ ", "NH2", "Ac", "(SEQ ID NO: 4)"};
        QStringList silent;
        for (unsigned seed = 0; seed < 1500; ++seed) {
            Dice dice(seed);
            for (const Printed& way : moleculeOf(dice)) {
                for (int round = 0; round < 6; ++round) {
                    const std::string& stray = dice.pick(strays);
                    const auto at = static_cast<std::size_t>(dice.below(std::ssize(way.text) + 1));
                    const std::string text = std::string(way.text).insert(at, stray);
                    const Outcome outcome = read(text, way);
                    if (outcome.reading && describe(*outcome.reading) == way.meaning() && !isLayout(way, at, stray))
                        silent << toQString(stray + " in " + text);
                }
            }
        }
        QVERIFY2(silent.isEmpty(), qPrintable(QString::number(silent.size()) + '\n' + silent.mid(0, 30).join('\n')));
    }
};

ST26_SUITE(PropertiesTest)

} // namespace st26

#include "properties_test.moc"
