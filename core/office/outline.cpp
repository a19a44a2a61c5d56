#include "core/office/outline.h"
#include <QRegularExpression>

namespace st26 {

namespace {

QRegularExpression patternOf(const char* pattern)
{
    return QRegularExpression(pattern, QRegularExpression::CaseInsensitiveOption);
}

} // namespace

void Outline::considerAsTitle(const QString& text, bool styled)
{
    static const QRegularExpression label = patternOf(
        R"(^(?:title(?: of (?:the )?invention)?\s*(?::|$)|titre\s*:|【発明の名称】|发明名称:?|【발명의 명칭】)\s*)");
    static const QRegularExpression other = patternOf(
        R"(^(?:description|specification|(?:technical )?field|background|summary|cross.reference|related app|detailed desc|claims|)"
        R"(abstract|table\b|examples?\b|sequence|draft\b|confidential|privileged|attorney|docket|in the united|[\[【(\d]|)"
        R"((?:\S+ ){0,4}patent application)|SEQ.?ID|[.:。]$|^\S{24,}$)");
    const QRegularExpressionMatch labelled = label.match(text);
    const QString rest = text.mid(labelled.capturedLength()).simplified();
    const bool stated = styled || labelled.hasMatch() || titleFollows_;
    titleFollows_ = stated && rest.isEmpty();
    const bool first = paragraphs_ == 1 && tables_ == 0 && rest.size() > 5 && !rest.contains(other);
    if (!titleStated_ && !rest.isEmpty() && rest.size() <= 500 && (stated || first)) {
        title_ = rest;
        titleStated_ = stated;
    }
}

Place Outline::enter(const QString& text, Line line, bool styledAsHeading, bool styledAsTitle)
{
    static const QRegularExpression numbered(R"(^[\[【](\d{3,6})[\]】])");
    static const QRegularExpression claim =
        patternOf(R"(^(?:(?:claim )?(\d{1,4})\s?[.)](?!\d)|【(?:請求項|청구항) ?(\d{1,4})】))");
    static const QRegularExpression claims = patternOf(
        R"(^(?:(?:the |patent |amendments to the |listing of (?:the )?)?claims?|what is claimed(?: is)?|(?:what )?(?:we|i) claim(?: is)?|)"
        R"(revendications|(?:patent)?ansprüche|.{0,8}請求の範囲.?|权利要求书|.?청구\s?범위.?)\s?:?$)");
    static const QRegularExpression caption = patternOf(
        R"(^(?:\[\d+\]\s*)?[\[【]?(?:table(?:au)?|tabelle|表|표)\s?([A-Z]?-?\d+(?:[A-Z]\b)?|[IVX]+\b|[A-Z]\b))");
    const QString start = plainOf(QStringView(text).trimmed().left(600).toString());
    if (start.isEmpty())
        return {current_.name.isEmpty() ? plain_ : current_.kind, line, current_.name};
    if (++paragraphs_ < 30)
        considerAsTitle(start, styledAsTitle);
    ++sinceCaption_;
    if (const QRegularExpressionMatch match = caption.match(start); match.hasMatch()) {
        caption_ = match.captured(1);
        sinceCaption_ = 0;
    }
    if (const QRegularExpressionMatch match = numbered.match(start); match.hasMatch()) {
        current_ = {Place::Kind::Numbered, line, match.captured(1)};
        inClaims_ = false;
    } else if (const QRegularExpressionMatch one = claim.match(start);
               one.hasMatch() && (inClaims_ || start[0] == u'【')) {
        current_ = {Place::Kind::Claim, line, one.captured(1) + one.captured(2)};
    } else if (start.size() < 40 && start.contains(claims)) {
        inClaims_ = true;
        current_ = {};
    } else if (styledAsHeading || start.compare("abstract", Qt::CaseInsensitive) == 0) {
        inClaims_ = false;
        current_ = {};
    }
    return {current_.name.isEmpty() ? plain_ : current_.kind, line, current_.name};
}

Place Outline::enterTable(Line line)
{
    ++tables_;
    const QString name = std::exchange(caption_, {});
    return {Place::Kind::Table, line, name.isEmpty() || sinceCaption_ > 1 ? QString::number(tables_) : name};
}

} // namespace st26
