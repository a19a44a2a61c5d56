#include "core/xml/malformation.h"

#include "core/base/strings.h"
#include "core/io/file_kind.h"

#include <libxml/HTMLparser.h>
#include <map>

namespace st26 {
namespace {

constexpr std::size_t none = std::string_view::npos;

bool startsName(char c)
{
    return isLetter(c) || c == '_' || c == ':' || !isAscii(c);
}

bool continuesName(char c)
{
    return startsName(c) || isDigit(c) || c == '-' || c == '.';
}

std::optional<Part> elementNamed(std::string_view name)
{
    static const auto byName = [] {
        std::map<std::string_view, Part> map;
        for (std::size_t i = 0; i < partCount; ++i) {
            if (const auto part = static_cast<Part>(i); kindOf(part) != PartKind::Attribute)
                map.emplace(xmlName(part), part);
        }
        return map;
    }();
    const auto found = byName.find(name);
    return found == byName.end() ? std::nullopt : std::optional(found->second);
}

/// Walks the tags of a text that is not well-formed, knowing which elements of a listing hold text and which hold
/// others. It stops at the first fault of structure; faults of single characters are collected.
class Scanner {
public:
    explicit Scanner(std::string_view text) : text_(text) {}

    std::optional<Malformation> scan()
    {
        while (at_ < text_.size() && !stopped_) {
            if (text_[at_] == '<')
                markup();
            else
                character();
        }
        if (!stopped_ && !open_.empty())
            cutOff(text_.size());
        return std::move(first_);
    }

    /// Where the fault shows, which is where a parser would stop.
    std::size_t noticedAt() const { return noticedAt_; }

private:
    enum class Slip : std::uint8_t { Structure, Ampersand, Entity, LessThan, Control, CdataEnd };
    struct Element {
        std::string_view name;
        std::optional<Part> part;
        std::size_t start;
        std::size_t content;
        /// The first child that the DTD does not allow in it but does allow further out.
        std::size_t firstOutsider = none;

        bool leaf() const { return part && kindOf(*part) == PartKind::Leaf; }
    };

    std::string_view nameAt(std::size_t at) const
    {
        std::size_t end = std::min(at, text_.size());
        while (end < text_.size() && (end == at ? startsName(text_[end]) : continuesName(text_[end])))
            ++end;
        return end > at ? text_.substr(at, end - at) : std::string_view();
    }
    bool ahead(std::string_view token) const { return text_.substr(at_).starts_with(token); }
    Line lineOf(std::size_t offset) const { return malformationAt(text_, offset, {}).line; }

    void report(Slip slip, std::size_t offset, Message message, Message title = {}, std::optional<TextPatch> patch = {})
    {
        stopped_ = slip == Slip::Structure;
        if (!first_) {
            first_ = malformationAt(text_, offset, std::move(message));
            firstSlip_ = slip;
            noticedAt_ = at_;
            if (patch)
                first_->repair = TextRepair{std::move(title), {std::move(*patch)}};
        } else if (slip == firstSlip_ && patch && first_->repair) {
            first_->repair->patches.push_back(std::move(*patch));
        }
    }

    void character()
    {
        const char c = text_[at_];
        if (open_.empty() && !isSpace(c))
            return outside();
        if (c == '&')
            reference();
        else if (static_cast<unsigned char>(c) < 0x20 && !isSpace(c))
            report(Slip::Control, at_,
                   Message::tr("The invisible control character %1 is not allowed in XML.").with(codePointName(c)),
                   Message::tr("Replace each control character by a space"), TextPatch{at_, 1, " "});
        else if (c == ']' && ahead("]]>"))
            report(Slip::CdataEnd, at_ + 2, Message::tr("In a value, > must be written &gt;."),
                   Message::tr("Write it as &gt;"), TextPatch{at_ + 2, 1, "&gt;"});
        ++at_;
    }

