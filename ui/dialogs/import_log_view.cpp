#include "ui/dialogs/import_log_view.h"
#include "ui/support/words.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/look.h"
#include <QFileInfo>

namespace st26 {

ImportLogView::ImportLogView(bool severalFiles)
    : model_(new TextTableModel(
          {Ui::tr("Line"), labelOf(Part::SequenceData).toString(), Ui::tr("Kind"), Ui::tr("What happened")}, this))
{
    setUpTable(this, model_, "importLog", Ui::tr("Log of the import"));
    setColumnWidths(this, {severalFiles ? 24 : 7, 26, 11});
}

QIcon ImportLogView::setSources(const std::shared_ptr<const std::vector<Imported>>& sources)
{
    struct Told {
        const Imported* source;
        Event event;

        const ImportNote& note() const { return source->log[event[0]]; }
    };
    auto rows = std::make_shared<std::vector<Told>>();
    for (const Imported& source : *sources) {
        for (Event& event : eventsOf(source))
            rows->push_back({&source, std::move(event)});
    }
    std::ranges::stable_sort(*rows, std::greater(), [](const Told& told) { return told.note().kind; });
    model_->setCells(static_cast<int>(rows->size()), [sources, rows](int row, int column) {
        const Told& told = (*rows)[row];
        const ImportNote& note = told.note();
        if (column == 0)
            return (sources->size() > 1 ? QFileInfo(told.source->name).fileName() + ' ' : QString()) +
                   (note.line > 0 ? QString::number(note.line) : QString());
        return column == 1   ? nameOfRecord(*told.source, note.record)
               : column == 2 ? labelOf(note.kind).toString()
                             : wordsOf(*told.source, told.event).left(2000);
    });
    const NoteKind worst = rows->empty() ? NoteKind::Converted : rows->front().note().kind;
    return worst == NoteKind::Damaged   ? iconOf(Sign::Error)
           : worst == NoteKind::LeftOut ? iconOf(Sign::Warning)
                                        : QIcon();
}

} // namespace st26
