#include "ui/editors/bound_field.h"
#include "core/edit/annotation.h"
#include "ui/widgets/controls.h"
#include <QScopedValueRollback>
#include <limits>

namespace st26 {

BoundField::BoundField(Workspace& workspace, const QString& name, Binding binding)
    : document_(workspace.document), binding_(std::move(binding))
{
    setObjectName(name);
    setMaxLength(std::numeric_limits<int>::max());
    shareUndo(this);
    connect(&document_, &Document::changed, this, &BoundField::refresh);
    connect(&document_, &Document::findingsChanged, this, &BoundField::refresh);
    connect(&document_, &Document::stateChanged, this, &BoundField::refresh);
    connect(&workspace.selection, &Selection::sequenceChanged, this, &BoundField::refresh);
    connect(this, &QLineEdit::editingFinished, &document_, &Document::endStep);
    connect(this, &QLineEdit::textEdited, this, [this, &workspace](const QString& text) {
        const QScopedValueRollback guard(editing_, true);
        document_.edit(
            binding_.title, [&](Draft& draft) { binding_.write(draft, text.toStdString()); },
            Address{Part::QualifierValue, workspace.selection.sequence()});
    });
}

BoundField::BoundField(Workspace& workspace, Part part)
    : BoundField(workspace, toQString(xmlName(parentOf(part))) + '/' + toQString(xmlName(part)),
                 {Message::tr("Change \"%1\"").with(labelOf(part)),
                  [&workspace, part] { return (*workspace.listing().header)[part]; },
                  [part](Draft& draft, const std::string& text) { editValue(draft, {part}, text); },
                  [&workspace, part] {
                      return verdictOn(workspace.document, -1, [part](const Address& at) {
                          return at.part == part || (at.part != Part::Root && kindOf(at.part) == PartKind::Container &&
                                                     childrenOf(at.part).front() == part);
                      });
                  }})
{
}

void BoundField::refresh()
{
    if (const QString value = binding_.value().toQString(); !editing_ && value != text()) {
        setText(value);
        if (!hasFocus())
            setCursorPosition(0);
    }
    setReadOnly(!document_.editable());
    showVerdict(this, binding_.verdict());
}

} // namespace st26