    void outside()
    {
        if (rootSeen_)
            return report(Slip::Structure, at_,
                          Message::tr("The listing has ended, but \"%1\" follows. Nothing may come after "
                                      "</ST26SequenceListing>.")
                              .with(excerpt(text_.substr(at_), 30)),
                          Message::tr("Remove what follows the listing"), TextPatch{at_, text_.size() - at_, ""});
        const std::size_t end = std::min(text_.find('<', at_), text_.size());
        report(Slip::Structure, at_,
               Message::tr("The text \"%1\" stands before the listing begins.")
                   .with(excerpt(text_.substr(at_, end - at_))),
               Message::tr("Remove that text"), TextPatch{at_, end - at_, ""});
    }

    void reference()
    {
        const bool numeric = ahead("&#");
        std::size_t end = at_ + (numeric ? 2 : 1);
        while (end < text_.size() && (isLetter(text_[end]) || isDigit(text_[end])))
            ++end;
        const std::string name(text_.substr(at_ + 1, end - at_ - 1));
        const bool closed = end < text_.size() && text_[end] == ';' && !name.empty();
        if (end == text_.size() || (closed && (numeric || contains(" lt gt amp quot apos ", ' ' + name + ' '))))
            return;
        if (const auto* entity = closed ? htmlEntityLookup(BAD_CAST name.c_str()) : nullptr)
            return report(
                Slip::Entity, at_,
                Message::tr("&%1; belongs to HTML. XML knows only &amp;, &lt;, &gt;, &quot; and &apos;.").with(name),
                Message::tr("Replace each HTML entity by its character"),
                TextPatch{at_, end + 1 - at_, toUtf8(entity->value)});
        report(Slip::Ampersand, at_,
               Message::tr("The & in \"%1\" must be written &amp;.")
                   .with(excerpt(text_.substr(at_, text_.find('<', at_) - at_), 20)),
               Message::tr("Write each such & as &amp;"), TextPatch{at_, 1, "&amp;"});
    }

    void skipPast(std::string_view end, Message ifMissing)
    {
        const std::size_t found = text_.find(end, at_ + 2);
        if (found == none)
            report(Slip::Structure, at_, std::move(ifMissing));
        else
            at_ = found + end.size();
    }

    void markup()
    {
        if (ahead("<!--"))
            return skipPast("-->", Message::tr("The comment that begins here is never closed with -->."));
        if (ahead("<![CDATA["))
            return skipPast("]]>", Message::tr("The CDATA section that begins here is never closed with ]]>."));
        if (open_.empty() && rootSeen_ && (!ahead("<?") || ahead("<?xml ")))
            return outside();
        if (ahead("<?"))
            return skipPast("?>", Message::tr("The instruction that begins here is never closed with ?>."));
        if (ahead("<!") && open_.empty()) {
            const bool subset = text_.find('[', at_) < text_.find('>', at_);
            return skipPast(subset ? "]>" : ">", Message::tr("The DOCTYPE that begins here is never closed."));
        }
        if (!open_.empty() && open_.back().leaf() && isPartOfValue()) {
            report(Slip::LessThan, at_,
                   Message::tr("The < in \"%1\" must be written &lt;.")
                       .with(excerpt(text_.substr(at_, text_.find('<', at_ + 1) - at_), 20)),
                   Message::tr("Write each such < as &lt;"), TextPatch{at_, 1, "&lt;"});
            ++at_;
            return;
        }
        if (ahead("</"))
            endTag();
        else
            startTag();
    }

    /// True if this "<" in a value begins no tag, or one that is never closed before the value is.
    bool isPartOfValue() const
    {
        if (ahead("</") || at_ + 1 == text_.size())
            return false;
        const std::string_view name = nameAt(at_ + 1);
        if (name.empty())
            return true;
        const std::size_t nextEnd = text_.find("</", at_);
        const std::size_t bracket = text_.find_first_of("<>", at_ + 1);
        const bool selfClosed = bracket != none && text_.substr(bracket - 1, 2) == "/>";
        return !elementNamed(name) && !selfClosed && nextEnd != none && nameAt(nextEnd + 2) == open_.back().name;
    }

