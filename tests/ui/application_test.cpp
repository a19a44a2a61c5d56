#include "core/base/strings.h"
#include "core/edit/sequences.h"
#include "core/io/files.h"
#include "core/office/office_file.h"
#include "tests/driver/driver.h"
#include "tests/support/listing_text.h"
#include "tests/support/suite.h"
#include "ui/commands/exchange_commands.h"
#include "ui/models/grid_model.h"
#include "ui/widgets/banner.h"
#include <QAbstractItemModelTester>
#include <QApplication>
#include <QCheckBox>
#include <QClipboard>
#include <QMimeData>
#include <QTest>
#include <QTextBrowser>

namespace st26 {

class ApplicationTest : public QObject {
    Q_OBJECT

    static QString summaryOf(const Driver& user) { return static_cast<Banner*>(user.find("checkSummary"))->text(); }

private slots:
    void aSheetGoesFromItsGridToItsNumberTable()
    {
        Driver user;
        const QString sheet = scratchFile("abs.csv", "Clone,HCDR1,HCDR2\na,GFTFSSYA,AAS\nb,GFTFSSYA,ISGSGGST\n");
        user.expect([&] {
            QAbstractItemModel* grid = user.find<QTableView>("grid")->model();
            const QAbstractItemModelTester tester(grid);
            const auto badges = [&] {
                QStringList all;
                for (const auto& [row, column] : {std::pair(2, 1), std::pair(2, 2), std::pair(3, 1), std::pair(3, 2)})
                    all << grid->index(row, column).data(GridModel::BadgeRole).toString().simplified();
                return all.join('|');
            };
            QCOMPARE(badges(), "1 AA|too short|= 1 AA|2 AA");
            user.click("mergeIdentical");
            QCOMPARE(badges(), "1 AA|too short|2 AA|3 AA");
            user.click("accept");
        });
        importFiles(user.workspace(), {sheet});
        QCOMPARE(user.listing().size(), 3);
        user.document().edit(Message::verbatim("move"), [](Draft& draft) { moveSequences(draft, {2}, 0); });
        user.trigger("copyNumberTable");
        QVERIFY(QApplication::clipboard()->mimeData()->html().contains("<table"));
        QCOMPARE(QApplication::clipboard()->text().split("\r\n")[2], "b\tGFTFSSYA\t3\tISGSGGST\t1");
        QCOMPARE(user.faults(), "");
    }

    void aNumberThatCannotBeKeptIsAskedAbout()
    {
        Driver user;
        user.expect([&] {
            user.expectDismissal();
            user.click("accept");
        });
        importText(user.workspace(), "SEQ ID NO,Sequence\n1,GFTFSSYA\n1,ISGSGGST\n");
        QCOMPARE(user.listing().size(), 0);
        QCOMPARE(user.faults(), "");
    }

    void aDraftComesBackWithItsCitations()
    {
        Driver user;
        const QString draft = scratchFile("draft.docx", readFile(casePath("application/draft.docx")));
        user.expectAccept();
        user.window().open(draft);
        user.expectFile(scratchPath("cited.docx"));
        user.click("noticeAction");
        QVERIFY(readOfficeFile(readFile(scratchPath("cited.docx")))
                    .blocks.back()
                    .paragraph.text.contains("HHHHHH (SEQ ID NO: 12)"));
        QCOMPARE(user.faults(), "");
    }

    void theCheckFollowsTheListingAndTheText()
    {
        const QString path = scratchFile("checked.xml", xmlOf({aa("GFTFSSYA")}));
        const QString text = scratchFile(
            "text.txt",
            "The loop GFTFSSYW <b> (SEQ ID NO: 1).\nGFTFSSYW (SEQ ID NO: 1) and MKWVTFISLL (SEQ ID NO: 3).\n");
        {
            Driver user;
            user.window().open(path);
            user.expectFile(text);
            user.trigger("crosscheck");
            QTRY_VERIFY(summaryOf(user).startsWith("2 errors"));
            QVERIFY(user.find<QTextBrowser>("passage")->toPlainText().contains("<b>"));
            user.document().edit(Message::verbatim("mend"), [](Draft& draft) { draft.setResidues(0, "GFTFSSYW"); });
            QTRY_VERIFY(summaryOf(user).startsWith("1 error,"));
            user.selectRow("discrepancies", 1);
            user.expectAccept();
            user.click("addUnlisted");
            QTRY_VERIFY(summaryOf(user).startsWith("0 errors"));
            QCOMPARE(user.listing().sequence(2).residues.str(), "MKWVTFISLL");
            replaceFile(text, "See SEQ ID NOs: 1-3.\n");
            QTRY_VERIFY(summaryOf(user).startsWith("1 error,"));
            user.expectAnswer("Overwrite");
            user.trigger("save");
            QCOMPARE(user.faults(), "");
        }
        QVERIFY(!contains(readFile(path), "text.txt"));
        Driver user;
        user.window().open(path);
        user.trigger("crosscheck");
        QTRY_VERIFY(summaryOf(user).startsWith("1 error,"));
    }
};

ST26_SUITE(ApplicationTest)

} // namespace st26

#include "application_test.moc"
