#pragma once

#include "core/rules/rule.h"

/// The checks of the rules location-syntax and location-range.
namespace st26 {

void checkLocationSyntax(const FeatureFacts& feature, Reporter& out);
void checkLocationRange(const FeatureFacts& feature, Reporter& out);
void checkQualifierRange(const QualifierFacts& qualifier, Reporter& out);

} // namespace st26
