#include "ui/panels/sequence_page.h"
#include "core/base/strings.h"
#include "core/edit/annotation.h"
#include "core/rules/rule.h"
#include "core/vocabulary/help.h"
#include "core/xml/escaping.h"
#include "ui/commands/fixing.h"
#include "ui/editors/feature_map.h"
#include "ui/support/preferences.h"
#include "ui/support/words.h"
#include "ui/widgets/completion.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/table_model.h"

namespace st26 {

namespace {

/// A value that is not among the choices is shown too, as the file has it.
void showChoices(QComboBox* box, const std::vector<std::string_view>& choices, std::string_view value)
{
    QStringList items;
    for (const std::string_view choice : choices)
        items << toQString(choice);
    if (!items.contains(cellText(value)))
        items.prepend(cellText(value));
    if (box->property("items") != items) {
        box->setProperty("items", items);
        box->clear();
        box->addItems(items);
    }
    box->setCurrentText(cellText(value));
}

} // namespace

SequencePage::SequencePage(Workspace& workspace)
    : workspace_(workspace), number_(plainLabel({}, false)), verdict_(new QLabel), type_(newComboBox("moltype")),
      molType_(newComboBox("molType")), molTypeVerdict_(new QLabel), stale_(new Banner("staleTranslation", false)),
      placeholder_(plainLabel())
{
    auto* page = new QWidget;
    auto* column = new QVBoxLayout(page);
    column->setContentsMargins(6, 6, 6, 4);
    column->setSpacing(4);
    column->addLayout(heading());
    auto* map = new FeatureMap(workspace);
    const auto hasSequence = [this] { return workspace_.selection.sequenceNode() != nullptr; };
    workspace.addAction("zoomIn", Ui::tr("Zoom map in"), QKeySequence::ZoomIn, [map] { map->zoom(2); }, hasSequence);
    workspace.addAction(
        "zoomOut", Ui::tr("Zoom map out"), QKeySequence::ZoomOut, [map] { map->zoom(0.5); }, hasSequence);
    auto* split = new QSplitter(Qt::Vertical);
    split->setObjectName("sequenceSplit");
    split->addWidget(map);
    split->addWidget(residues_ = new ResiduePane(workspace));
    split->addWidget(tables_ = new FeatureTables(workspace));
    split->setStretchFactor(1, 1);
    split->setStretchFactor(2, 1);
    split->setSizes({map->sizeHint().height(), 170, 170});
    column->addWidget(split, 1);
    column->addWidget(stale_);
    addWidget(page);

    begin_ = newButton({}, "beginSequence", [this] {
        const int index = workspace_.selection.sequence();
        if (index < 0)
            return workspace_.action("addSequence")->trigger();
        workspace_.document.edit(Message::tr("Add sequence"),
                                 [&](Draft& draft) { setMolecule(draft, index, Molecule::Dna); });
        residues_->setFocus();
    });
    auto* empty = new QWidget;
    auto* centre = new QVBoxLayout(empty);
    placeholder_->setAlignment(Qt::AlignCenter);
    centre->addStretch();
    centre->addWidget(placeholder_);
    centre->addLayout(rowOf({nullptr, begin_, nullptr}));
    centre->addStretch();
    addWidget(empty);

    connect(&workspace.selection, &Selection::contentChanged, this, &SequencePage::refresh);
    connect(&workspace.document, &Document::findingsChanged, this, &SequencePage::refresh);
    connect(&workspace.document, &Document::stateChanged, this, &SequencePage::refresh);
    refresh();
}

Address SequencePage::sourceValue(std::string_view qualifier) const
{
    const Sequence* sequence = workspace_.selection.sequenceNode();
    const int source = sequence ? sequence->source() : -1;
    return {Part::QualifierValue, workspace_.selection.sequence(), source,
            source < 0 ? -1 : sequence->features[source].find(qualifier)};
}

QLayout* SequencePage::heading()
{
    QFont bold = font();
    bold.setBold(true);
    number_->setFont(bold);
    organism_ = new BoundField(workspace_, "organism",
                               {Message::tr("Change \"%1\"").with(Ui::tr("Organism")),
                                [this] {
                                    return exists(workspace_.listing(), sourceValue("organism"))
                                               ? valueAt(workspace_.listing(), sourceValue("organism"))
                                               : Text();
                                },
                                [this](Draft& draft, const std::string& text) {
                                    setOrganism(draft, workspace_.selection.sequence(), storable(text));
                                },
                                [this] { return verdictOn(workspace_.document, sourceValue("organism")); }});
    organism_->setPlaceholderText(Ui::tr("Latin name, or synthetic construct"));
    offerOrganisms(organism_);
    connect(organism_, &QLineEdit::editingFinished, this, [this] {
        if (organism_->isModified())
            remember(Memory::Organisms, organism_->text().trimmed());
    });
    connect(type_, &QComboBox::textActivated, this, [this](const QString& text) {
        workspace_.openTypes.pick(workspace_.listing().entries[workspace_.selection.sequence()].id);
        if (const auto molecule = parseMoltype(text.toStdString()))
            workspace_.document.edit(Message::tr("Change \"%1\"").with(labelOf(Part::Moltype)), [&](Draft& draft) {
                setMolecule(draft, workspace_.selection.sequence(), *molecule);
            });
    });
    connect(molType_, &QComboBox::textActivated, this, [this](const QString& text) {
        if (text != cellText(workspace_.selection.sequenceNode()->sourceValue("mol_type")))
            workspace_.document.edit(Message::tr("Change \"%1\"").with("mol_type"), [&](Draft& draft) {
                setQualifier(draft, ensureSource(draft, workspace_.selection.sequence()), "mol_type",
                             text.toStdString());
            });
    });
    molType_->setMinimumContentsLength(14);
    molType_->setToolTip(plainTip(qualifierHelp("mol_type").toString()));
    type_->setMinimumContentsLength(4);
    QHBoxLayout* row =
        rowOf({number_, verdict_, labelFor(Ui::tr("T&ype"), type_), type_, labelFor(Ui::tr("&Organism"), organism_),
               organism_, labelFor("&mol_type", molType_), molType_, molTypeVerdict_});
    row->insertSpacing(2, 12);
    row->setSpacing(6);
    return row;
}

void SequencePage::refresh()
{
    const Document& document = workspace_.document;
    const Sequence* sequence = workspace_.selection.sequenceNode();
    const int index = workspace_.selection.sequence();
    const std::string number = sequence ? excerpt(document.listing().entries[index].number.trimmed()) : "";
    setCurrentIndex(sequence && !sequence->skipped() ? 0 : 1);
    setFocusProxy(currentIndex() == 0 ? static_cast<QWidget*>(residues_) : begin_);
    if (!sequence || sequence->skipped()) {
        placeholder_->setText(
            sequence
                ? Message::tr("SEQ ID NO %1 is skipped. It keeps its number, so that no other sequence moves (¶58).")
                      .text(number)
                : Ui::tr("The listing has no sequence yet. Add one, import a file, or drop a file here."));
        begin_->setText(sequence ? Ui::tr("Use this number for a sequence") : Ui::tr("Add a sequence"));
        begin_->setEnabled(document.editable());
        return;
    }
    number_->setText(Message::tr("SEQ ID NO %1").text(number));
    showVerdict(verdict_,
                verdictOn(document, index, [](const Address& at) { return ownerOf(at.part) == Owner::Sequence; }));
    showVerdict(molTypeVerdict_, verdictOn(document, sourceValue("mol_type")));
    showChoices(type_, {"DNA", "RNA", "AA"}, sequence->moltype.trimmed());
    showChoices(molType_, molTypesOf(moleculeOf(*sequence)), sequence->sourceValue("mol_type"));
    for (QComboBox* box : {type_, molType_}) {
        // An examiner cannot change these, but must be able to read them.
        QPalette colours;
        for (const auto role : {QPalette::Text, QPalette::ButtonText})
            colours.setColor(QPalette::Disabled, role, palette().color(QPalette::Active, role));
        box->setPalette(document.editable() ? QPalette() : colours);
        box->setEnabled(document.editable());
    }
    offerTranslation();
}

void SequencePage::offerTranslation()
{
    const int index = workspace_.selection.sequence();
    const auto findings = workspace_.document.findingsOf(index);
    const auto stale = std::ranges::find_if(findings, [](const Finding* finding) {
        return finding->rule->id == "translation" && finding->severity == Severity::Error &&
               finding->address.item >= 0 && !finding->fixes.empty();
    });
    if (stale == findings.end() || !workspace_.document.editable())
        return stale_->hide();
    stale_->say(Sign::Warning, Ui::tr("A translation does not agree with the bases."),
                Ui::tr("Update translation and protein"),
                [this, index, rule = (*stale)->rule] { fixRule(workspace_, rule, index); });
}

void SequencePage::reveal(const Address& address, Reveal how, Span residues)
{
    if (address.feature >= 0)
        tables_->reveal(address, address == sourceValue("organism") ? Reveal::Show : how);
    if (!residues.empty())
        workspace_.selection.setResidues(residues.end, residues.begin);
    if (how == Reveal::Show)
        return;
    if (address == sourceValue("organism"))
        organism_->setFocus();
    else if (address.part == Part::Moltype)
        type_->setFocus();
    else if (address.feature < 0)
        setFocus();
}

} // namespace st26
