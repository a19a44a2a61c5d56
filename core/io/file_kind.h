#pragma once

#include "core/base/message.h"

namespace st26 {

enum class FileKind : std::uint8_t {
    Empty,
    Xml,
    St25,
    Fasta,
    MultiSequence,
    GenBank,
    Embl,
    SnapGene,
    Pdf,
    Zip,
    Gzip,
    OldOffice,
    Rtf,
    Binary,
    Text,
};

/// Judges by content. Text must be decoded first; a binary format shows in the bytes as they are.
FileKind kindOfFile(std::string_view content);
bool isBinary(FileKind kind);

/// What such a file is, and what to do with it, for someone who took it for an ST.26 listing.
Message adviceFor(FileKind kind);

/// Judges by how the file begins. One that cannot be read counts as empty.
FileKind kindOfFileAt(const QString& path);

} // namespace st26
