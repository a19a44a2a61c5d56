#include "core/notation/helm.h"
#include "core/base/strings.h"
#include "core/notation/amino_acids.h"
#include "core/notation/chain.h"
#include "core/notation/layout.h"

namespace st26 {

namespace {

using Role = Token::Role;

/// The monomer libraries spell these differently. Letter case is ignored.
std::string usualName(std::string_view name)
{
    constexpr auto synonyms = std::to_array<std::pair<std::string_view, std::string_view>>(
        {{"dr", "d"}, {"mr", "m"}, {"fr", "fl2r"}, {"lr", "lna"}, {"5mec", "m5c"}, {"5mc", "m5c"}});
    const std::string plain = lowered(name);
    const auto found = std::ranges::find(synonyms, plain, &std::pair<std::string_view, std::string_view>::first);
    return found == synonyms.end() ? plain : std::string(found->second);
}

const Token* findMonomer(const std::string& name)
{
    for (const int index : helmTokens().startingWith(name.empty() ? ' ' : name[0])) {
        if (equalsIgnoringCase(helmTokens().tokens()[index].text, name))
            return &helmTokens().tokens()[index];
    }
    return nullptr;
}

class HelmReader {
public:
    HelmReader(std::string_view text, bool protein, const Legend* own)
        : text_(text), protein_(protein), dialect_{Grammar::OneLetter, {own, &aminoAcidTokens()}}, chain_(protein)
    {
    }

    Attempt read(Span body)
    {
        end_ = body.end;
        for (at_ = body.begin; at_ < end_ && !fault_; ++at_) {
            if (protein_)
                readAminoAcid();
            else
                readNucleotide();
            if (!fault_ && at_ < end_ && (text_[at_] != '.' || at_ + 1 == end_))
                fail({at_, end_});
        }
        if (!fault_)
            fault_ = chain_.size() == 0 ? Fault{Fault::Kind::Empty, {}} : chain_.check();
        if (fault_)
            return {{}, fault_, protein_};
        Reading reading = std::move(chain_).finish(Molecule::Rna, false);
        reading.literal = false;
        return {{{std::move(reading)}}, {}, protein_};
    }

private:
    void fail(Span at) { fault_ = fault_ ? fault_ : Fault{Fault::Kind::Helm, at}; }
    std::string_view slice(Span span) const { return text_.substr(span.begin, span.size()); }

    /// One letter, or a name in square brackets, which are left off.
    Span readName()
    {
        const Position start = at_;
        at_ = std::min(end_, text_[at_] == '[' ? partnerOf(text_, at_) + 1 : at_ + 1);
        return text_[start] == '[' && at_ > start + 1 ? Span{start + 1, at_ - 1} : Span{start, at_};
    }

    void readAminoAcid()
    {
        const Position start = at_;
        const Span name = readName();
        const Span whole{start, at_};
        TokenFinder finder(text_, dialect_);
        const bool first = chain_.size() == 0;
        const Token amide{"am", Role::Back, '\0', Molecule::Protein, "amidation"};
        if (name.size() == 1 && isUpper(text_[name.begin]))
            chain_.addResidue(plainAminoAcid(text_[name.begin]), {}, whole);
        else if (const Match residue = finder.residue(name); residue && residue.exact)
            chain_.addResidue(*residue.token, residue.feature(), whole);
        else if (slice(name) == "am" && at_ == end_)
            chain_.addGroup(amide, whole);
        else if (const Match group = finder.group(name, {first ? Role::Front : Role::Back, Role::End});
                 group && (first || at_ == end_))
            chain_.addGroup(*group.token, whole);
        else
            fail(name);
    }

    /// A sugar, its base and a linker; or at either end a linker alone.
    void readNucleotide()
    {
        const Position start = at_;
        Span name = readName();
        if (at_ < end_ && text_[at_] == '(') {
            ++at_;
            const Span base = readName();
            const bool closed = at_ < end_ && text_[at_++] == ')';
            const Token* token = findMonomer(usualName(slice(name)) + '(' + usualName(slice(base)) + ')');
            if (!closed || !token || (chain_.size() > 0 && !linked_))
                return fail({start, at_});
            chain_.addResidue(*token, helmTokens().featureOf(*token), {start, at_});
            linked_ = false;
            if (at_ == end_ || text_[at_] == '.')
                return;
            name = readName();
        }
        const Token* link = findMonomer(usualName(slice(name)));
        if (!link || link->role != Role::Link || std::exchange(linked_, true))
            return fail(name);
        if (chain_.size() == 0 || at_ == end_)
            chain_.addGroup({.role = Role::End, .name = link->name.empty() ? "phosphate" : "phosphorothioate"}, name);
        else
            chain_.addLink(helmTokens().featureOf(*link), name);
    }

    std::string_view text_;
    bool protein_;
    Dialect dialect_;
    Chain chain_;
    Position at_ = 0;
    Position end_ = 0;
    bool linked_ = false;
    std::optional<Fault> fault_;
};

} // namespace

bool isHelm(std::string_view text)
{
    text = trim(text);
    for (const std::string_view kind : {"RNA", "PEPTIDE", "CHEM", "BLOB"}) {
        const std::size_t brace = text.starts_with(kind) ? text.find('{') : std::string_view::npos;
        if (brace != std::string_view::npos && allDigits(text.substr(kind.size(), brace - kind.size())))
            return true;
    }
    return false;
}

Attempt attemptHelm(const PlainText& plain, const Legend* own)
{
    const std::string_view text = plain.view();
    const std::string_view all = trim(text);
    const bool protein = all.starts_with("PEPTIDE");
    const auto open = static_cast<Position>(text.find('{'));
    const Position close = partnerOf(text, open);
    const auto refused = [&](Span at) { return Attempt{{}, Fault{Fault::Kind::Helm, at}, protein}; };
    if (!protein && !all.starts_with("RNA"))
        return refused({all.data() - text.data(), open});
    // Further polymers, connections and annotations come between the dollar signs.
    const std::string_view rest = trim(text.substr(close + 1));
    if (!rest.empty() && rest != "$$$$" && rest != "$$$$V2.0") {
        const auto extra = static_cast<Position>(std::min(text.find_first_not_of("$| ", close + 1), text.size() - 1));
        return refused({extra, static_cast<Position>(std::min(text.find_first_of("{$", extra + 1), text.size()))});
    }
    return HelmReader(text, protein, own).read({open + 1, close});
}

} // namespace st26
