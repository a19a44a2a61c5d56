#include "tests/support/office_text.h"
#include "core/base/strings.h"
#include "core/io/zip_archive.h"

namespace st26 {

namespace {

constexpr const char* schemas = "http://schemas.openxmlformats.org/";

std::string quoted(const std::string& text)
{
    return replaced(replaced(replaced(text, "&", "&amp;"), "<", "&lt;"), ">", "&gt;");
}

std::string wrapped(const std::string& name, const std::string& content)
{
    return content.empty() ? "" : "<w:" + name + '>' + content + "</w:" + name + '>';
}

std::string relations(const std::map<std::string, std::string>& targets)
{
    std::string xml = std::string("<Relationships xmlns=\"") + schemas + "package/2006/relationships\">";
    for (const auto& [type, target] : targets)
        xml += "<Relationship Id=\"" + type + "\" Type=\"" + schemas + "officeDocument/2006/relationships/" + type +
               "\" Target=\"" + target + "\"/>";
    return xml + "</Relationships>";
}

std::string types(const std::map<std::string, std::string>& parts)
{
    std::string xml =
        std::string("<Types xmlns=\"") + schemas +
        R"(package/2006/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>)";
    for (const auto& [name, type] : parts)
        xml += "<Override PartName=\"/" + name + "\" ContentType=\"application/vnd.openxmlformats-officedocument." +
               type + "+xml\"/>";
    return xml + "</Types>";
}

} // namespace

std::string run(const std::string& text, const std::string& properties)
{
    const std::string open = R"(<w:t xml:space="preserve">)";
    return "<w:r>" + wrapped("rPr", properties) + open + replaced(quoted(text), "\n", "</w:t><w:br/>" + open) +
           "</w:t></w:r>";
}

std::string para(const std::string& content, const std::string& properties)
{
    return "<w:p>" + wrapped("pPr", properties) +
           (content.starts_with("<w:") || content.empty() ? content : run(content)) + "</w:p>";
}

std::string inList(int list, int level)
{
    return "<w:numPr><w:ilvl w:val=\"" + std::to_string(level) + "\"/><w:numId w:val=\"" + std::to_string(list) +
           "\"/></w:numPr>";
}

std::string cell(const std::string& content, const std::string& properties)
{
    return "<w:tc>" + wrapped("tcPr", properties) + (content.starts_with("<w:p>") ? content : para(content)) +
           "</w:tc>";
}

std::string row(const std::vector<std::string>& cells)
{
    std::string xml = "<w:tr>";
    for (const std::string& one : cells)
        xml += one.starts_with("<w:tc>") ? one : cell(one);
    return xml + "</w:tr>";
}

std::string table(const std::vector<std::string>& rows)
{
    std::string xml = "<w:tbl><w:tblPr/><w:tblGrid>";
    for (std::size_t at = 0; (at = rows.back().find("<w:tc>", at + 1)) != std::string::npos;)
        xml += R"(<w:gridCol w:w="1200"/>)";
    xml += "</w:tblGrid>";
    for (const std::string& one : rows)
        xml += one;
    return xml + "</w:tbl>";
}

std::string listOf(int id, const std::vector<std::string>& labels, const std::string& format, int start)
{
    const std::string name = std::to_string(id);
    std::string xml = "<w:abstractNum w:abstractNumId=\"" + name + "\">";
    for (std::size_t level = 0; level < labels.size(); ++level)
        xml += "<w:lvl w:ilvl=\"" + std::to_string(level) + "\"><w:start w:val=\"" + std::to_string(start) +
               "\"/><w:numFmt w:val=\"" + format + "\"/><w:lvlText w:val=\"" + labels[level] + "\"/></w:lvl>";
    return xml + "</w:abstractNum><w:num w:numId=\"" + name + "\"><w:abstractNumId w:val=\"" + name + "\"/></w:num>";
}

std::string docx(const std::string& body, const std::map<std::string, std::string>& parts)
{
    const auto root = [](const std::string& name, const std::string& content) {
        return R"(<?xml version="1.0" encoding="UTF-8"?><w:)" + name + " xmlns:w=\"" + schemas +
               "wordprocessingml/2006/main\">" + content + "</w:" + name + '>';
    };
    std::map<std::string, std::string> members{
        {"_rels/.rels", relations({{"officeDocument", "word/document.xml"}})},
        {"word/document.xml", root("document", "<w:body>" + body + "</w:body>")}};
    std::map<std::string, std::string> kinds{{"word/document.xml", "wordprocessingml.document.main"}};
    std::map<std::string, std::string> targets;
    for (const auto& [name, content] : parts) {
        // Every definition must come before the first list.
        std::string first;
        std::string rest = content;
        for (std::size_t at = 0; (at = rest.find("<w:abstractNum ")) != std::string::npos;) {
            const std::size_t size = rest.find("</w:abstractNum>") + 16 - at;
            first += rest.substr(at, size);
            rest.erase(at, size);
        }
        members["word/" + name + ".xml"] = root(name, first + rest);
        kinds["word/" + name + ".xml"] = "wordprocessingml." + name;
        targets[name] = name + ".xml";
    }
    members["word/_rels/document.xml.rels"] = relations(targets);
    members["[Content_Types].xml"] = types(kinds);
    return withMembers({}, members);
}

std::string xlsx(const std::vector<std::vector<std::string>>& rows, const std::string& after, const std::string& before)
{
    const std::string space = std::string(" xmlns=\"") + schemas + "spreadsheetml/2006/main\"";
    std::string sheet = "<worksheet" + space + '>' + before + "<sheetData>";
    for (std::size_t r = 0; r < rows.size(); ++r) {
        sheet += "<row r=\"" + std::to_string(r + 1) + "\">";
        for (std::size_t c = 0; c < rows[r].size(); ++c) {
            const std::string& text = rows[r][c];
            const std::string open =
                "<c r=\"" + std::string(1, static_cast<char>('A' + c)) + std::to_string(r + 1) + '"';
            sheet += text.starts_with("<c") ? text
                     : text.empty()         ? open + "/>"
                     : allDigits(text)
                         ? open + "><v>" + text + "</v></c>"
                         : open + R"( t="inlineStr"><is><t xml:space="preserve">)" + quoted(text) + "</t></is></c>";
        }
        sheet += "</row>";
    }
    return withMembers(
        {},
        {{"[Content_Types].xml",
          types({{"xl/workbook.xml", "spreadsheetml.sheet.main"}, {"xl/sheet.xml", "spreadsheetml.worksheet"}})},
         {"_rels/.rels", relations({{"officeDocument", "xl/workbook.xml"}})},
         {"xl/_rels/workbook.xml.rels", relations({{"worksheet", "sheet.xml"}})},
         {"xl/workbook.xml",
          "<workbook" + space + " xmlns:r=\"" + schemas +
              R"(officeDocument/2006/relationships"><sheets><sheet name="Data" sheetId="1" r:id="worksheet"/></sheets></workbook>)"},
         {"xl/sheet.xml", sheet + "</sheetData>" + after + "</worksheet>"}});
}

} // namespace st26
