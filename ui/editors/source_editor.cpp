#include "ui/editors/source_editor.h"

#include "ui/editors/scintilla_look.h"
#include "ui/support/words.h"
#include <QApplication>
#include <QMetaObject>
#include <QRgb>
#include <QScrollBar>
#include <Qsci/qscicommandset.h>
#include <Qsci/qscilexerxml.h>
#include <Qt>

namespace st26 {

namespace {

/// After the styles of the lexer.
constexpr int firstRemarkStyle = 200;
constexpr std::array signs{Sign::Error, Sign::Warning, Sign::Note};

} // namespace

SourceEditor::SourceEditor()
{
    setObjectName("source");
    setAccessibleName(Ui::tr("XML source"));
    setAcceptDrops(false);
    setLexer(new QsciLexerXML(this));
    setFolding(BoxedTreeFoldStyle);
    setMarginLineNumbers(0, true);
    setMarginWidth(1, 20);
    setAutoIndent(true);
    setScrollWidthTracking(true);
    setScrollWidth(1);
    setAnnotationDisplay(AnnotationIndented);
    SendScintilla(SCI_SETIDLESTYLING, SC_IDLESTYLING_TOVISIBLE);
    // These keys are the window's.
    for (const auto command :
         {QsciCommand::Undo, QsciCommand::Redo, QsciCommand::SelectionDuplicate, QsciCommand::LineCut,
          QsciCommand::LineDelete, QsciCommand::LineCopy, QsciCommand::LineTranspose, QsciCommand::SelectionLowerCase,
          QsciCommand::SelectionUpperCase}) {
        standardCommands()->find(command)->setKey(0);
        standardCommands()->find(command)->setAlternateKey(0);
    }
    for (const Sign sign : signs)
        markerDefine(iconOf(sign).pixmap(16), static_cast<int>(sign));
    applyPalette();

    connect(verticalScrollBar(), &QScrollBar::valueChanged, this, &SourceEditor::showRemarks, Qt::QueuedConnection);
    connect(this, &QsciScintilla::textChanged, this, [this] {
        current_ = false;
        emit edited();
    });
}

void SourceEditor::applyPalette()
{
    colourScintilla(*this);
    const QPalette colours = QApplication::palette();
    const auto tint = [&](std::initializer_list<int> styles, QRgb light, QRgb dark) {
        for (const int style : styles)
            SendScintilla(SCI_STYLESETFORE, style, QColor(isDark(colours) ? dark : light));
    };
    using Xml = QsciLexerHTML;
    tint({Xml::Tag, Xml::UnknownTag, Xml::XMLTagEnd, Xml::XMLStart, Xml::XMLEnd}, 0x1a5aa0, 0x7ab8ff);
    tint({Xml::Attribute, Xml::UnknownAttribute, Xml::Entity}, 0x8a3ea8, 0xd19cf0);
    tint({Xml::HTMLDoubleQuotedString, Xml::HTMLSingleQuotedString}, 0x1d7a3c, 0x7fd49a);
    tint({Xml::HTMLComment, Xml::SGMLDefault, Xml::SGMLCommand, Xml::SGMLParameter, Xml::SGMLDoubleQuotedString},
         0x6a6a6a, 0x9a9a9a);
    for (const Sign sign : signs)
        SendScintilla(SCI_STYLESETBACK, firstRemarkStyle + static_cast<int>(sign),
                      blend(colours.color(QPalette::Base), colourOf(sign), 0.2F));
}

bool SourceEditor::event(QEvent* event)
{
    if (event->type() == QEvent::PaletteChange)
        applyPalette();
    if (event->type() == QEvent::FocusOut)
        QMetaObject::invokeMethod(this, &SourceEditor::left, Qt::QueuedConnection);
    return QsciScintilla::event(event);
}

void SourceEditor::load(SourceText& text)
{
    const long topLine = SendScintilla(SCI_GETFIRSTVISIBLELINE);
    const long caret = SendScintilla(SCI_GETCURRENTPOS);
    setRemarks({});
    text.showIn(*this);
    // These belong to the document. QScintilla's own setLexer would colour all of it at once.
    setUtf8(true);
    setEolMode(EolUnix);
    setTabWidth(2);
    SendScintilla(SCI_SETUNDOCOLLECTION, 0);
    SendScintilla(SCI_SETLEXER, SCLEX_XML);
    for (const auto& [name, value] :
         {std::pair("fold", "1"), {"fold.html", "1"}, {"fold.compact", "0"}, {"lexer.xml.allow.scripts", "0"}})
        SendScintilla(SCI_SETPROPERTY, name, value);
    setMarginWidth(0, QString::number(lines() * 10LL) + '0');
    SendScintilla(SCI_SETEMPTYSELECTION, std::min<long>(caret, length()));
    SendScintilla(SCI_SETFIRSTVISIBLELINE, topLine);
}

std::string SourceEditor::bytes() const
{
    return {static_cast<const char*>(SendScintillaPtrResult(SCI_GETCHARACTERPOINTER)),
            static_cast<std::size_t>(length())};
}

void SourceEditor::setRemarks(std::vector<Remark> remarks)
{
    if (!marked_.empty()) {
        markerDeleteAll();
        SendScintilla(SCI_ANNOTATIONCLEARALL);
    }
    marked_.clear();
    remarks_ = std::move(remarks);
    current_ = true;
    showRemarks();
}

/// Only near the view, as there may be very many.
void SourceEditor::showRemarks()
{
    constexpr long reach = 300;
    const long top = SendScintilla(SCI_DOCLINEFROMVISIBLE, SendScintilla(SCI_GETFIRSTVISIBLELINE));
    auto remark = std::ranges::lower_bound(remarks_, static_cast<Line>(top), {}, &Remark::line);
    while (current_ && remark != remarks_.end() && remark->line < top + reach) {
        const std::span<Remark> here = std::ranges::equal_range(remarks_, remark->line, {}, &Remark::line);
        remark += std::ssize(here);
        if (!marked_.insert(here.front().line).second)
            continue;
        std::vector<Message> messages;
        for (const Remark& one : here)
            messages.push_back(one.message);
        const int sign = static_cast<int>(std::ranges::min(here, {}, &Remark::sign).sign);
        const int line = std::clamp(static_cast<int>(here.front().line), 1, lines()) - 1;
        markerAdd(line, sign);
        // The first annotation makes Scintilla work out a height for every line. Problems has the words in any case.
        if (lines() < 200'000)
            annotate(line, linesOf(messages, 3), firstRemarkStyle + sign);
    }
}

void SourceEditor::goTo(Line line, int column)
{
    const long index = std::clamp<long>(line, 1, lines()) - 1;
    const long start = SendScintilla(SCI_POSITIONFROMLINE, index);
    const long position = column > 0 ? SendScintilla(SCI_POSITIONRELATIVE, start, column - 1L)
                                     : SendScintilla(SCI_GETLINEINDENTPOSITION, index);
    if (SendScintilla(SCI_GETLINEVISIBLE, index) == 0)
        ensureLineVisible(static_cast<int>(index));
    SendScintilla(SCI_GOTOPOS, std::max(start, position));
    SendScintilla(SCI_VERTICALCENTRECARET);
}

} // namespace st26
