#include "ui/panels/problems_panel.h"

#include "core/report/rule_reference.h"
#include "ui/commands/fixing.h"
#include "ui/document/verdict.h"
#include "ui/support/words.h"
#include "ui/widgets/controls.h"
#include <QAbstractItemView>
#include <QHeaderView>
#include <QItemSelectionModel>
#include <QMetaObject>
#include <QSizePolicy>
#include <QSplitter>

namespace st26 {

ProblemsPanel::ProblemsPanel(Workspace& workspace)
    : workspace_(workspace), model_(new ProblemModel(workspace.document, this)), filter_(newLineEdit("problemFilter")),
      grouped_(new QCheckBox(Ui::tr("Group by rule")))
{
    setUpTable(table_, model_, "problems", Ui::tr("Problems"));
    setColumnWidths(table_, {20, 20, 9});
    table_->horizontalHeader()->setStretchLastSection(false);
    table_->horizontalHeader()->setSectionResizeMode(ProblemModel::MessageColumn, QHeaderView::Stretch);
    table_->horizontalHeader()->hide();
    setFocusProxy(table_);
    details_->setWidgetResizable(true);
    details_->setBackgroundRole(QPalette::Base);
    details_->setAccessibleName(Ui::tr("Explanation and fixes"));

    QVBoxLayout* column = columnIn(this);
    column->setContentsMargins(4, 0, 4, 0);
    column->addLayout(tools());
    auto* split = new QSplitter;
    split->setObjectName("problemSplit");
    split->setChildrenCollapsible(false);
    split->addWidget(table_);
    split->addWidget(details_);
    split->setSizes({1150, 850});
    column->addWidget(split, 1);

    connect(&workspace.document, &Document::findingsChanged, this, &ProblemsPanel::refresh);
    connect(&workspace.document, &Document::stateChanged, this, &ProblemsPanel::refresh);
    connect(table_->selectionModel(), &QItemSelectionModel::currentRowChanged, this, &ProblemsPanel::showDetails);
    connect(table_, &QAbstractItemView::clicked, this,
            [this](const QModelIndex& index) { jump(index.row(), Reveal::Show); });
    connect(table_, &QAbstractItemView::activated, this,
            [this](const QModelIndex& index) { jump(index.row(), Reveal::Focus); });
    refresh();
}

QLayout* ProblemsPanel::tools()
{
    QLabel* title = plainLabel(Ui::tr("Problems"), false);
    QFont bold = font();
    bold.setBold(true);
    title->setFont(bold);
    for (QToolButton*& button : severities_) {
        button = new QToolButton;
        button->setObjectName(toQString(nameOf(static_cast<Severity>(&button - severities_.data()))) + "Filter");
        button->setCheckable(true);
        button->setChecked(true);
        button->setAutoRaise(true);
        button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
        button->setToolTip(Ui::tr("Show or hide these findings"));
        connect(button, &QToolButton::toggled, this, &ProblemsPanel::applyFilter);
    }
    filter_->setPlaceholderText(Ui::tr("Filter by word, rule or SEQ ID NO"));
    filter_->setAccessibleName(filter_->placeholderText());
    filter_->setClearButtonEnabled(true);
    grouped_->setObjectName("groupByRule");
    connect(filter_, &QLineEdit::textChanged, this, &ProblemsPanel::applyFilter);
    connect(grouped_, &QCheckBox::toggled, this, &ProblemsPanel::applyFilter);
    return rowOf({title, severities_[0], severities_[1], severities_[2], filter_, grouped_,
                  buttonFor(workspace_.action("fixSafe"))});
}

void ProblemsPanel::applyFilter()
{
    model_->setFilter({{severities_[0]->isChecked(), severities_[1]->isChecked(), severities_[2]->isChecked()},
                       filter_->text(),
                       grouped_->isChecked()});
    refresh();
}

void ProblemsPanel::refresh()
{
    const Findings& findings = model_->findings();
    const bool toDo = readinessOf(workspace_.document).sign == Sign::ToDo;
    severities_[0]->setIcon(iconOf(toDo ? Sign::ToDo : Sign::Error));
    severities_[0]->setText(toDo ? Message::tr("%n thing(s) still to do", nullptr, findings.errors()).text()
                                 : Message::tr("%n error(s)", nullptr, findings.errors()).text());
    severities_[1]->setIcon(iconOf(Sign::Warning));
    severities_[1]->setText(Message::tr("%n warning(s)", nullptr, findings.count(Severity::Warning)).text());
    severities_[2]->setIcon(iconOf(Sign::Note));
    severities_[2]->setText(Message::tr("%n note(s)", nullptr, findings.count(Severity::Note)).text());
    workspace_.action("fixSafe")->setIconText(Message::tr("Apply safe fixes (%1)").text(findings.safeFixes()));
    if (!table_->currentIndex().isValid())
        table_->setCurrentIndex(model_->index(0, 0));
    showDetails();
}

void ProblemsPanel::showDetails()
{
    const int row = table_->currentIndex().row();
    const Finding* finding = model_->findingAt(row);
    const bool single = finding && !model_->isHeading(row);
    const bool fixable = finding && !workspace_.document.inspecting();
    const std::span<const Finding* const> all = model_->findings().all();
    const auto alike = fixable ? std::ranges::count_if(all,
                                                       [&](const Finding* other) {
                                                           return other->rule == finding->rule &&
                                                                  !other->fixes.empty() && !other->needsChoice;
                                                       })
                               : 0;
    const FindingKey key = finding ? keyOf(*finding) : FindingKey();
    const QString summary = QString("%1 %2 %3 %4 %5 %6 %7 ")
                                .arg(single)
                                .arg(fixable)
                                .arg(alike)
                                .arg(all.empty())
                                .arg(key.address.sequence)
                                .arg(key.address.feature)
                                .arg(key.address.item) +
                            key.message;
    if (std::exchange(shown_, summary) == summary)
        return;

    auto* content = new QWidget;
    auto* column = new QVBoxLayout(content);
    column->setContentsMargins(6, 4, 6, 4);
    column->setSpacing(4);
    const auto say = [&](const QString& text) {
        QLabel* label = plainLabel(text);
        label->setTextInteractionFlags(Qt::TextSelectableByMouse);

        label->setMinimumWidth(1);
        column->addWidget(label);
        return label;
    };
    const auto offer = [&](const QString& text, const QString& name, const std::function<void()>& run) {
        // The button may be gone by the time its fix is done.
        QPushButton* button = newButton(
            plainCaption(fontMetrics().elidedText(text, Qt::ElideRight, std::max(300, details_->width() - 60))), name,
            [this, run] { QMetaObject::invokeMethod(this, run, Qt::QueuedConnection); });
        button->setToolTip(plainTip(text));
        column->addWidget(button, 0, Qt::AlignLeft);
    };
    if (single)
        say(finding->message.toString());
    for (int i = 0; single && fixable && i < std::ssize(finding->fixes); ++i) {
        const Fix& fix = finding->fixes[i];
        offer(fix.title.toString() + (fix.grade == Grade::Review ? "…" : ""), "fix" + QString::number(i),
              [this, key, i] { fixFinding(workspace_, key, i); });
    }
    if (alike > (single ? 1 : 0) && !workspace_.document.broken())
        offer(Message::tr("Fix all %n of this rule…", nullptr, alike).text(), "fixRule",
              [this, rule = key.rule] { fixRule(workspace_, rule); });
    if (finding)
        say(explain(*finding->rule).trimmed().replace("\n\n", "\n"))->setForegroundRole(QPalette::PlaceholderText);
    else
        say(all.empty() ? Ui::tr("Nothing was found. The listing is checked again at each change.")
                        : Ui::tr("The filter hides every finding."));
    column->addStretch();
    if (QWidget* old = details_->takeWidget())
        old->deleteLater();
    details_->setWidget(content);
}

void ProblemsPanel::jump(int row, Reveal how)
{
    if (model_->isHeading(row))
        return model_->toggle(row);
    if (const Finding* found = model_->findingAt(row)) {
        const Finding finding = *found;
        const Document& document = workspace_.document;
        if (document.broken() || (finding.line != 0 && document.asOpened()))
            emit workspace_.lineRequested(finding.line, finding.column, how);
        else
            emit workspace_.revealRequested(finding.address, how, finding.residues);
    }
}

void ProblemsPanel::goToNext()
{
    const int count = model_->rowCount();
    if (count == 0)
        return;
    const int row = std::exchange(visited_, true) ? (table_->currentIndex().row() + 1) % count
                                                  : std::max(0, table_->currentIndex().row());
    table_->setCurrentIndex(model_->index(row, 0));
    jump(row, Reveal::Focus);
}

} // namespace st26
