#include "ui/models/free_text_model.h"
#include "core/edit/annotation.h"
#include "core/edit/number_ranges.h"
#include "ui/document/verdict.h"
#include "ui/support/words.h"

namespace st26 {

FreeTextModel::FreeTextModel(Workspace& workspace, QObject* parent)
    : TableModel({labelOf(Part::Number).toString(), labelOf(Part::Qualifier).toString(), Ui::tr("English"),
                  labelOf(Part::NonEnglishValue).toString()},
                 parent),
      workspace_(workspace)
{
    connect(&workspace.document, &Document::changed, this, &FreeTextModel::reload);
    connect(&workspace.document, &Document::findingsChanged, this, [this] { setRows(rowCount()); });
}

void FreeTextModel::setActive(bool active)
{
    active_ = active;
    reload();
}

void FreeTextModel::setOnlyUntranslated(bool only)
{
    onlyUntranslated_ = only;
    reload();
}

void FreeTextModel::reload()
{
    if (!active_)
        return;
    worker_.start([this, listing = workspace_.listing(), only = onlyUntranslated_](const Progress&) {
        auto groups = std::make_shared<std::vector<FreeTextGroup>>(freeTextGroupsOf(listing));
        std::erase_if(*groups, [&](const FreeTextGroup& group) {
            return only && !group.other.blank() && !group.english.blank();
        });
        return [this, listing, groups] {
            listing_ = listing;
            groups_ = groups;
            setRows(static_cast<int>(groups->size()));
        };
    });
}

const FreeTextGroup* FreeTextModel::groupAt(int row) const
{
    return groups_ && row >= 0 && row < std::ssize(*groups_) ? &(*groups_)[row] : nullptr;
}

QVariant FreeTextModel::data(const QModelIndex& index, int role) const
{
    const FreeTextGroup* group = groupAt(index.row());
    if (!group)
        return {};
    const Address first =
        group->places.front().at(index.column() == OtherColumn ? Part::NonEnglishValue : Part::QualifierValue);
    const Verdict verdict = index.column() >= EnglishColumn && (role == Qt::DecorationRole || role == Qt::ToolTipRole)
                                ? verdictOn(workspace_.document, first)
                                : Verdict();
    if (role == Qt::DecorationRole)
        return verdict.icon();
    if (role != Qt::DisplayRole && role != Qt::EditRole && role != Qt::ToolTipRole)
        return {};
    Text text = index.column() == NameColumn      ? group->name
                : index.column() == EnglishColumn ? group->english
                                                  : group->other;
    if (index.column() == PlacesColumn) {
        const auto shown = std::span(group->places).first(std::min<std::size_t>(group->places.size(), 200));
        std::vector<int> sequences;
        for (const Address& place : shown) {
            if (sequences.empty() || sequences.back() != place.sequence)
                sequences.push_back(place.sequence);
        }
        text = rangesOf(listing_, sequences) + (shown.size() < group->places.size() ? "…" : "");
    }
    if (role == Qt::ToolTipRole)
        return plainTip(verdict.sign ? verdict.text : text.toQString());
    return role == Qt::EditRole ? text.toQString() : cellText(text.view());
}

bool FreeTextModel::setData(const QModelIndex& index, const QVariant& value, int role)
{
    if (!flags(index).testFlag(Qt::ItemIsEditable) || role != Qt::EditRole ||
        value.toString() == data(index, role).toString())
        return false;
    const FreeTextGroup edited = *groupAt(index.row());
    const Part part = index.column() == OtherColumn ? Part::NonEnglishValue : Part::QualifierValue;
    const std::string text = value.toString().toStdString();
    // The rows may be a moment old, so the places are found anew.
    return workspace_.change(Message::tr("Change \"%1\"").with(labelOf(part)), [&](Draft& draft, const Progress&) {
        for (const Address& place : freeTextsOf(draft.base())) {
            const Qualifier& qualifier = draft.qualifier(place);
            if (qualifier.name == edited.name && qualifier.value.view() == edited.english.view() &&
                qualifier.nonEnglish.view() == edited.other.view())
                editValue(draft, place.at(part), text);
        }
    });
}

Qt::ItemFlags FreeTextModel::flags(const QModelIndex& index) const
{
    return TableModel::flags(index).setFlag(
        Qt::ItemIsEditable, groupAt(index.row()) && index.column() >= EnglishColumn && workspace_.document.editable());
}

} // namespace st26
