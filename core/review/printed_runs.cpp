#include "core/review/printed_runs.h"
#include "core/base/strings.h"
#include "core/genetics/alphabet.h"
#include "core/vocabulary/table.h"
#include <QRegularExpression>
#include <QRegularExpressionMatch>
#include <set>

namespace st26 {

namespace {

struct Token {
    Span at;
    std::string letters;
};

std::vector<Token> tokensOf(const QString& text)
{
    std::vector<Token> tokens;
    for (qsizetype i = 0; i < text.size(); ++i) {
        if (!isLetter(text[i].toLatin1()))
            continue;
        if (tokens.empty() || tokens.back().at.end != i)
            tokens.push_back({{i, i}, {}});
        tokens.back().letters += text[i].toLatin1();
        ++tokens.back().at.end;
    }
    return tokens;
}

/// Empty if the letters are not bases.
std::string basesOf(const std::string& letters)
{
    // A d before a capital marks a deoxynucleotide.
    std::string bases;
    for (std::size_t i = 0; i < letters.size(); ++i) {
        if (letters[i] != 'd' || i + 1 == letters.size() || !isUpper(letters[i + 1]))
            bases += letters[i];
    }
    const auto definite = std::ranges::count_if(bases, [](char c) { return contains("acgtun", toLower(c)); });
    const bool oneCase = std::ranges::all_of(bases, isUpper) || std::ranges::all_of(bases, isLower);
    if (definite < std::ssize(bases) && !(oneCase && bases.size() >= 10 && definite * 4 >= std::ssize(bases) * 3 &&
                                          std::ranges::all_of(bases, baseMask)))
        return {};
    return replaced(lowered(bases), "u", "t");
}

bool isCapitals(const Token& token)
{
    return std::ranges::all_of(token.letters, isUpper);
}

/// Joins the blocks of one size that follow tokens[first], and a last shorter one. Returns the index of the last.
std::size_t lastBlockOf(const QString& text, const std::vector<Token>& tokens, std::size_t first, bool bases)
{
    static const QRegularExpression between(R"(^(?:-|\s+|\s+\d+\s+|\s+\d+\s+\d+\s+)$)");
    static const std::set<std::string> words{"a",   "an",  "at", "act", "can", "cat", "cut", "gut",  "tag",
                                             "SEQ", "AND", "OR", "IS",  "IN",  "NH",  "OH",  "COOH", "CONH"};
    const std::size_t size = tokens[first].letters.size();
    std::size_t last = first;
    for (; size >= (bases ? 3 : 10) && last + 1 < tokens.size() && tokens[last].letters.size() == size; ++last) {
        const Token& next = tokens[last + 1];
        const QString gap = text.mid(tokens[last].at.end, next.at.begin - tokens[last].at.end);
        // Two oligos of one length may follow each other too. Blocks are short, and wrapped lines are long.
        const bool blocks = size <= 10 || (size >= 50 && gap.contains('\n'));
        if (!blocks || !gap.contains(between) || gap.contains('\t') || next.letters.size() > size ||
            isCapitals(next) != isCapitals(tokens[first]) || (bases && basesOf(next.letters).empty()) ||
            (words.contains(next.letters) && (next.letters.size() < size || !bases) &&
             !(bases && last > first && tokens[last + 1].at.end + 1 >= text.size())))
            break;
    }
    return last;
}

std::optional<PrintedRun> threeLetterRun(const QString& text, const std::vector<Token>& tokens, std::size_t& index)
{
    static const QRegularExpression between(R"(^\s{0,2}-?\s{0,2}$)");
    PrintedRun run{tokens[index].at, {}, true};
    std::size_t next = index;
    for (; next < tokens.size(); ++next) {
        const std::string& letters = tokens[next].letters;
        const auto symbols = !isUpper(letters[0]) ? std::nullopt
                             : letters.size() == 3 && aminoAcidOf(letters) != '\0'
                                 ? std::optional(std::string(1, aminoAcidOf(letters)))
                                 : fromThreeLetters(letters);
        if (!symbols || (next > index && !text.mid(run.at.end, tokens[next].at.begin - run.at.end).contains(between)))
            break;
        run.residues += *symbols;
        run.at.end = tokens[next].at.end;
    }
    if (run.residues.size() < 4)
        return std::nullopt;
    index = next - 1;
    return run;
}

/// Takes in "5'-", "-3'", "H-" and "-NH2", and turns round what is printed from 3' to 5'.
void takeEnds(const QString& text, PrintedRun& run)
{
    static const QRegularExpression front(R"((?:([53])'|\b(?:H|H2N|NH2|Ac)(?=-)) ?-? ?$)");
    static const QRegularExpression back(R"(^(?: ?-? ?[53]'|-(?:NH2|OH|COOH|CONH2)\b))");
    const Position from = std::max<Position>(0, run.at.begin - 8);
    const QRegularExpressionMatch before = front.match(text.mid(from, run.at.begin - from));
    if (before.captured(1) == "3")
        std::ranges::reverse(run.residues);
    run.at = {run.at.begin - before.capturedLength(),
              run.at.end + back.match(text.mid(run.at.end, 8)).capturedLength()};
}

} // namespace

bool readsLikeWord(std::string_view capitals)
{
    static const auto table = vocabularyTable("word-trigrams.tsv");
    constexpr std::size_t symbols = 27;
    int score = 0;
    std::size_t pair = 0;
    for (std::size_t i = 0; i <= capitals.size(); ++i) {
        const std::size_t symbol = i < capitals.size() ? capitals[i] - 'A' + 1 : 0;
        score += table[pair][1][symbol] - 'm';
        pair = pair % symbols * symbols + symbol;
    }
    return score > -6;
}

void RunFinder::learnWords(const QString& text)
{
    for (const Token& token : tokensOf(text)) {
        if (token.letters.size() >= 4 && !isCapitals(token))
            words_.insert(uppered(token.letters));
    }
}

bool RunFinder::isPeptide(const std::string& letters, const QString& text, Span at) const
{
    static const QRegularExpression cue(
        R"((?:peptides?|sequences?|motifs?|linkers?|epitopes?|séquence|配列|ペプチド)(?: is| of)?[ :("]{0,3}$)",
        QRegularExpression::CaseInsensitiveOption);
    const bool inName = (at.end < text.size() && text[at.end].isLetterOrNumber() && text[at.end].unicode() < 0x250) ||
                        (at.begin > 0 && text[at.begin - 1].isLetterOrNumber() && text[at.begin - 1].unicode() < 0x250);
    if (inName || words_.contains(letters) || letters.find_first_of("BJOUZ") != std::string::npos ||
        letters.find_first_not_of("IVXLC") == std::string::npos || (letters.size() < 24 && readsLikeWord(letters)))
        return false;
    // A short one could be any abbreviation, unless the text calls it a peptide.
    const Position from = std::max<Position>(0, at.begin - 20);
    const QString before = text.mid(from, at.begin - from);
    return letters.size() >= 8 || (before.contains(cue) && !before.endsWith("of "));
}

std::vector<PrintedRun> RunFinder::runsIn(const QString& text) const
{
    const std::vector<Token> tokens = tokensOf(text);
    std::vector<PrintedRun> runs;
    for (std::size_t i = 0; i < tokens.size(); ++i) {
        std::optional<PrintedRun> run = threeLetterRun(text, tokens, i);
        const bool bases = !run && !basesOf(tokens[i].letters).empty();
        if (!run && (bases || isCapitals(tokens[i]))) {
            const std::size_t last =
                bases || !readsLikeWord(tokens[i].letters) ? lastBlockOf(text, tokens, i, bases) : i;
            run = {{tokens[i].at.begin, tokens[last].at.end}, {}, !bases};
            for (const Token& block : std::span(tokens).subspan(i, last - i + 1))
                run->residues += bases ? basesOf(block.letters) : block.letters;
            i = last;
            run->certain = bases ? run->residues.size() >= 10
                                 : run->residues.size() >= 4 && isPeptide(run->residues, text, run->at);
        }
        if (run && run->residues.size() >= 4) {
            takeEnds(text, *run);
            runs.push_back(std::move(*run));
        }
    }
    return runs;
}

} // namespace st26
