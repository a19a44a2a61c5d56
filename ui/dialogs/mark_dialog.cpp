#include "ui/dialogs/mark_dialog.h"
#include "core/xml/escaping.h"
#include "ui/support/words.h"
#include "ui/widgets/controls.h"

namespace st26 {

namespace {

struct Question {
    QString label;
    QString help;
    /// The first is the default.
    QList<std::pair<Mark, QString>> kinds;
};

Question questionOf(Mark mark, bool protein)
{
    if (mark == Mark::Modified && protein)
        return {Ui::tr("&Modification"),
                Ui::tr("Search table 4, or type the full name of another modification (¶30)."),
                {{Mark::Modified, Ui::tr("Made otherwise (SITE)")},
                 {Mark::PostTranslational, Ui::tr("Made after translation (MOD_RES)")}}};
    if (mark == Mark::Modified)
        return {
            Ui::tr("&Modification"), Ui::tr("Search table 2, or type the full name of another nucleotide (¶17)."), {}};
    if (protein)
        return {Ui::tr("&Variant"),
                Ui::tr("Say what may stand here instead, such as \"I, A or F\" (¶96)."),
                {{Mark::Variant, Ui::tr("Any variant (VARIANT)")},
                 {Mark::SpliceVariant, Ui::tr("From alternative splicing (VAR_SEQ)")}}};
    return {
        Ui::tr("&Variant"),
        Ui::tr("Give the bases that may stand here instead, or a description. Leave it empty for a deletion (¶96)."),
        {{Mark::Variant, Ui::tr("Natural (variation)")},
         {Mark::ArtificialVariant, Ui::tr("Artificial (misc_difference)")}}};
}

/// False if the user cancels.
bool askAbout(QWidget* parent, Span span, Molecule molecule, Mark& mark, std::string& text)
{
    const Question question = questionOf(mark, molecule == Molecule::Protein);
    QDialog dialog(parent);
    dialog.setObjectName("mark");
    dialog.setWindowTitle(Message::tr("Describe residues %1").text(locationOf(span)));
    auto* column = new QVBoxLayout(&dialog);
    column->addWidget(plainLabel(question.help));
    auto* form = new QFormLayout;
    column->addLayout(form);
    QLineEdit* field = newLineEdit("markText");
    addField(form, question.label, field);
    if (mark == Mark::Modified)
        offerChoices(field,
                     [molecule](const QString& typed) { return matching(modificationChoices(molecule), typed); });
    QComboBox* kind = newComboBox("markKind", &dialog);
    for (const auto& [value, caption] : question.kinds)
        kind->addItem(caption);
    if (question.kinds.isEmpty())
        kind->hide();
    else
        addField(form, Ui::tr("&Kind"), kind);
    QPushButton* accept = addButtons(&dialog, Ui::tr("&Add feature"))->button(QDialogButtonBox::Ok);
    if (mark == Mark::Modified || molecule == Molecule::Protein) {
        accept->setEnabled(false);
        QObject::connect(field, &QLineEdit::textChanged, accept,
                         [accept](const QString& typed) { accept->setEnabled(!typed.trimmed().isEmpty()); });
    }
    sizeDialog(&dialog, 70, 7);
    if (dialog.exec() != QDialog::Accepted)
        return false;
    if (!question.kinds.isEmpty())
        mark = question.kinds[kind->currentIndex()].first;
    text = storable(field->text().toStdString());
    return true;
}

} // namespace

QList<Choice> modificationChoices(Molecule molecule)
{
    QList<Choice> choices = choicesOf(molecule == Molecule::Protein ? modifiedAminoAcids() : modifiedNucleotides());
    choices.removeIf([](const Choice& choice) { return choice.value == "OTHER"; });
    return choices;
}

void markSelection(Workspace& workspace, Mark mark)
{
    const int index = workspace.selection.sequence();
    const Span span = workspace.selection.residues();
    const Molecule molecule = moleculeOf(*workspace.selection.sequenceNode());
    std::string text;
    if ((mark == Mark::Modified || mark == Mark::Variant) && !askAbout(workspace.window, span, molecule, mark, text))
        return;
    const char unknown = unknownSymbol(molecule);
    if (mark == Mark::Unknown &&
        workspace.selection.sequenceNode()->residues.slice(span).find_first_not_of(unknown) != std::string::npos &&
        ask(workspace.window, Message::tr("Replace residues %1 by %2?").text(locationOf(span), unknown),
            Ui::tr("That is how an unknown residue is written (¶21, ¶32)."), {QString(), Ui::tr("&Replace")}) < 0)
        return;
    if (workspace.change(Message::tr("Describe residues %1").with(locationOf(span)),
                         [&](Draft& draft, const Progress&) { markResidues(draft, index, span, mark, text); }))
        workspace.selection.setFeature(static_cast<int>(workspace.selection.sequenceNode()->features.size()) - 1,
                                       false);
}

} // namespace st26