    /// Moves past the ">" of the tag, or reports why there is none.
    bool finishTag(std::size_t start, std::string_view name)
    {
        char quote = '\0';
        for (at_ = start + 1; at_ < text_.size() && text_[at_] != '<'; ++at_) {
            const char c = text_[at_];
            if (quote == '\0' && c == '>') {
                ++at_;
                return true;
            }
            if (quote != '\0' && c == '&')
                reference();
            else if (c == quote || (quote == '\0' && (c == '"' || c == '\'')))
                quote = c == quote ? '\0' : c;
        }
        const std::size_t nameEnd = static_cast<std::size_t>(name.data() - text_.data()) + name.size();
        if (at_ == text_.size())
            cutOff(start);
        else if (quote != '\0')
            report(Slip::Structure, start,
                   Message::tr(
                       "In the tag <%1>, a quotation mark is missing or a value holds a < that must be written &lt;.")
                       .with(name));
        else if (!name.empty() && trim(text_.substr(nameEnd, at_ - nameEnd)).empty())
            report(Slip::Structure, start, Message::tr("The tag %1 lacks its closing >.").with(name),
                   Message::tr("Add the >"), TextPatch{nameEnd, 0, ">"});
        else
            report(Slip::Structure, start, Message::tr("The tag %1 lacks its closing >.").with(name));
        return false;
    }

    void startTag()
    {
        const std::size_t start = at_;
        const std::string_view name = nameAt(at_ + 1);
        if (name.empty() && at_ + 1 < text_.size())
            return report(Slip::Structure, at_, Message::tr("This < begins no tag. In text it must be written &lt;."));
        if (!finishTag(start, name))
            return;
        const auto part = elementNamed(name);
        if (part && !open_.empty() && open_.back().firstOutsider == none && !mayHold(open_.back(), name))
            open_.back().firstOutsider = start;
        rootSeen_ = true;
        if (text_[at_ - 2] != '/')
            open_.push_back({name, part, start, at_});
    }

    static bool mayHold(const Element& element, std::string_view name)
    {
        return element.part && std::ranges::count(childrenOf(*element.part), name, xmlName) > 0;
    }

    void endTag()
    {
        const std::size_t start = at_;
        const std::string_view name = nameAt(at_ + 2);
        if (!finishTag(start, name))
            return;
        if (!open_.empty() && open_.back().name == name) {
            open_.pop_back();
            return;
        }
        if (std::ranges::count(open_, name, &Element::name) > 0)
            return unclosed(open_.back(), start);
        if (open_.empty())
            return report(Slip::Structure, start,
                          Message::tr("</%1> closes an element that was never opened.").with(name));

        const Element& element = open_.back();
        const bool closerKnown = elementNamed(name).has_value();
        if (element.part && closerKnown && !element.leaf())
            return report(Slip::Structure, start,
                          Message::tr("</%1> closes an element that was never opened.").with(name));
        const Message message =
            Message::tr("<%1> on line %2 is closed by </%3> on line %4. The two names must be the same.")
                .with(element.name, lineOf(element.start), name, lineOf(start));
        if (element.part && (!closerKnown || mayHold(open_[open_.size() - (open_.size() > 1 ? 2 : 1)], element.name)))
            report(Slip::Structure, start, message, Message::tr("Close it with </%1>").with(element.name),
                   TextPatch{start + 2, name.size(), std::string(element.name)});
        else if (closerKnown)
            report(Slip::Structure, element.start, message, Message::tr("Open it with <%1>").with(name),
                   TextPatch{element.start + 1, element.name.size(), std::string(name)});
        else
            report(Slip::Structure, start, message);
    }

