#pragma once

#include "core/notation/attempt.h"

namespace st26 {

/// HELM, the notation of the Pistoia Alliance: RNA1{m(A)[sp].d(T)}$$$$ and PEPTIDE1{H.[Aib].E.G}$$$$.

bool isHelm(std::string_view text);
/// `own` may add amino acids.
Attempt attemptHelm(const PlainText& text, const Legend* own);

} // namespace st26
