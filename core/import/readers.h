#pragma once

#include "core/import/importer.h"

namespace st26 {

/// One reader for each format, defined in the file of its name. Text is UTF-8 with LF for every line end.

void readFasta(std::string_view text, Importer& importer);
/// WIPO Sequence's "<name; type; organism>" headers.
void readMultiSequence(std::string_view text, Importer& importer);
void readRawResidues(std::string_view text, bool linePerSequence, Importer& importer);
/// GenBank, GenPept, EMBL and UniProt.
void readFlatFile(std::string_view text, Importer& importer);
void readSnapGene(std::string_view bytes, Importer& importer);
void readSt25(std::string_view text, Importer& importer);

} // namespace st26