    void unclosed(const Element& element, std::size_t closer)
    {
        std::size_t end = std::min(element.firstOutsider, closer);
        while (end > element.content && isSpace(text_[end - 1]))
            --end;
        const Message message = Message::tr("<%1>, opened on line %2, is never closed: </%1> is missing.")
                                    .with(element.name, lineOf(element.start));
        if (!element.part)
            return report(Slip::Structure, element.start, message);
        report(Slip::Structure, element.start, message,
               Message::tr("Add </%1> on line %2").with(element.name, lineOf(end)),
               TextPatch{end, 0, "</" + std::string(element.name) + '>'});
    }

    void cutOff(std::size_t offset)
    {
        at_ = text_.size();
        const std::size_t end = trim(text_.substr(0, offset)).size() + text_.find_first_not_of(" \t\n");
        if (open_.empty())
            return report(Slip::Structure, offset, Message::tr("The file is cut off before the listing begins."));
        const Element& last = open_.back();
        const Message message = Message::tr("The file is cut off: it ends inside <%1>, opened on line %2. Part of the "
                                            "listing may be missing; get a complete copy if you can.")
                                    .with(last.name, lineOf(last.start));
        // Closing a value that was cut would pass off a part of it, perhaps of the residues, as the whole.
        const bool complete = open_.size() <= 2 || text_.substr(0, end).ends_with("</INSDSeq_sequence>");
        if (last.leaf() || !complete || (open_.size() == 2 && !text_.substr(0, end).ends_with("</INSDSeq>")))
            return report(Slip::Structure, end, message);
        std::string closers;
        for (std::size_t i = open_.size(); i-- > 0;)
            closers.append("\n").append(i, '\t').append("</").append(open_[i].name) += '>';
        report(Slip::Structure, end, message, Message::tr("Add the missing end tags"),
               TextPatch{end, text_.size() - end, closers + '\n'});
    }

    std::string_view text_;
    std::size_t at_ = 0;
    std::vector<Element> open_;
    bool rootSeen_ = false;
    bool stopped_ = false;
    std::optional<Malformation> first_;
    Slip firstSlip_ = Slip::Structure;
    std::size_t noticedAt_ = 0;
};

} // namespace

std::string TextRepair::appliedTo(std::string_view text) const
{
    std::string result;
    std::size_t done = 0;
    for (const TextPatch& patch : patches) {
        result.append(text.substr(done, patch.offset - done)).append(patch.replacement);
        done = patch.offset + patch.length;
    }
    return result.append(text.substr(done));
}

Malformation malformationAt(std::string_view text, std::size_t offset, Message message)
{
    const std::string_view before = text.substr(0, offset);
    const std::string_view line = before.substr(before.rfind('\n') + 1);
    return {Malformation::Kind::Syntax, static_cast<Line>(std::ranges::count(before, '\n') + 1),
            static_cast<int>(std::ranges::count_if(line, [](char c) { return (c & 0xC0) != 0x80; }) + 1),
            std::move(message)};
}

Malformation diagnose(std::string_view text, Malformation reported)
{
    if (const FileKind kind = kindOfFile(text); kind != FileKind::Xml)
        return {Malformation::Kind::OtherFormat, 1, 0, adviceFor(kind)};
    if (reported.kind != Malformation::Kind::Syntax)
        return reported;

    const std::size_t declaration = text.find("<?xml ");
    if (declaration != none && declaration < text.find("<ST26SequenceListing") &&
        !trim(text.substr(0, declaration)).empty()) {
        Malformation found =
            malformationAt(text, 0,
                           Message::tr("\"%1\" stands before the XML declaration, which must come first.")
                               .with(excerpt(text.substr(0, declaration))));
        found.repair = {Message::tr("Remove what stands before the declaration"), {{0, declaration, ""}}};
        return found;
    }

    Scanner scanner(text);
    auto found = scanner.scan();
    // The scanner overlooks some faults. If the parser stopped at an earlier one, that one is reported.
    if (found && malformationAt(text, scanner.noticedAt(), {}).line <= reported.line + 1)
        return std::move(*found);
    return reported;
}

} // namespace st26
