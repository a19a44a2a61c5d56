#include "core/io/files.h"
#include "core/xml/reader.h"
#include "core/xml/writer.h"
#include "tests/driver/driver.h"
#include "tests/support/listing_text.h"
#include "tests/support/suite.h"

#include <QLabel>
#include <QPlainTextEdit>
#include <QTableView>
#include <QTest>

namespace st26 {

class DraftingTest : public QObject {
    Q_OBJECT

    static void describeApplication(Driver& user)
    {
        user.trigger("new");
        user.type("ST26SequenceListing/ApplicantName", "Example & Co");
        user.type("ST26SequenceListing/ApplicantFileReference", "REF-1");
        user.setCell("titles", 0, 1, "A gene");
    }

    static void enterQualifier(Driver& user, int feature, const Qualifier& qualifier)
    {
        const auto row = [&] { return user.workspace().selection.featureNode()->find(qualifier.name.view()); };
        user.selectRow("features", feature);
        if (row() < 0) {
            user.expectAnswer(qualifier.name.toQString());
            user.trigger("addQualifier");
        }
        user.setCell("qualifiers", row(), 1, toQString(qualifier.value.trimmed()));
        if (qualifier.nonEnglish.present())
            user.setCell("qualifiers", row(), 2, toQString(qualifier.nonEnglish.trimmed()));
    }

    static void enterSequence(Driver& user, const Sequence& sequence)
    {
        user.trigger("addSequence");
        if (sequence.skipped())
            return user.trigger("skipSequence");
        user.paste(toQString(sequence.residues.str()));
        user.choose("moltype", sequence.moltype.toQString());
        user.type("organism", toQString(sequence.organism()));
        user.choose("molType", toQString(sequence.sourceValue("mol_type")));
        for (int f = 0; f < std::ssize(sequence.features); ++f) {
            const Feature& feature = sequence.features[f];
            if (feature.is("CDS")) {
                user.expect([&] {
                    user.type("location", feature.location.toQString());
                    user.choose("geneticCode",
                                feature.find("transl_table") < 0 ? "1 " : toQString(feature.valueOf("transl_table")));
                    user.click("accept");
                });
                user.trigger("translate");
                continue;
            }
            if (f > 0) {
                user.trigger("addFeature");
                user.setCell("features", f, 0, feature.key.toQString());
                user.setCell("features", f, 1, feature.location.toQString());
            }
            for (const Qualifier& qualifier : std::span(feature.qualifiers).subspan(f == 0 ? 2 : 0))
                enterQualifier(user, f, qualifier);
        }
    }

private slots:
    void fromNewToASavedListing()
    {
        Driver user;
        const std::string empty = toXml(user.listing());
        describeApplication(user);
        user.trigger("addSequence");
        user.paste(">my gene\n1 CCATGGCATG caaagattaa gg\n");
        user.type("organism", "Homo sapiens");
        user.trigger("addFeature");
        user.setCell("features", 1, 0, "CDS");
        user.setCell("features", 1, 1, "3..20");
        user.expect([&] {
            QTRY_COMPARE(user.find<QPlainTextEdit>("protein")->toPlainText(), "MACKD");
            user.click("accept");
        });
        user.trigger("translate");
        QCOMPARE(textOf(user.document().findings()), "");
        QCOMPARE(user.listing().sequence(1).residues.str(), "MACKD");

        user.setCell("features", 1, 1, "3..99");
        QCOMPARE(user.find<QLabel>("readiness")->text(), "Not ready: 1 error");
        QCOMPARE(user.find<QTableView>("problems")->model()->rowCount(), 1);
        QVERIFY(user.find<QTableView>("features")->model()->index(1, 1).data(Qt::DecorationRole).isValid());
        user.setCell("features", 1, 1, "3..20");
        QCOMPARE(user.find<QTableView>("problems")->model()->rowCount(), 0);

        const std::string finished = toXml(user.listing());
        while (user.document().undoStack().canUndo())
            user.trigger("undo");
        QCOMPARE(toXml(user.listing()), empty);
        while (user.document().undoStack().canRedo())
            user.trigger("redo");
        user.expectFile(scratchPath("gene.xml"));
        user.trigger("save");
        QCOMPARE(user.faults(), "");
        QCOMPARE(readFile(scratchPath("gene.xml")), finished);
        QVERIFY(user.window().windowTitle().contains("gene.xml") && !user.window().isWindowModified());
        ST26_NEEDS_CORPUS();
        QCOMPARE(runDtdCheck({scratchPath("gene.xml")}).code, 0);
    }

