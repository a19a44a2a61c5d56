#include "ui/support/printing.h"
#include "ui/support/jobs.h"
#include "ui/support/parts.h"
#include "ui/support/words.h"
#include <QAbstractPrintDialog>
#include <QApplication>
#include <QBuffer>
#include <QDialog>
#include <QIODevice>
#include <QLocale>
#include <QPageLayout>
#include <QPageSize>
#include <QPainter>
#include <QPdfWriter>
#include <QPrintDialog>
#include <QPrinter>
#include <QTextLayout>
#include <QTextLine>
#include <QTextOption>
#include <Qt>

namespace st26 {

namespace {

using Style = Paragraph::Style;

class Typesetter {
public:
    explicit Typesetter(QPagedPaintDevice& device)
        : device_(device), painter_(&device), unit_(device.logicalDpiY() / 72.0), width_(device.width()),
          bottom_(device.height() - 24 * unit_)
    {
        if (!painter_.isActive())
            throw Failure(Message::tr("The pages cannot be written."));
    }

    void add(const Paragraph& paragraph)
    {
        const Style style = paragraph.style;
        if (style == Style::Title)
            title_ = paragraph.text;
        else if (style == Style::Heading || style == Style::Body || (style == Style::Fixed && last_ != Style::Fixed))
            y_ += (style == Style::Heading ? 12 : 5) * unit_;
        last_ = style;
        // A heading keeps with what follows it.
        makeRoom((style == Style::Heading ? 56 : 14) * unit_);
        if (style != Style::Field && style != Style::Detail) {
            y_ = draw(paragraph.text, fontOf(style), 0, width_) + (style == Style::Title ? 8 * unit_ : 0);
            return;
        }
        const double indent = style == Style::Detail ? 12 * unit_ : 0;
        const double split = width_ * 0.32;
        QFont font = fontOf(style);
        font.setBold(style == Style::Field);
        const double top = y_;
        const int page = page_;
        const double labelEnd = draw(paragraph.label, font, indent, split - indent - 6 * unit_);
        const int labelPage = page_;
        y_ = page == labelPage ? top : 0;
        const double textEnd = draw(paragraph.text, fontOf(style), split, width_ - split);
        y_ = page_ == labelPage ? std::max(labelEnd, textEnd) : textEnd;
    }

    void endPage()
    {
        painter_.setFont(fontOf(Style::Body));
        const QRectF foot(0, bottom_, width_, 24 * unit_);
        painter_.drawText(foot, Qt::AlignBottom | Qt::AlignLeft,
                          painter_.fontMetrics().elidedText(title_, Qt::ElideRight, static_cast<int>(width_ * 0.75)));
        painter_.drawText(foot, Qt::AlignBottom | Qt::AlignRight, Message::tr("Page %1").text(page_));
    }

private:
    QFont fontOf(Style style) const
    {
        QFont font = style == Style::Fixed ? fixedFont() : QFont();
        font.setPointSizeF(style == Style::Title ? 16 : style == Style::Heading ? 11 : 9);
        font.setBold(style <= Style::Heading);
        return {font, &device_};
    }

    void makeRoom(double height)
    {
        if (y_ + height <= bottom_)
            return;
        endPage();
        if (!device_.newPage())
            throw Failure(Message::tr("The pages cannot be written."));
        ++page_;
        y_ = 0;
    }

    /// Returns where the next line would start.
    double draw(QString text, const QFont& font, double x, double width)
    {
        QTextLayout layout(text.replace('\n', QChar::LineSeparator), font, &device_);
        QTextOption option;
        option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
        layout.setTextOption(option);
        layout.setCacheEnabled(true);
        layout.beginLayout();
        for (QTextLine line; (line = layout.createLine()).isValid();)
            line.setLineWidth(width);
        layout.endLayout();
        for (int i = 0; i < layout.lineCount(); ++i) {
            const QTextLine line = layout.lineAt(i);
            makeRoom(line.height());
            line.draw(&painter_, {x, y_});
            y_ += line.height() + unit_;
        }
        return y_;
    }

    QPagedPaintDevice& device_;
    QPainter painter_;
    /// A point, in the units of the device.
    double unit_;
    double width_;
    double bottom_;
    double y_ = 0;
    int page_ = 1;
    Style last_ = Style::Title;
    QString title_;
};

void setMargins(QPagedPaintDevice& device)
{
    device.setPageMargins({22, 20, 18, 16}, QPageLayout::Millimeter);
}

} // namespace

void printParagraphs(const Paragraphs& report, QPagedPaintDevice& device)
{
    Typesetter typesetter(device);
    report([&](const Paragraph& paragraph) { typesetter.add(paragraph); });
    typesetter.endPage();
}

void savePdf(const Paragraphs& report, const QString& path)
{
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setCreator(QApplication::applicationDisplayName());
    writer.setPageSize(
        QPageSize(QLocale::system().territory() == QLocale::UnitedStates ? QPageSize::Letter : QPageSize::A4));
    setMargins(writer);
    printParagraphs(report, writer);
    replaceFile(path, std::string_view(buffer.data().constData(), buffer.data().size()));
}

void printReport(QWidget* parent, const Paragraphs& report)
{
    QPrinter printer(QPrinter::HighResolution);
    setMargins(printer);
    QPrintDialog dialog(&printer, parent);
    dialog.setOption(QAbstractPrintDialog::PrintPageRange, false);
    if (dialog.exec() != QDialog::Accepted)
        return;
    runJob(parent, Ui::tr("Printing…"), [&](const Progress& progress) {
        printParagraphs(cancellable(report,
                                    [&](double part) {
                                        try {
                                            progress(part);
                                        } catch (const Cancelled&) {
                                            printer.abort();
                                            throw;
                                        }
                                    }),
                        printer);
    });
}

Paragraphs cancellable(const Paragraphs& report, const Progress& progress)
{
    return [=](const ParagraphSink& sink) {
        report([&](const Paragraph& paragraph) {
            progress(0);
            sink(paragraph);
        });
    };
}

} // namespace st26
