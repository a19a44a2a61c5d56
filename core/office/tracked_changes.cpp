#include "core/office/tracked_changes.h"
#include "core/base/strings.h"
#include "core/io/decoding.h"
#include "core/io/zip_archive.h"
#include "core/xml/escaping.h"
#include <QDateTime>

namespace st26 {

namespace {

/// A piece of markup in XML that is known to be well-formed.
struct Tag {
    enum class Kind : std::uint8_t { Start, Empty, End, Other };

    Kind kind;
    std::size_t begin;
    std::size_t end;
    std::string_view name{};

    std::string_view prefix() const { return name.substr(0, name.find(':') + 1); }
    std::string_view local() const { return name.substr(prefix().size()); }
};

/// The first at or after `from`; nothing at the end.
std::optional<Tag> tagAt(std::string_view xml, std::size_t from)
{
    const std::size_t begin = xml.find('<', from);
    if (begin == std::string_view::npos || begin + 1 == xml.size())
        return std::nullopt;
    const std::string_view rest = xml.substr(begin);
    if (rest[1] == '!' || rest[1] == '?') {
        const std::string_view close = rest[1] == '?'             ? "?>"
                                       : rest.starts_with("<!--") ? "-->"
                                       : rest.starts_with("<![")  ? "]]>"
                                                                  : ">";
        return Tag{Tag::Kind::Other, begin,
                   begin + std::min(rest.find(close, 2), rest.size() - close.size()) + close.size()};
    }
    std::size_t at = 1;
    while (at + 1 < rest.size() && !isSpace(rest[at]) && rest[at] != '>' && (rest[at] != '/' || at == 1))
        ++at;
    const std::size_t nameBegin = rest[1] == '/' ? 2 : 1;
    const std::string_view name = rest.substr(nameBegin, at - nameBegin);
    for (char quote = '\0'; at + 1 < rest.size() && (quote != '\0' || rest[at] != '>'); ++at)
        quote = quote == rest[at] ? '\0' : quote == '\0' && (rest[at] == '"' || rest[at] == '\'') ? rest[at] : quote;
    return Tag{rest[1] == '/'        ? Tag::Kind::End
               : rest[at - 1] == '/' ? Tag::Kind::Empty
                                     : Tag::Kind::Start,
               begin, begin + at + 1, name};
}

/// The end of the element that this tag opens.
std::size_t endOf(std::string_view xml, Tag tag)
{
    for (int depth = tag.kind == Tag::Kind::Start ? 1 : 0; depth > 0;) {
        tag = tagAt(xml, tag.end).value_or(Tag{Tag::Kind::End, xml.size(), xml.size()});
        depth += tag.kind == Tag::Kind::Start ? 1 : tag.kind == Tag::Kind::End ? -1 : 0;
    }
    return tag.end;
}

/// One more than any id of a change, bookmark or comment.
std::int64_t nextIdIn(std::string_view xml)
{
    std::int64_t next = 1;
    for (std::size_t at = xml.find(":id="); at != std::string_view::npos; at = xml.find(":id=", at + 1)) {
        const std::string_view value = xml.substr(std::min(at + 5, xml.size()), 9);
        next = std::max(next, parseCount(value.substr(0, value.find_first_of("\"'"))).value_or(0) + 1);
    }
    return next;
}

class PartWriter {
public:
    PartWriter(std::string_view xml, std::int64_t& nextId) : xml_(xml), nextId_(nextId) {}

    /// The insertions are in the order of the document.
    std::string write(std::span<const Insertion> insertions)
    {
        std::size_t at = 0;
        for (int element = -1; !insertions.empty();) {
            const std::optional<Tag> tag = tagAt(xml_, at);
            if (!tag)
                throw Failure(Message::tr("The citations cannot be placed in this document. Save it again in Word."));
            at = tag->end;
            element += tag->kind <= Tag::Kind::Empty ? 1 : 0;
            if (tag->kind <= Tag::Kind::Empty && element == insertions[0].element && open_.size() > 1) {
                const auto count =
                    std::ranges::find_if(insertions, [&](const Insertion& one) { return one.element != element; }) -
                    insertions.begin();
                insert(*tag, insertions.first(count));
                insertions = insertions.subspan(count);
            }
            if (tag->kind == Tag::Kind::Start)
                open_.push_back(*tag);
            else if (tag->kind == Tag::Kind::End && !open_.empty())
                open_.pop_back();
        }
        copyUpTo(xml_.size());
        return std::move(out_);
    }

private:
    std::string_view textOf(const Tag& tag) const { return xml_.substr(tag.begin, tag.end - tag.begin); }

    void copyUpTo(std::size_t end)
    {
        if (end > copied_)
            out_ += xml_.substr(copied_, end - copied_);
        copied_ = std::max(copied_, end);
    }

    /// A copy of a tracked change needs an id of its own.
    std::string withNewId(std::string_view markup)
    {
        const std::size_t at = markup.find(":id=");
        const std::size_t end = at == std::string_view::npos ? at : markup.find_first_of("\"'", at + 5);
        return end == std::string_view::npos ? std::string(markup)
                                             : std::string(markup.substr(0, at + 5)) + std::to_string(nextId_++) +
                                                   std::string(markup.substr(end));
    }

    std::string_view propertiesOf(const Tag& run) const
    {
        const std::optional<Tag> first = tagAt(xml_, run.end);
        return first && first->local() == "rPr" ? xml_.substr(first->begin, endOf(xml_, *first) - first->begin) : "";
    }

