#include "core/base/strings.h"
#include "core/io/files.h"
#include "tests/driver/driver.h"
#include "tests/support/listing_text.h"
#include "tests/support/suite.h"

#include "core/report/readable.h"
#include "ui/support/printing.h"
#include <QFileInfo>
#include <QItemSelectionModel>
#include <QLocale>
#include <QTest>
#include <QTextBrowser>

namespace st26 {

class PapersTest : public QObject {
    Q_OBJECT

    static std::string rejected()
    {
        return with(xmlOf({rna("acguacguacgu"), dna("acgt"), aa("MKWVTFISLL")}), "Example Ltd", "Example & Co");
    }

    static void mend(Driver& user)
    {
        QTRY_VERIFY(user.find("sourceStateAction")->isVisible());
        user.expectAccept();
        user.click("sourceStateAction");
        user.trigger("fixSafe");
        user.findProblem("minimum-length");
        user.expectAccept();
        user.click("fix0");
    }

    static QString textOfPdf(const QString& path) { return runProgram("pdftotext", {"-layout", path, "-"}).out; }

private slots:
    void aMalformedFilingReachesItsThreeFiles()
    {
        Driver user;
        user.window().open(scratchFile("rejected.xml", rejected()));
        mend(user);
        const QString filed = scratchPath("replacement.xml");
        user.expectAnswer("The file as opened");
        user.expectFile(filed);
        user.expect([&] {
            user.expectFile(scratchPath("statement.pdf"));
            user.click("saveStatement");
        });
        user.trigger("exportWithPapers");
        QCOMPARE(user.faults(), "");
        QCOMPARE(runCommand({"validate", filed}).code, 0);

        const QString report = textOfPdf(scratchPath("replacement-report.pdf")).simplified();
        QVERIFY(report.contains("replacement.xml") && !report.contains("rejected.xml") && report.contains("0 errors"));
        QVERIFY(report.contains(runProgram("sha256sum", {filed}).out.left(64)));
        QVERIFY2(report.contains("REF-1 · Verification report Page 1"), qPrintable(report));

        QCOMPARE(
            runCommand({"diff", scratchPath("rejected.xml"), filed, "--format", "docx", "-o", scratchPath("cli.docx")})
                .code,
            1);
        const QStringList texts =
            runReference("office.py", {"text", scratchPath("replacement-statement.docx"), scratchPath("cli.docx")})
                .out.split('\f');
        QCOMPARE(texts.value(0).simplified(), texts.value(1).simplified());
        const QString size = QLocale(QLocale::English).toString(QFileInfo(filed).size()) + " bytes";
        for (const QString& statement : {texts[0].simplified(), textOfPdf(scratchPath("statement.pdf")).simplified()}) {
            for (const QString& words : QStringList{
                     "Example & Co", "named replacement.xml", size, "acgt", "Support as filed",
                     "[The replacement Sequence Listing XML includes no new matter.]", "Signature", "Malformed XML"})
                QVERIFY2(statement.contains(words), qPrintable(words + '\n' + statement));
        }
    }

    void theOriginalIsKeptAndComparedWith()
    {
        Driver user;
        const QString path = scratchFile("filed.xml", rejected());
        user.window().open(path);
        const auto expectSummary = [&](const QString& words) {
            user.expect([&user, words] { QVERIFY(user.find<QLabel>("summary")->text().contains(words)); });
            user.trigger("changes");
        };
        expectSummary("was mended in memory");
        mend(user);
        user.expect([&] { QVERIFY(user.find<QTextBrowser>("reportText")->toPlainText().contains("Unsaved work")); });
        user.trigger("verificationReport");
        user.expectAnswer("Cancel");
        user.trigger("save");
        QCOMPARE(readFile(path), rejected());
        user.expectAnswer("Keep the original");
        user.trigger("save");
        user.trigger("save");
        QCOMPARE(readFile(scratchPath("filed-original.xml")), rejected());
        QVERIFY(contains(readFile(path), "Example &amp; Co"));
        expectSummary("Changes to the disclosure: 1.");
        QCOMPARE(user.faults(), "");
    }

    void aLongSequenceIsNamedOnEachPage()
    {
        Driver user;
        user.window().open(scratchFile("long.xml", xmlOf({dna(Dice(1).word("acgt", 9000))})));
        savePdf(readableListing(user.listing()), scratchPath("long.pdf"));
        const QStringList pages = textOfPdf(scratchPath("long.pdf")).split('\f', Qt::SkipEmptyParts);
        QVERIFY(pages.size() > 2);
        for (int page = 1; page < pages.size(); ++page) {
            const QString text = pages[page].simplified();
            QVERIFY(text.startsWith("SEQ ID NO 1, continued"));
            QVERIFY(text.endsWith("REF-1 · Sequence listing Page " + QString::number(page + 1)));
        }
    }

    void anExaminerSeesRelativesAndAnAlignment()
    {
        Driver user;
        user.window().open(
            scratchFile("claims.xml", xmlOf({aa("MAKEWHPDCF"), aa("MAKEYHPDCF"), aa("MAKDYHPDCF"), skipped()})), true);
        user.selectRow("sequences", 0);
        user.trigger("page7");
        const auto shown = [&] { return user.find<QTextBrowser>("alignment")->toPlainText(); };
        QTRY_VERIFY(shown().contains("W5Y"));
        QCOMPARE(user.find<QTableView>("relatives")->model()->rowCount(), 1);
        auto* list = user.find<QTableView>("sequences");
        list->selectionModel()->setCurrentIndex(list->model()->index(2, 0),
                                                QItemSelectionModel::Select | QItemSelectionModel::Rows);
        QTRY_VERIFY(shown().contains("E4D, W5Y"));
        user.expectFile(scratchPath("alignment.pdf"));
        user.click("saveRelated");
        QVERIFY(textOfPdf(scratchPath("alignment.pdf")).simplified().contains("80 % (8 of 10)"));
        user.selectRow("sequences", 3);
        QTRY_VERIFY(user.find<QLabel>("relatedStatus")->text().contains("skipped"));
        QCOMPARE(user.faults(), "");
    }
};

ST26_SUITE(PapersTest)

} // namespace st26

#include "papers_test.moc"
