#pragma once

#include "core/io/digest.h"
#include "core/io/files.h"
#include "core/model/listing.h"

/// Writes a listing as ST.26 XML (¶39–41): UTF-8, one element a line, indented with tabs.
namespace st26 {

constexpr std::string_view xmlDeclaration = R"(<?xml version="1.0" encoding="UTF-8"?>)";

struct Doctype {
    std::string publicId;
    std::string systemId;

    std::string declaration() const;
};

/// The DOCTYPE of a dtdVersion from V1_0 to V1_3; for anything else, that of V1_3.
Doctype doctypeOf(std::string_view dtdVersion);

void writeListing(const Listing& listing, const ByteSink& sink, const Progress& progress = {});
std::string toXml(const Listing& listing);
/// Replaces the file atomically.
FileDigest saveListing(const Listing& listing, const QString& path, const Progress& progress = {});

} // namespace st26
