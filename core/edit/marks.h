#pragma once

#include "core/edit/draft.h"

namespace st26 {

/// Describing residues as the harder paragraphs of the standard ask.

enum class Mark : std::uint8_t {
    /// ¶17–19 for nucleotides, ¶30 for amino acids.
    Modified,
    PostTranslational,
    DAminoAcid,
    /// ¶21, ¶32. The only mark that changes the residues: they become n or X.
    Unknown,
    /// ¶96.
    Variant,
    ArtificialVariant,
    SpliceVariant,
    /// ¶55.
    DnaSegment,
    RnaSegment,
};

/// `text` names the modification, or gives the variant: bases that replace the span, or else words for a note.
/// Throws Failure if the mark cannot apply.
void markResidues(Draft& draft, int sequence, Span span, Mark mark, std::string_view text = {});

/// Describes each residue that is `symbol` and is not yet described so; neighbours share a feature (¶22, ¶34).
void markEvery(Draft& draft, int sequence, char symbol, std::string_view modification);

} // namespace st26
