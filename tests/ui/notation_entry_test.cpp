#include "core/io/files.h"
#include "tests/driver/driver.h"
#include "tests/support/molecules.h"
#include "tests/support/suite.h"
#include "ui/commands/exchange_commands.h"
#include "ui/support/preferences.h"
#include "ui/widgets/banner.h"

#include <QComboBox>
#include <QPushButton>
#include <QTableView>
#include <QTest>

namespace st26 {

class NotationEntryTest : public QObject {
    Q_OBJECT

    static void begin(Driver& user)
    {
        user.trigger("new");
        user.trigger("addSequence");
    }

    static void press(Driver& user, const char* keys)
    {
        QTest::keyClicks(user.find("residues"), keys);
        user.settle();
    }

    static QString last(const Driver& user) { return describe(user.listing().sequence(user.listing().size() - 1)); }
    static QString banner(const Driver& user, const QString& name)
    {
        return user.find(name)->isVisible() ? static_cast<Banner*>(user.find(name))->text() : QString();
    }

private slots:
    void theTypeFollowsWhatIsTyped()
    {
        Driver user;
        user.trigger("new");
        for (const auto& [keys, expected] :
             {std::pair("HAEGTFTSDVSSYLEGQAAK", "AA HAEGTFTSDVSSYLEGQAAK"), std::pair("GGGGSGGGGS", "AA GGGGSGGGGS"),
              std::pair("gcauggaucc aagc", "RNA gcatggatccaagc"),
              std::pair("GTGYCAGCMGCCGCGGTAA", "DNA gtgycagcmgccgcggtaa")}) {
            user.trigger("addSequence");
            press(user, keys);
            QCOMPARE(last(user), expected);
            QCOMPARE(banner(user, "typed"), "");
        }
        user.trigger("undo");
        QCOMPARE(last(user), "DNA ");
    }

    void theTypeStillFollowsAfterTheCaretHasMoved()
    {
        Driver user;
        begin(user);
        press(user, "CATGAC");
        QTest::keyClick(user.find("residues"), Qt::Key_Left);
        press(user, "ELL");
        QTest::keyClick(user.find("residues"), Qt::Key_Backspace);
        QCOMPARE(last(user), "AA CATGAELC");
    }

    void aPickedTypeStaysAndAStrayLetterIsFaulted()
    {
        Driver user;
        begin(user);
        user.choose("moltype", "RNA");
        press(user, "acguacguEacgu");
        QCOMPARE(last(user), "RNA acguacguEacgu");
        QVERIFY(banner(user, "typed").contains(R"("E" at position 9)"));
        QVERIFY(verdictsOf(user.document().findings()).contains("E residue-symbol"));
        user.workspace().selection.setResidues(9, 9);
        QTest::keyClick(user.find("residues"), Qt::Key_Backspace);
        QCOMPARE(last(user), "RNA acgtacgtacgt");
    }

    void typedCodesAreOfferedForConversion()
    {
        Driver user;
        begin(user);
        press(user, "Ac-His-Aib-Glu-Gly-Thr-NH2");
        QCOMPARE(last(user), "AA Ac-His-Aib-Glu-Gly-Thr-NH2");
        QVERIFY(banner(user, "typed").contains("HXEGT"));
        QTest::keyClick(user.find("residues"), Qt::Key_Return);
        user.settle();
        QCOMPARE(last(user), "AA HXEGT | SITE 1 N-terminal acetylation | SITE 2 Aib | SITE 5 C-terminal amidation");
        QCOMPARE(user.listing().sequence(0).features[0].location.str(), "1..5");
        QCOMPARE(banner(user, "typed"), "");
    }

    void pastingAsksAndRefuses()
    {
        Driver user;
        begin(user);
        user.paste("(GGGGS)n");
        QVERIFY(banner(user, "notice").contains(R"("n" at position 8)"));
        user.expect([&] {
            user.click("reading0");
            user.click("accept");
        });
        user.paste("YaGFl");
        user.expectAnswer("Say what \"Foo\" is…");
        user.expect([&] {
            user.setCell("tokens", 0, 4, "fooline");
            user.click("accept");
        });
        user.paste("Lys-Foo-Gly");
        QCOMPARE(user.faults(), "");
        QCOMPARE(last(user), "AA YAGFLKXG | SITE 2 D-alanine | SITE 5 D-leucine | SITE 7 fooline");
        user.workspace().selection.setResidues(2, 2);
        user.paste("Ac-GG");
        QCOMPARE(user.listing().sequence(0).residues.size(), 8);
    }

    void anOverhangMakesAHybrid()
    {
        Driver user;
        begin(user);
        user.paste("GCAUGGAUCCAAGCUUGCA");
        user.paste("dTdT");
        QCOMPARE(last(user), "DNA gcatggatccaagcttgcatt | misc_feature 1..19 RNA | misc_feature 20..21 DNA");
    }

    void theNotationOfASheetIsPreselected()
    {
        Driver user;
        user.expect([&] {
            QVERIFY(user.find<QComboBox>("notation")->currentText().startsWith("lowercase"));
            QVERIFY(user.find("glossary")->isVisible() && user.find<QTableView>("glossary")->model()->rowCount() == 11);
            user.click("accept");
        });
        importFiles(user.workspace(), {casePath("tables/sirna.xlsx")});
        QCOMPARE(user.faults(), "");
        QCOMPARE(user.listing().size(), 40);
    }

    void eachDoubtIsAskedOnceForAllCells()
    {
        Driver user;
        user.expect([&] {
            QVERIFY(user.find<QPushButton>("accept")->text().contains("1 sequence"));
            user.click("answer-d-amino");
            QTRY_VERIFY(user.find<QPushButton>("accept")->text().contains("3 sequences"));
            user.expect([&] {
                QVERIFY(!user.find("accept")->isEnabled());
                user.setCell("tokens", 0, 4, "fooline");
                QVERIFY(banner(user, "outcome").contains("HXEGT"));
                user.type("legendName", "ours");
                user.click("accept");
            });
            user.click("unknown-FooAction");
            QTRY_VERIFY(openDialog()->objectName() == "import" &&
                        user.find<QPushButton>("accept")->text().contains("5 sequences"));
            user.click("accept");
        });
        importText(user.workspace(),
                   "Name\tSequence\na\tYaGFl\nb\tHis-Foo-Glu-Gly-Thr\nc\tKwLRE\nd\tYGGFL\ne\tGLK(Foo)EF\n");
        QCOMPARE(user.faults(), "");
        QCOMPARE(describe(user.listing().sequence(2)), "AA KWLRE | SITE 2 D-tryptophan");
        QCOMPARE(last(user), "AA GLKXEF | SITE 4 fooline");
        QCOMPARE(readFile(privateFolder("legends") + "/ours.legend"), "# ST26 Editor legend 2\nFoo\tX\tAA\tfooline\n");
    }
};

ST26_SUITE(NotationEntryTest)

} // namespace st26

#include "notation_entry_test.moc"
