#include "core/notation/chain.h"
#include "core/base/strings.h"
#include "core/location/location.h"
#include "core/vocabulary/features.h"

namespace st26 {

void Chain::addLetters(std::string_view letters, Span text)
{
    const Span residues{size(), size() + std::ssize(letters)};
    const bool continues = !pieces_.empty() && pieces_.back().text.end == text.begin &&
                           pieces_.back().text.size() == pieces_.back().residues.size() &&
                           sugars_.back() == Sugar::Unmarked && text.size() == residues.size();
    if (continues)
        pieces_.back() = {{pieces_.back().text.begin, text.end}, {pieces_.back().residues.begin, residues.end}};
    else
        pieces_.push_back({text, residues});
    symbols_ += letters;
    sugars_.resize(symbols_.size(), Sugar::Unmarked);
}

void Chain::addResidue(const Token& token, Feature feature, Span text)
{
    const Span residue{size(), size() + 1};
    symbols_ += token.symbol;
    sugars_.push_back(token.molecule == Molecule::Dna   ? Sugar::Dna
                      : token.molecule == Molecule::Rna ? Sugar::Rna
                      : token.name.empty()              ? Sugar::Open
                                                        : Sugar::OpenModified);
    pieces_.push_back({text, residue});
    if (feature.key.present())
        describe(residue, std::move(feature), text);
}

void Chain::addLink(Feature feature, Span text)
{
    remarks_.push_back({Remark::Kind::Link, {size(), size()}, std::move(feature), text});
}

void Chain::addGroup(const Token& token, Span text)
{
    remarks_.push_back(
        {size() == 0 ? Remark::Kind::Front : Remark::Kind::Back,
         {size(), size()},
         token.name.empty() ? Feature() : notedFeature(protein_ ? "SITE" : "misc_feature", "", token.name),
         text,
         token.role});
}

void Chain::describe(Span residues, Feature feature, Span text)
{
    remarks_.push_back({Remark::Kind::Residues, residues, std::move(feature), text});
}

void Chain::setSugar(Span residues, Sugar sugar)
{
    std::fill(sugars_.begin() + residues.begin, sugars_.begin() + residues.end, sugar);
}

Span Chain::textOf(Position residue) const
{
    const Piece& piece =
        *std::ranges::upper_bound(pieces_, residue, {}, [](const Piece& known) { return known.residues.end; });
    const Position at = piece.text.begin + residue - piece.residues.begin;
    return piece.text.size() == piece.residues.size() ? Span{at, at + 1} : piece.text;
}

bool Chain::repeat(const Mark& from, Position count, Span text)
{
    const Position length = size() - from.residues;
    const std::size_t remarks = remarks_.size();
    if (count > maxRepeatedResidues + 1)
        return false;
    repeatedResidues_ += length * (count - 1);
    repeatedFeatures_ += static_cast<Position>(remarks - from.remarks) * (count - 1);
    if (repeatedResidues_ > maxRepeatedResidues || repeatedFeatures_ > maxRepeatedFeatures)
        return false;
    for (Position copy = 1; copy < count; ++copy) {
        for (Position i = from.residues; i < from.residues + length; ++i) {
            symbols_.push_back(symbols_[i]);
            sugars_.push_back(sugars_[i]);
        }
        for (std::size_t i = from.remarks; i < remarks; ++i) {
            Remark remark = remarks_[i];
            remark.residues = {remark.residues.begin + copy * length, remark.residues.end + copy * length};
            remarks_.push_back(std::move(remark));
        }
    }
    while (!pieces_.empty() && pieces_.back().residues.begin >= from.residues)
        pieces_.pop_back();
    if (!pieces_.empty() && pieces_.back().residues.end > from.residues) {
        pieces_.back().residues.end = from.residues;
        pieces_.back().text.end = std::min(pieces_.back().text.end, text.begin);
    }
    pieces_.push_back({text, {from.residues, size()}});
    return true;
}

bool Chain::dropTerminators()
{
    const auto kept = static_cast<Position>(symbols_.find_last_not_of('*') + 1);
    if (kept == size())
        return false;
    symbols_.resize(kept);
    sugars_.resize(kept);
    std::erase_if(pieces_, [&](const Piece& piece) { return piece.residues.begin >= kept; });
    for (Piece& piece : pieces_)
        piece.residues.end = std::min(piece.residues.end, kept);
    for (Remark& remark : remarks_)
        remark.residues = {std::min(remark.residues.begin, kept), std::min(remark.residues.end, kept)};
    return true;
}

void Chain::reverse()
{
    const auto mirror = [this](Span& span) { span = {size() - span.end, size() - span.begin}; };
    std::ranges::reverse(symbols_);
    std::ranges::reverse(sugars_);
    std::ranges::reverse(remarks_);
    std::ranges::reverse(pieces_);
    for (Piece& piece : pieces_)
        mirror(piece.residues);
    for (Remark& remark : remarks_) {
        mirror(remark.residues);
        if (remark.kind == Remark::Kind::Front || remark.kind == Remark::Kind::Back)
            remark.kind = remark.kind == Remark::Kind::Front ? Remark::Kind::Back : Remark::Kind::Front;
    }
}

std::optional<Fault> Chain::check() const
{
    const auto hasGroup = [this](Remark::Kind end) {
        return std::ranges::any_of(
            remarks_, [&](const Remark& known) { return known.kind == end && known.feature.key.present(); });
    };
    Position lastLink = -1;
    for (const Remark& remark : remarks_) {
        if ((remark.kind == Remark::Kind::Front && remark.role == Token::Role::Back) ||
            (remark.kind == Remark::Kind::Back && remark.role == Token::Role::Front))
            return Fault{Fault::Kind::WrongEnd, remark.text};
        // An end that has a group is not free, and the NH2 of NH2-PEG-YGGFL is part of that group.
        const bool onEnd = remark.kind == Remark::Kind::Front || remark.kind == Remark::Kind::Back;
        if (onEnd && !remark.feature.key.present() && hasGroup(remark.kind))
            return Fault{Fault::Kind::WrongEnd, remark.text};
        if (remark.kind == Remark::Kind::Residues && remark.residues.empty())
            return Fault{Fault::Kind::BareBrackets, remark.text};
        if (remark.kind != Remark::Kind::Link)
            continue;
        const Position at = remark.residues.begin;
        const bool dangles =
            (at == 0 && !hasGroup(Remark::Kind::Front)) || (at == size() && !hasGroup(Remark::Kind::Back));
        if (dangles || (std::exchange(lastLink, at) == at && at != 0 && at != size()))
            return Fault{Fault::Kind::Link, remark.text};
    }
    return std::nullopt;
}

/// A modified base that names no sugar has that of the unmarked bases, or failing those of its neighbour.
void Chain::settleSugars(Molecule open)
{
    const Sugar unmarked = open == Molecule::Rna ? Sugar::Rna : Sugar::Dna;
    const auto named = std::ranges::find_if(sugars_, [](Sugar sugar) { return sugar >= Sugar::Dna; });
    const bool followsNeighbour =
        named != sugars_.end() && std::ranges::none_of(sugars_, [](Sugar sugar) { return sugar <= Sugar::Open; });
    Sugar neighbour = followsNeighbour ? *named : unmarked;
    for (Sugar& sugar : sugars_) {
        sugar = sugar >= Sugar::Dna ? sugar : followsNeighbour ? neighbour : unmarked;
        neighbour = sugar;
    }
}

/// ¶19, unless a modification already names the base.
void Chain::describeUnusualBases(bool tIsUracil)
{
    const auto isUnusual = [&](Position at) {
        return sugars_[at] == Sugar::Dna ? toUpper(symbols_[at]) == 'U' : toUpper(symbols_[at]) == 'T' && !tIsUracil;
    };
    std::vector<bool> named;
    for (Position at = 0; at < size(); ++at) {
        if (!isUnusual(at))
            continue;
        if (named.empty()) {
            named.resize(size());
            for (const Remark& remark : remarks_)
                std::fill_n(named.begin() + remark.residues.begin, remark.residues.size(), true);
        }
        Position end = at;
        while (end < size() && isUnusual(end) && !named[end] && sugars_[end] == sugars_[at])
            ++end;
        if (end > at)
            describe({at, end}, modifiedBase("", sugars_[at] == Sugar::Dna ? "uracil" : "thymine"), textOf(at));
        at = std::max(at, end - 1);
    }
}

void Chain::addSegments(Reading& reading) const
{
    const auto differs = [](Sugar sugar) { return [sugar](Sugar other) { return other != sugar; }; };
    reading.hybrid = std::ranges::any_of(sugars_, differs(sugars_.front()));
    reading.molecule = reading.hybrid || sugars_.front() == Sugar::Dna ? Molecule::Dna : Molecule::Rna;
    for (auto from = sugars_.begin(); reading.hybrid && from != sugars_.end();) {
        const auto to = std::find_if(from, sugars_.end(), differs(*from));
        reading.features.push_back(notedFeature("misc_feature",
                                                locationOf({from - sugars_.begin(), to - sugars_.begin()}),
                                                *from == Sugar::Dna ? "DNA" : "RNA"));
        from = to;
    }
}

void Chain::place(Remark& remark) const
{
    const Position at = remark.residues.begin;
    if (remark.kind == Remark::Kind::Residues) {
        remark.feature.location = locationOf(remark.residues);
    } else if (at > 0 && at < size()) {
        remark.feature.location = std::to_string(at) + '^' + std::to_string(at + 1);
    } else {
        const std::string end = protein_ ? (at == 0 ? "N-terminal " : "C-terminal ") : (at == 0 ? "5' " : "3' ");
        Text& note = remark.feature.qualifiers.front().value;
        note = remark.kind == Remark::Kind::Link ? note.str() + " to the " + end + "group" : end + note.str();
        remark.feature.location = std::to_string(std::max<Position>(at, 1));
    }
}

Reading Chain::finish(Molecule open, bool tIsUracil) &&
{
    Reading reading{Molecule::Protein};
    if (!protein_) {
        settleSugars(open);
        describeUnusualBases(tIsUracil);
        addSegments(reading);
    }
    const auto order = [](const Remark& remark) { return std::pair(remark.residues.begin, remark.residues.end); };
    if (!std::ranges::is_sorted(remarks_, {}, order))
        std::ranges::stable_sort(remarks_, {}, order);
    reading.features.reserve(reading.features.size() + remarks_.size());
    reading.pieces = std::move(pieces_);
    const std::size_t residuePieces = reading.pieces.size();
    std::size_t next = 0;
    for (Remark& remark : remarks_) {
        if (!remark.feature.key.present())
            continue;
        place(remark);
        while (next < residuePieces && reading.pieces[next].residues.begin < remark.residues.begin)
            ++next;
        const auto index = static_cast<int>(reading.features.size());
        if (next < residuePieces && reading.pieces[next].text == remark.text && reading.pieces[next].feature < 0)
            reading.pieces[next].feature = index;
        else
            reading.pieces.push_back({remark.text, remark.residues, index});
        reading.features.push_back(std::move(remark.feature));
    }
    reading.residues = std::move(symbols_);
    for (char& symbol : reading.residues)
        symbol = protein_ ? toUpper(symbol) : toLower(symbol) == 'u' ? 't' : toLower(symbol);
    return reading;
}

} // namespace st26
