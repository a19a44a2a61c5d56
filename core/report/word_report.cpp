#include "core/report/word_report.h"

#include "core/io/zip_archive.h"

#include <QStringList>

namespace st26 {
namespace {

using Style = Paragraph::Style;

constexpr std::string_view declaration = R"(<?xml version="1.0" encoding="UTF-8" standalone="yes"?>)";
constexpr std::string_view schemas = "http://schemas.openxmlformats.org/";

std::string wordPart(const std::string& root, const std::string& content)
{
    return std::string(declaration) + "<w:" + root + " xmlns:w=\"" + std::string(schemas) +
           "wordprocessingml/2006/main\" xmlns:r=\"" + std::string(schemas) + "officeDocument/2006/relationships\">" +
           content + "</w:" + root + '>';
}

std::string runOf(QString text, const std::string& properties = {})
{
    for (QChar& c : text) {
        if ((c.unicode() < 0x20 && c != '\n' && c != '\t') || c.unicode() >= 0xFFFE)
            c = QChar::ReplacementCharacter;
    }
    const QString open = R"(<w:t xml:space="preserve">)";
    return "<w:r><w:rPr>" + properties + "</w:rPr>" +
           (open + text.toHtmlEscaped().replace('\n', "</w:t><w:br/>" + open).replace('\t', "</w:t><w:tab/>" + open))
               .toStdString() +
           "</w:t></w:r>";
}

std::string wordParagraph(const std::string& style, const std::string& runs)
{
    return "<w:p><w:pPr><w:pStyle w:val=\"" + style + "\"/></w:pPr>" + runs + "</w:p>";
}

std::string styles()
{
    const auto style = [](const std::string& id, const std::string& name, const std::string& paragraph,
                          const std::string& run) {
        return R"(<w:style w:type="paragraph" w:styleId=")" + id + R"("><w:name w:val=")" + name +
               R"("/><w:qFormat/><w:pPr>)" + paragraph + "</w:pPr><w:rPr>" + run + "</w:rPr></w:style>";
    };
    const std::string hanging = R"(<w:ind w:left="2880" w:hanging="2880"/>)";
    return wordPart(
        "styles",
        R"(<w:docDefaults><w:rPrDefault><w:rPr><w:rFonts w:ascii="Times New Roman" w:hAnsi="Times New Roman"/>)"
        R"(<w:sz w:val="24"/><w:lang w:val="en-US"/></w:rPr></w:rPrDefault></w:docDefaults>)" +
            style("Title", "Title", R"(<w:spacing w:after="240"/><w:jc w:val="center"/>)",
                  R"(<w:b/><w:sz w:val="28"/>)") +
            style("Heading1", "heading 1",
                  R"(<w:keepNext/><w:spacing w:before="300" w:after="80"/><w:outlineLvl w:val="0"/>)", "<w:b/>") +
            style("BodyText", "Body Text", R"(<w:spacing w:before="120"/>)", "") +
            style("Field", "Field", R"(<w:spacing w:before="40"/>)" + hanging, "") +
            style("Item", "Item", R"(<w:keepNext/><w:spacing w:before="200"/>)" + hanging, "") +
            style("Detail", "Detail", R"(<w:spacing w:before="60"/><w:ind w:left="2880" w:hanging="2600"/>)", "") +
            style("Residues", "Residues", "",
                  R"(<w:rFonts w:ascii="Courier New" w:hAnsi="Courier New"/><w:noProof/><w:sz w:val="20"/>)") +
            style("Footer", "footer", R"(<w:tabs><w:tab w:val="right" w:pos="9360"/></w:tabs>)",
                  R"(<w:sz w:val="20"/>)"));
}

/// Each is a kind and a target. The kind serves as the id.
std::string relationships(std::initializer_list<std::pair<const char*, const char*>> targets)
{
    std::string xml =
        std::string(declaration) + "<Relationships xmlns=\"" + std::string(schemas) + "package/2006/relationships\">";
    for (const auto& [kind, target] : targets)
        xml.append("<Relationship Id=\"")
            .append(kind)
            .append("\" Type=\"")
            .append(schemas)
            .append("officeDocument/2006/relationships/")
            .append(kind)
            .append("\" Target=\"")
            .append(target)
            .append("\"/>");
    return xml + "</Relationships>";
}

std::string contentTypes()
{
    std::string xml =
        std::string(declaration) + "<Types xmlns=\"" + std::string(schemas) +
        R"(package/2006/content-types"><Default Extension="xml" ContentType="application/xml"/>)"
        R"(<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>)";
    for (const auto& [part, type] :
         {std::pair("document", "document.main"), {"styles", "styles"}, {"footer", "footer"}})
        xml.append(R"(<Override PartName="/word/)")
            .append(part)
            .append(R"(.xml" ContentType="application/vnd.openxmlformats-officedocument.wordprocessingml.)")
            .append(type)
            .append("+xml\"/>");
    return xml + "</Types>";
}

} // namespace

std::string docxOf(const Paragraphs& report)
{
    const std::map<Style, std::string> ids{
        {Style::Title, "Title"}, {Style::Heading, "Heading1"}, {Style::Body, "BodyText"}, {Style::Field, "Field"},
        {Style::Item, "Item"},   {Style::Detail, "Detail"},    {Style::Fixed, "Residues"}};
    std::string body;
    std::string footer;
    report([&](const Paragraph& paragraph) {
        if (paragraph.style == Style::Title)
            footer = runOf(paragraph.running + "\tPage ") +
                     R"(<w:fldSimple w:instr="PAGE"><w:r><w:t>1</w:t></w:r></w:fldSimple>)";
        body += wordParagraph(ids.at(paragraph.style),
                              (paragraph.labelled()
                                   ? runOf(paragraph.label + '\t', paragraph.style == Style::Detail ? "" : "<w:b/>")
                                   : "") +
                                  runOf(paragraph.text));
    });
    body +=
        R"(<w:sectPr><w:footerReference w:type="default" r:id="footer"/><w:pgSz w:w="12240" w:h="15840"/>)"
        R"(<w:pgMar w:top="1440" w:right="1440" w:bottom="1440" w:left="1440" w:header="720" w:footer="720" w:gutter="0"/></w:sectPr>)";
    return withMembers(
        {}, {{"[Content_Types].xml", contentTypes()},
             {"_rels/.rels", relationships({{"officeDocument", "word/document.xml"}})},
             {"word/_rels/document.xml.rels", relationships({{"styles", "styles.xml"}, {"footer", "footer.xml"}})},
             {"word/document.xml", wordPart("document", "<w:body>" + body + "</w:body>")},
             {"word/styles.xml", styles()},
             {"word/footer.xml", wordPart("ftr", wordParagraph("Footer", footer))}});
}

} // namespace st26
