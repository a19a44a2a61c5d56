#pragma once

#include "core/edit/free_text.h"
#include "ui/document/workspace.h"
#include "ui/widgets/table_model.h"
#include <set>

namespace st26 {

/// The language-dependent values of a listing. Identical ones share a row, so that they are translated once.
class FreeTextModel : public TableModel {
public:
    enum Column : std::uint8_t { PlacesColumn, NameColumn, EnglishColumn, OtherColumn };

    FreeTextModel(Workspace& workspace, QObject* parent);

    QVariant data(const QModelIndex& index, int role) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;

    /// Sets this cell and those below it, in one step.
    bool fillDown(const QModelIndex& first, const QStringList& texts);

    /// It follows the document only while it is active.
    void setActive(bool active);
    void setOnlyUntranslated(bool only);
    /// Null for no row.
    const FreeTextGroup* groupAt(int row) const;

private:
    /// The name and the English text.
    using Key = std::pair<std::string, std::string>;

    void reload();

    Workspace& workspace_;
    Listing listing_;
    std::shared_ptr<const std::vector<FreeTextGroup>> groups_;
    bool active_ = false;
    bool onlyUntranslated_ = false;
    /// Rows that were open when the filter was applied. They stay, so that none moves under the one who types.
    std::shared_ptr<const std::set<Key>> open_;
    Worker worker_;
};

} // namespace st26