    void theSpecimenCanBeRebuilt()
    {
        ST26_NEEDS_CORPUS();
        const Listing specimen = loadListing(corpusPath("wipo/annex3-specimen.xml")).listing;
        Driver user;
        describeApplication(user);
        user.type("ST26SequenceListing/nonEnglishFreeTextLanguageCode", "de");
        for (int s = 0; s < specimen.size(); ++s) {
            if (s == user.listing().size())
                enterSequence(user, specimen.sequence(s));
        }
        QCOMPARE(user.faults(), "");
        QCOMPARE(user.listing().size(), 11);
        QCOMPARE(user.document().findings().errors(), 0);
        const auto content = [](const Sequence& sequence) {
            QStringList lines{toQString(sequence.moltype.str() + sequence.length.str() + sequence.residues.str())};
            for (const Feature& feature : sequence.features) {
                for (const Qualifier& qualifier : feature.qualifiers)
                    lines << toQString(feature.key.str() + feature.location.str() + qualifier.name.str()) +
                                 toQString(qualifier.value.trimmed()) + toQString(qualifier.nonEnglish.trimmed());
            }
            lines.sort();
            return lines;
        };
        for (int s = 0; s < specimen.size(); ++s)
            QCOMPARE(content(user.listing().sequence(s)), content(specimen.sequence(s)));
    }

    void deletingOffersToSkip()
    {
        Dice dice(1);
        std::vector<std::string> sequences(100);
        for (std::string& sequence : sequences)
            sequence = dna(dice.word("acgt", 20));
        sequences[9] =
            dna("atggcatgcaaagattaa", feat("CDS", "1..18", qual("translation", "MACKD") + qual("protein_id", "80")));
        sequences[79] = aa("MACKD");
        for (const bool skip : {true, false}) {
            Driver user;
            user.window().open(scratchFile("hundred.xml", xmlOf(sequences)));
            user.selectRow("sequences", 49);
            user.expectAnswer(skip ? "Mark as skipped" : "Delete");
            if (!skip) {
                user.expect([&] {
                    QCOMPARE(user.find<QTableView>("numbers")->model()->rowCount(), 51);
                    user.click("accept");
                });
            }
            user.trigger("deleteSequence");
            QCOMPARE(user.faults(), "");
            QCOMPARE(user.listing().size(), skip ? 100 : 99);
            QCOMPARE(user.listing().sequence(49).skipped(), skip);
            QVERIFY(user.listing().sequence(9).features[1].valueOf("protein_id") == (skip ? "80" : "79"));
            QCOMPARE(user.listing().sequence(skip ? 79 : 78).residues.str(), "MACKD");
        }
    }

    void typingMovesLocationsAndOffersTheNewProtein()
    {
        Driver user;
        user.window().open(scratchFile("sample.xml", sampleXml()));
        user.type("goToResidue", "6");
        QTest::keyClick(user.find("goToResidue"), Qt::Key_Return);
        QTest::keyClick(user.find("residues"), Qt::Key_Left);
        QTest::keyClicks(user.find("residues"), "TGG");
        user.settle();
        QCOMPARE(user.listing().sequence(0).features[1].location.str(), "3..23");
        QCOMPARE(user.document().undoStack().count(), 1);
        user.expectAccept();
        user.click("staleTranslationAction");
        QCOMPARE(user.faults(), "");
        QCOMPARE(user.listing().sequence(1).residues.str(), "MWACKD");
    }

    void newFindingsLeaveAnOpenCellAlone()
    {
        Driver user;
        user.window().open(scratchFile("sample.xml", sampleXml()));
        user.trigger("addFeature");
        auto* editor = user.find<QLineEdit>("cellEditor");
        QTest::keyClicks(editor, "ex");
        user.document().setProfile(Profile::Us);
        user.settle();
        QTest::keyClicks(editor, "on");
        QCOMPARE(editor->text(), "exon");
    }

    void aBulkEditAndAnImportAreOneStepEach()
    {
        Driver user;
        user.expectFile(scratchFile("two.fasta", ">a\nacgtacgtacgt\n>b\nttggccaattgg\n"));
        user.expectAccept();
        user.click("importButton");
        user.expect([&] {
            user.type("value", "Mus musculus");
            user.click("accept");
        });
        user.trigger("bulkEdit");
        QCOMPARE(user.faults(), "");
        QVERIFY(user.listing().sequence(0).organism() == "Mus musculus" &&
                user.listing().sequence(1).organism() == "Mus musculus");
        QCOMPARE(user.document().undoStack().count(), 2);
    }
};

ST26_SUITE(DraftingTest)

} // namespace st26

#include "drafting_test.moc"
