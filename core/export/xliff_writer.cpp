#include "core/export/xliff_writer.h"
#include "core/edit/free_text.h"
#include "core/xml/escaping.h"
#include "core/xml/writer.h"

namespace st26 {

void writeXliff(const Listing& listing, const ByteSink& sink)
{
    const std::string_view language = (*listing.header)[Part::NonEnglishLanguage].trimmed();
    sink(std::string(xmlDeclaration) +
         "\n<xliff version=\"1.2\" xmlns=\"urn:oasis:names:tc:xliff:document:1.2\">\n\t<file "
         "original=\"ST26SequenceListing\" datatype=\"plaintext\" source-language=\"en\"" +
         (language.empty() ? "" : " target-language=\"" + escaped(language, true) + '"') + ">\n\t\t<body>\n");
    for (const Address& place : freeTextsOf(listing)) {
        const Qualifier& qualifier = listing.sequence(place.sequence).features[place.feature].qualifiers[place.item];
        sink("\t\t\t<trans-unit id=\"" + escaped(qualifier.id.trimmed(), true) + "\">\n\t\t\t\t<source>" +
             escaped(qualifier.value.trimmed()) + "</source>\n" +
             (qualifier.nonEnglish.blank()
                  ? ""
                  : "\t\t\t\t<target>" + escaped(qualifier.nonEnglish.trimmed()) + "</target>\n") +
             "\t\t\t\t<note>SEQ ID NO " + escaped(listing.entries[place.sequence].number.trimmed()) + ", " +
             escaped(qualifier.name.trimmed()) + "</note>\n\t\t\t</trans-unit>\n");
    }
    sink("\t\t</body>\n\t</file>\n</xliff>\n");
}

} // namespace st26
