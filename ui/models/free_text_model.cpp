#include "ui/models/free_text_model.h"
#include "core/edit/annotation.h"
#include "core/edit/number_ranges.h"
#include "ui/document/verdict.h"
#include "ui/support/words.h"
#include <map>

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
    open_.reset();
    reload();
}

void FreeTextModel::setOnlyUntranslated(bool only)
{
    onlyUntranslated_ = only;
    open_.reset();
    reload();
}

void FreeTextModel::reload()
{
    if (!active_)
        return;
    worker_.start([this, listing = workspace_.listing(), only = onlyUntranslated_, before = open_](const Progress&) {
        auto groups = std::make_shared<std::vector<FreeTextGroup>>(freeTextGroupsOf(listing));
        auto open = std::make_shared<std::set<Key>>(before ? *before : std::set<Key>());
        for (const FreeTextGroup& group : *groups) {
            if (only && (group.other.blank() || group.english.blank()))
                open->emplace(group.name.str(), group.english.str());
        }
        std::erase_if(*groups, [&](const FreeTextGroup& group) {
            return only && !open->contains({group.name.str(), group.english.str()});
        });
        return [this, listing, groups, open] {
            open_ = open;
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
    return fillDown(index, {value.toString()});
}

bool FreeTextModel::fillDown(const QModelIndex& first, const QStringList& texts)
{
    const Part part = first.column() == OtherColumn ? Part::NonEnglishValue : Part::QualifierValue;
    std::map<std::array<std::string, 3>, std::string> changes;
    for (int i = 0; i < texts.size(); ++i) {
        const FreeTextGroup& group = *groupAt(first.row() + i);
        changes[{group.name.str(), group.english.str(), group.other.str()}] = texts[i].toStdString();
    }
    // The rows may be a moment old, so the places are found anew.
    return workspace_.change(Message::tr("Change \"%1\"").with(labelOf(part)), [&](Draft& draft, const Progress&) {
        for (const Address& place : freeTextsOf(draft.base())) {
            const Qualifier& qualifier = draft.qualifier(place);
            if (const auto change =
                    changes.find({qualifier.name.str(), qualifier.value.str(), qualifier.nonEnglish.str()});
                change != changes.end())
                editValue(draft, place.at(part), change->second);
        }
    });
}

Qt::ItemFlags FreeTextModel::flags(const QModelIndex& index) const
{
    return TableModel::flags(index).setFlag(
        Qt::ItemIsEditable, groupAt(index.row()) && index.column() >= EnglishColumn && workspace_.document.editable());
}

} // namespace st26