    /// A citation is set as its sequence is, but on the line, in a font that has letters, and as no change of format.
    static std::string forCitation(std::string_view properties)
    {
        std::string kept;
        std::size_t at = 0;
        while (const std::optional<Tag> tag = tagAt(properties, at)) {
            const bool child = at > 0 && tag->kind <= Tag::Kind::Empty;
            at = child ? endOf(properties, *tag) : tag->end;
            const std::string_view markup = properties.substr(tag->begin, at - tag->begin);
            if (tag->local() != "vertAlign" && tag->local() != "rPrChange" && !contains(markup, "Symbol"))
                kept += markup;
        }
        return kept;
    }

    static std::string textElement(const std::string& prefix, const QString& text)
    {
        return text.isEmpty()
                   ? ""
                   : '<' + prefix + "t xml:space=\"preserve\">" + escaped(text.toStdString()) + "</" + prefix + "t>";
    }

    /// Ends the run, and any tracked change that it is in, and adds the insertion. Returns what begins them again.
    std::string interrupt(const Insertion& insertion)
    {
        const Tag& run = open_.back();
        const Tag& parent = open_[open_.size() - 2];
        const std::string w(run.prefix());
        const bool tracked = parent.local() == "ins" || parent.local() == "moveTo";
        // Attributes need a prefix, even where elements have none.
        const std::string own = w.empty() ? "w:" : w;
        const std::string_view properties = propertiesOf(run);
        out_ += "</" + w + "r>" + (tracked ? "</" + std::string(parent.name) + '>' : "") + '<' + w + "ins" +
                (w.empty() ? R"( xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main" )" : " ") +
                own + "id=\"" + std::to_string(nextId_++) + "\" " + own + "author=\"ST26 Editor\" " + own + "date=\"" +
                now_ + "\"><" + w + "r>" + forCitation(properties) + textElement(w, insertion.text) + "</" + w +
                "r></" + w + "ins>";
        return (tracked ? withNewId(textOf(parent)) : "") + std::string(textOf(run)) + withNewId(properties);
    }

    void insert(const Tag& element, std::span<const Insertion> insertions)
    {
        const std::size_t end = endOf(xml_, element);
        const std::string w(element.prefix());
        QString text;
        if (element.local() == "t") {
            const std::string_view markup = xml_.substr(element.begin, end - element.begin);
            QXmlStreamReader reader(QByteArray(markup.data(), std::ssize(markup)));
            reader.setNamespaceProcessing(false);
            reader.readNextStartElement();
            text = textWithin(reader);
        }
        const bool whole = insertions[0].offset >= text.size();
        copyUpTo(whole ? end : element.begin);
        copied_ = end;
        qsizetype done = whole ? text.size() : 0;
        std::string resumption;
        for (const Insertion& insertion : insertions) {
            out_ += resumption + textElement(w, text.mid(done, std::max<qsizetype>(0, insertion.offset - done)));
            done = std::max<qsizetype>(done, insertion.offset);
            resumption = interrupt(insertion);
        }
        // What would be an empty run is not begun.
        const std::optional<Tag> next = tagAt(xml_, end);
        if (done >= text.size() && next && next->kind == Tag::Kind::End && resumption.starts_with(textOf(open_.back())))
            copied_ = next->end;
        else
            out_ += resumption + textElement(w, text.mid(done));
    }

    std::string_view xml_;
    std::int64_t& nextId_;
    std::string now_ = QDateTime::currentDateTimeUtc().toString(Qt::ISODate).toStdString();
    std::vector<Tag> open_;
    std::string out_;
    std::size_t copied_ = 0;
};

std::string inUtf8(const QByteArray& bytes)
{
    std::string xml = bytes.toStdString();
    const std::string_view declared = declaredEncodingOf(xml);
    if (wideEncodingOf(xml).empty() && (declared.empty() || namesUtf8(declared)))
        return xml;
    xml = decode(std::move(xml)).text;
    const std::string_view name = declaredEncodingOf(xml);
    return name.empty() ? xml : xml.replace(name.data() - xml.data(), name.size(), "UTF-8");
}

} // namespace

std::optional<Insertion> insertionAt(const Cell& cell, qsizetype end, const QString& text)
{
    if (!cell.origin)
        return std::nullopt;
    const auto after = std::ranges::lower_bound(cell.origin->anchors, end, {}, &Anchor::at);
    if (after == cell.origin->anchors.begin() || after[-1].element < 0)
        return std::nullopt;
    return Insertion{cell.origin->part, after[-1].element, static_cast<int>(after[-1].skip + end - after[-1].at), text};
}

std::string withInsertions(std::string_view docx, const Content& content, std::vector<Insertion> insertions)
{
    if (insertions.empty())
        return std::string(docx);
    std::ranges::stable_sort(insertions, {},
                             [](const Insertion& one) { return std::tuple(one.part, one.element, one.offset); });
    ZipArchive archive(docx);
    std::vector<std::string> parts;
    std::int64_t nextId = 1;
    for (const std::string& name : content.parts)
        nextId = std::max(nextId, nextIdIn(parts.emplace_back(inUtf8(archive.read(name)))));
    std::map<std::string, std::string> changed;
    for (int part = 0; part < std::ssize(parts); ++part) {
        if (const auto own = std::ranges::equal_range(insertions, part, {}, &Insertion::part); !own.empty())
            changed[content.parts[part]] = PartWriter(parts[part], nextId).write(own);
    }
    return withMembers(docx, changed);
}

} // namespace st26
