#include "ui/dialogs/import_dialog.h"
#include "core/base/strings.h"
#include "core/edit/annotation.h"
#include "core/import/pipeline.h"
#include "ui/editors/legend_editor.h"
#include "ui/support/preferences.h"
#include "ui/support/words.h"
#include "ui/widgets/completion.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/look.h"
#include <QAbstractItemView>
#include <QFileInfo>
#include <QFrame>
#include <QGridLayout>
#include <QHash>
#include <QItemSelectionModel>
#include <numeric>

namespace st26 {

namespace {

Doubts doubtsOf(const std::vector<Imported>& sources)
{
    Doubts doubts;
    for (const Imported& source : sources)
        doubts.add(source.doubts);
    return doubts;
}

} // namespace

void saveImportLog(QWidget* parent, const std::vector<Imported>& sources)
{
    const QString path =
        chooseFileToSave(parent, Ui::tr("Log of the import"), "import-log.txt", {{Ui::tr("Text"), {"txt"}}});
    if (path.isEmpty())
        return;
    runJob(parent, Ui::tr("Saving…"), [&](const Progress&) {
        replaceFile(path, [&](const ByteSink& sink) {
            for (const Imported& source : sources)
                writeImportLog(source, sink);
        });
    });
}

ImportDialog::ImportDialog(Workspace& workspace, std::vector<Input> inputs)
    : QDialog(workspace.window), workspace_(workspace), inputs_(std::move(inputs)), model_(new ImportModel(this)),
      log_(new TextTableModel(
          {Ui::tr("Line"), labelOf(Part::SequenceData).toString(), Ui::tr("Kind"), Ui::tr("What happened")}, this)),
      summary_(plainLabel()), glossary_(new TextTableModel({Ui::tr("Token"), Ui::tr("Read as")}, this)),
      sheet_(newComboBox("sheet")), notes_(new QCheckBox(Ui::tr("Also &publish names as notes"))),
      lines_(new QCheckBox(Ui::tr("One sequence on each &line"))), organism_(newLineEdit("importOrganism")),
      place_(newComboBox("place"))
{
    setObjectName("import");
    setWindowTitle(Ui::tr("Import sequences"));
    setUpTable(table_, model_, "records", Ui::tr("Sequences"));
    setColumnWidths(table_, {26, 6, 8, 18, 9});
    table_->setSelectionMode(QAbstractItemView::ExtendedSelection);
    auto* log = new QTableView;
    setUpTable(log, log_, "importLog", Ui::tr("Log of the import"));
    setColumnWidths(log, {inputs_.size() > 1 ? 24 : 7, 22, 11});
    auto* records = new QWidget;
    auto* recordColumn = new QVBoxLayout(records);
    setUpTable(tokens_, glossary_, "glossary", Ui::tr("Tokens"));
    setColumnWidths(tokens_, {8});
    QHBoxLayout* tables = rowOf({table_, tokens_});
    tables->setStretch(0, 5);
    tables->setStretch(1, 2);
    recordColumn->addLayout(tables);
    recordColumn->addLayout(recordChoices());
    tabs_->addTab(records, Ui::tr("Sequences"));
    tabs_->addTab(log, {});
    columns_->setWidgetResizable(true);
    columns_->setFrameShape(QFrame::NoFrame);
    columns_->setFixedHeight(3 * sheet_->sizeHint().height());

    place_->addItem(Ui::tr("At the end"));
    if (const int current = workspace.selection.sequence(); current >= 0)
        place_->addItem(
            Message::tr("Before SEQ ID NO %1").text(excerpt(workspace.listing().entries[current].number.view())));
    auto* column = new QVBoxLayout(this);
    column->addWidget(summary_);
    column->addLayout(readingChoices());
    column->addWidget(columns_);
    column->addWidget(preselected_);
    column->addWidget(doubts_);
    column->addWidget(tabs_, 1);
    QDialogButtonBox* buttons = addButtons(this, " ");
    accept_ = buttons->button(QDialogButtonBox::Ok);
    column->addLayout(rowOf({labelFor(Ui::tr("&Where"), place_), place_,
                             newButton(Ui::tr("&Save log…"), "saveLog", [this] { saveImportLog(this, *sources_); }),
                             nullptr, buttons}));
    connect(model_, &QAbstractItemModel::dataChanged, this, &ImportDialog::showCount);
    sizeDialog(this, 164, 40);
    table_->setFocus();
}

QLayout* ImportDialog::readingChoices()
{
    notes_->setObjectName("namesAsNotes");
    notes_->setToolTip(Ui::tr("Otherwise names become private labels, which are not in the listing that you file."));
    connect(notation_, &NotationBox::changed, this, [this] {
        preselected_->hide();
        read();
    });
    connect(doubts_, &DoubtsPanel::definitionRequested, notation_, &NotationBox::edit);
    connect(doubts_, &DoubtsPanel::answered, this, [this](Answer answer) {
        // A notation also says what the plain letters in its column mean.
        if (isShorthand(answer) && !(notation_->isChosen() && notation_->legend())) {
            notation_->choose(answer);
            doubts_->withdraw(Question::Notation);
        }
        read();
    });
    connect(notes_, &QCheckBox::clicked, this, &ImportDialog::read);
    connect(lines_, &QCheckBox::clicked, this, [this](bool checked) {
        inputs_[0].options = {.linePerSequence = checked};
        read();
    });
    connect(sheet_, &QComboBox::textActivated, this, [this](const QString& name) {
        inputs_[0].options = {.sheet = name.toStdString()};
        read();
    });
    sheetLabel_ = labelFor(Ui::tr("S&heet"), sheet_);
    sheet_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    return rowOf({sheetLabel_, sheet_, notation_, lines_, notes_, nullptr});
}

QLayout* ImportDialog::recordChoices()
{
    QComboBox* type = newComboBox("importType");
    type->addItems({Ui::tr("As read"), "DNA", "RNA", "AA"});
    connect(type, &QComboBox::textActivated, this, [this](const QString& text) {
        setForTargets([&](ImportOptions::Override& record) { record.molecule = parseMoltype(text.toStdString()); });
    });
    const auto setOrganism = [this] {
        organism_->setModified(false);
        const QString name = organism_->text().trimmed();
        remember(Memory::Organisms, name);
        setForTargets([&](ImportOptions::Override& record) {
            record.organism = name.isEmpty() ? std::nullopt : std::optional(name.toStdString());
        });
    };
    offerChoices(organism_, organismChoices, setOrganism);
    QPushButton* set = newButton(Ui::tr("Set"), "setOrganism", setOrganism);
    // While an organism is being typed, Enter sets it and does not import.
    connect(organism_, &QLineEdit::textEdited, set, [set] { set->setDefault(true); });
    QLabel* scope = plainLabel(Ui::tr("For all:"), false);
    connect(table_->selectionModel(), &QItemSelectionModel::selectionChanged, scope, [=, this] {
        scope->setText(table_->selectionModel()->hasSelection()
                           ? Message::tr("For the %n selected:", nullptr, std::ssize(targets())).text()
                           : Ui::tr("For all:"));
        type->setCurrentIndex(0);
    });
    return rowOf({scope, labelFor(Ui::tr("T&ype"), type), type, labelFor(Ui::tr("&Organism"), organism_), organism_,
                  set, newButton(Ui::tr("Include"), "pick", [this] { model_->pick(targets(), true); }),
                  newButton(Ui::tr("Leave out"), "leaveOut", [this] { model_->pick(targets(), false); })});
}

std::vector<int> ImportDialog::targets() const
{
    std::vector<int> rows = selectedRowsOf(table_);
    if (rows.empty()) {
        rows.resize(model_->rowCount());
        std::iota(rows.begin(), rows.end(), 0);
    }
    return rows;
}

void ImportDialog::setForTargets(const std::function<void(ImportOptions::Override&)>& change)
{
    for (const int row : targets())
        change(inputs_[model_->placeOf(row).first].options.overrides[model_->placeOf(row).second]);
    read();
}

bool ImportDialog::readInto(std::vector<Imported>& sources)
{
    ImportOptions common;
    try {
        common.legend = notation_->legend();
    } catch (const Failure& failure) {
        warn(this, failure.message().toString());
        return false;
    }
    return runJob(isVisible() ? this : workspace_.window, Ui::tr("Reading…"),
                  [&, notes = notes_->isChecked()](const Progress& progress) {
                      sources.clear();
                      for (const Input& input : inputs_) {
                          ImportOptions options = input.options;
                          options.namesAsNotes = notes;
                          options.legend = common.legend;
                          options.answers = doubts_->answers();
                          options.asksUser = true;
                          const auto count = static_cast<double>(inputs_.size());
                          const auto index = static_cast<double>(sources.size());
                          sources.push_back(importBytes(*input.bytes, input.name, options,
                                                        partOf(progress, index / count, (index + 1) / count)));
                      }
                  });
}

bool ImportDialog::read()
{
    auto sources = std::make_shared<std::vector<Imported>>();
    bool done = readInto(*sources);
    for (const Doubts::Open& open :
         done && !notation_->isChosen() ? doubtsOf(*sources).questions : std::vector<Doubts::Open>()) {
        if (const auto notation = open.evidentNotation()) {
            notation_->choose(*notation);
            preselected_->say(Sign::Note, Message::tr("The notation \"%1\" reads all %n sequence(s) in shorthand. "
                                                      "Companies differ, so check what each token is read as.",
                                                      nullptr, open.count)
                                              .text(nameOf(*notation)));
            done = readInto(*sources);
        }
    }
    // The preview must never show other than what the choices say.
    if (!done)
        sources->clear();
    const auto old = std::exchange(sources_, sources);
    model_->setSources(sources_);
    doubts_->ask(doubtsOf(*sources_));
    showGlossary();
    showShape();
    showLog();
    showCount();
    discardInBackground(old);
    return done;
}

void ImportDialog::showGlossary()
{
    auto rows = std::make_shared<std::vector<std::pair<std::string, Message>>>();
    Glossary all;
    for (const Imported& source : *sources_)
        all.add(source.glossary);
    notation_->sample = all.sample.empty() ? notation_->sample : all.sample;
    rows->assign(all.meanings.begin(), all.meanings.end());
    glossary_->setCells(static_cast<int>(rows->size()), [rows](int row, int column) {
        return column == 0 ? toQString((*rows)[row].first) : (*rows)[row].second.toString();
    });
    tokens_->setVisible(!rows->empty());
}

void ImportDialog::showShape()
{
    QStringList files;
    for (const Imported& source : *sources_)
        files << Message::tr("%1 (%2): %n record(s)", nullptr, std::ssize(source.records))
                     .text(QFileInfo(source.name).fileName(), labelOf(source.format));
    summary_->setText(files.mid(0, 6).join("; ") + (files.size() > 6 ? "…" : ""));
    if (sources_->empty())
        return;
    const Imported& first = sources_->front();
    const bool alone = sources_->size() == 1;
    lines_->setVisible(alone && first.format == Imported::Format::Raw);
    lines_->setChecked(first.linePerSequence);
    sheet_->clear();
    for (const std::string& name : first.table.sheets)
        sheet_->addItem(toQString(name));
    sheet_->setCurrentIndex(first.table.sheet);
    sheet_->setVisible(alone && sheet_->count() > 1);
    sheetLabel_->setVisible(alone && sheet_->count() > 1);

    auto* content = new QWidget;
    auto* grid = new QGridLayout(content);
    grid->setContentsMargins(0, 0, 0, 0);
    const int count = std::min(static_cast<int>(first.table.roles.size()), 100);
    for (int column = 0; column < count; ++column) {
        QComboBox* role = newComboBox("role" + QString::number(column));
        role->addItems({Ui::tr("Not used"), labelOf(Part::Residues).toString(), Ui::tr("Name"), Ui::tr("Type"),
                        Ui::tr("Organism"), "note", labelOf(Part::Number).toString(), "mol_type"});
        role->setCurrentIndex(static_cast<int>(first.table.roles[column]));
        grid->addWidget(labelFor(plainCaption(toQString(excerpt(first.table.headings[column], 18))), role), 0, column);
        grid->addWidget(role, 1, column);
        connect(
            role, &QComboBox::activated, this,
            [this, column, roles = first.table.roles](int chosen) {
                ImportOptions& options = inputs_[0].options;
                options = {.sheet = options.sheet, .roles = roles};
                options.roles[column] = static_cast<ColumnRole>(chosen);
                read();
            },
            Qt::QueuedConnection);
    }
    grid->setColumnStretch(count, 1);
    grid->setRowStretch(2, 1);
    columns_->setWidget(content);
    columns_->setVisible(alone && count > 0);
}

void ImportDialog::showLog()
{
    auto notes = std::make_shared<std::vector<ImportModel::Place>>();
    // What was lost matters most, and comes first.
    for (const auto kind : {ImportNote::Kind::Damaged, ImportNote::Kind::LeftOut, ImportNote::Kind::Assumed,
                            ImportNote::Kind::Converted}) {
        for (int s = 0; s < std::ssize(*sources_); ++s) {
            for (int n = 0; n < std::ssize((*sources_)[s].log); ++n) {
                if ((*sources_)[s].log[n].kind == kind)
                    notes->emplace_back(s, n);
            }
        }
    }
    log_->setCells(static_cast<int>(notes->size()), [sources = sources_, notes](int row, int column) {
        const Imported& source = (*sources)[(*notes)[row].first];
        const ImportNote& note = source.log[(*notes)[row].second];
        if (column == 0)
            return (sources->size() > 1 ? QFileInfo(source.name).fileName() + ' ' : QString()) +
                   (note.line > 0 ? QString::number(note.line) : QString());
        return column == 1   ? nameOfRecord(source, note.record)
               : column == 2 ? labelOf(note.kind).toString()
                             : note.message.toString();
    });
    const auto worst = notes->empty() ? ImportNote::Kind::Converted
                                      : (*sources_)[notes->front().first].log[notes->front().second].kind;
    tabs_->setTabText(1, Message::tr("Log (%1)").text(notes->size()));
    tabs_->setTabIcon(1, worst == ImportNote::Kind::Damaged   ? iconOf(Sign::Error)
                         : worst == ImportNote::Kind::LeftOut ? iconOf(Sign::Warning)
                                                              : QIcon());
    if (model_->rowCount() == 0)
        tabs_->setCurrentIndex(1);
}

void ImportDialog::showCount()
{
    const std::int64_t count = model_->pickedCount();
    accept_->setText(Message::tr("&Import %n sequence(s)", nullptr, count).text());
    accept_->setEnabled(count > 0);
    accept_->setDefault(true);
}

void ImportDialog::accept()
{
    if (organism_->isModified())
        findChild<QPushButton*>("setOrganism")->click();
    const int at = place_->currentIndex() == 0 ? workspace_.listing().size() : workspace_.selection.sequence();
    auto sources = std::make_shared<std::vector<Imported>>();
    if (!workspace_.change(Message::tr("Import sequences"), [&](Draft& draft, const Progress&) {
            *sources = *sources_;
            for (int row = 0; row < std::ssize(model_->picked()); ++row)
                (*sources)[model_->placeOf(row).first].records[model_->placeOf(row).second].picked =
                    model_->picked()[row];
            addImported(draft, at, *sources);
        }))
        return;
    QDialog::accept();
    emit workspace_.revealRequested({Part::SequenceData, at}, Reveal::Show);
    if (!workspace_.started)
        emit workspace_.startRequested();
    if (const std::int64_t left = std::ssize(model_->picked()) - model_->pickedCount(); left > 0)
        emit workspace_.document.notified({Message::tr("%n record(s) left out.", nullptr, left)});
    emit workspace_.offered(Message::tr("%n sequence(s) imported.", nullptr, model_->pickedCount()).text(),
                            Ui::tr("Save the log…"),
                            [window = workspace_.window, sources] { saveImportLog(window, *sources); });
}

} // namespace st26
