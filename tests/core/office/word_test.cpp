#include "core/base/strings.h"
#include "core/io/files.h"
#include "core/io/zip_archive.h"
#include "core/office/office_file.h"
#include "core/office/tracked_changes.h"
#include "tests/support/office_text.h"
#include "tests/support/suite.h"
#include <QTest>

namespace st26 {

class WordTest : public QObject {
    Q_OBJECT

    static QStringList linesOf(const std::string& bytes)
    {
        QStringList lines;
        for (const Block& block : readOfficeFile(bytes).blocks) {
            if (block.rows.empty())
                lines << block.paragraph.text.simplified();
            for (const Row& one : block.rows) {
                QStringList cells;
                for (const Cell& each : one.cells)
                    cells << each.text;
                lines << cells.join('|');
            }
        }
        return lines;
    }

    static std::string tracked(const std::string& name, const std::string& content)
    {
        return "<w:" + name + R"( w:id="7" w:author="x">)" + content + "</w:" + name + '>';
    }

private slots:
    void listsAreCountedAsLibreOfficeCountsThem()
    {
        const std::string numbering =
            listOf(1, {"%1.", "%1.%2"}) + listOf(2, {"[00%1]"}, "decimalZero", 9) +
            listOf(3, {"(%1)"}, "lowerRoman", 4) + listOf(4, {"%1)"}, "upperLetter") +
            R"(<w:num w:numId="5"><w:abstractNumId w:val="1"/></w:num><w:num w:numId="6"><w:abstractNumId w:val="1"/>)"
            R"(<w:lvlOverride w:ilvl="0"><w:startOverride w:val="20"/></w:lvlOverride></w:num>)";
        std::string body;
        for (const auto& [list, level] : std::vector<std::pair<int, int>>{
                 {1, 0}, {1, 1}, {1, 1}, {2, 0}, {1, 0}, {1, 1}, {3, 0}, {4, 0}, {5, 0}, {6, 0}, {6, 0}, {3, 0}})
            body += para("text", inList(list, level));
        const std::string bytes =
            docx(body + para("styled", R"(<w:pStyle w:val="Numbered"/>)"),
                 {{"numbering", numbering},
                  {"styles", R"(<w:style w:type="paragraph" w:styleId="Numbered"><w:name w:val="Numbered"/><w:pPr>)" +
                                 inList(2) + "</w:pPr></w:style>"}});
        QStringList expected;
        for (const QString& line :
             runReference("office.py", {"text", scratchFile("lists.docx", bytes)}).out.split('\n'))
            expected << line.simplified();
        expected.removeAll("");
        QCOMPARE(expected.size(), 13);
        QCOMPARE(linesOf(bytes), expected);
    }

    void onlyWhatShowsIsRead()
    {
        const std::string styles =
            R"(<w:style w:styleId="Gone"><w:rPr><w:vanish/></w:rPr></w:style><w:style w:styleId="Heir"><w:basedOn w:val="Gone"/></w:style>)";
        const std::string body =
            para(run("a") + run("struck", "<w:dstrike/>") + run("hidden", R"(<w:rStyle w:val="Heir"/>)") +
                 run("b", R"(<w:strike w:val="0"/>)")) +
            para(run("N") + run("20", R"(<w:vertAlign w:val="subscript"/>)") +
                 run("3", R"(<w:vertAlign w:val="superscript"/>)") + run("ac\u00ADgt", "<w:caps/>") +
                 run("b", R"(<w:rFonts w:ascii="Symbol"/>)")) +
            para("joined ", "<w:rPr>" + tracked("del", "") + "</w:rPr>") +
            para(tracked("moveFrom", run("old")) + tracked("ins", run("new"))) +
            para(R"(<w:r><w:instrText>SEQ x</w:instrText></w:r><w:sdt><w:sdtContent>)" + run("4") +
                 "</w:sdtContent></w:sdt><w:r><w:pict><w:imagedata/></w:pict></w:r>") +
            table({row({cell("wide", R"(<w:gridSpan w:val="2"/>)")}),
                   row({cell("tall", R"(<w:vMerge w:val="restart"/>)"), "1"}),
                   replaced(row({"gone", "2"}), "<w:tr>", "<w:tr><w:trPr>" + tracked("del", "") + "</w:trPr>"),
                   row({cell("", "<w:vMerge/>"), "3"})});
        const std::string bytes = docx(
            body, {{"styles", styles}, {"footnotes", R"(<w:footnote w:id="2">)" + para("note") + "</w:footnote>"}});
        QCOMPARE(linesOf(bytes),
                 QStringList({"ab", "N₂₀³ACGTβ", "joined new", "4", "wide|wide", "tall|1", "tall|3", "note"}));
        QStringList omitted;
        for (const Omission& omission : readOfficeFile(bytes).omissions)
            omitted << omission.words().toString().section(" is not", 0, 0);
        QCOMPARE(omitted, QStringList({"Struck-out text in paragraph 1: struck", "Hidden text in paragraph 1: hidden",
                                       "Deleted text in paragraph 4: old", "A picture in paragraph 5",
                                       "Deleted text in table 1 row 3: gone", "Deleted text in table 1 row 3: 2"}));
    }

    void placesAreThoseThatAReaderSees()
    {
        const Content content =
            readOfficeFile(docx(para("Novel peptides") + para("[0012] Text") + para("more") + para("Table 7. Things") +
                                table({row({"a"})}) + para("What is claimed is:") + para("3. A peptide")));
        QStringList places;
        for (const Block& block : content.blocks)
            places << block.place.words().toString();
        QCOMPARE(places, QStringList({"paragraph 1", "paragraph [0012]", "paragraph [0012]", "paragraph [0012]",
                                      "table 7", "paragraph 6", "claim 3"}));
        QCOMPARE(content.title, "Novel peptides");
    }

    void anInsertionCanGoIntoAFootnote()
    {
        const std::string bytes =
            docx(para("body"), {{"footnotes", R"(<w:footnote w:id="2">)" + para("note") + "</w:footnote>"}});
        const Content content = readOfficeFile(bytes);
        QCOMPARE(linesOf(withInsertions(bytes, content, {insertionAt(content.blocks[1].paragraph, 4, "s").value()})),
                 QStringList({"body", "notes"}));
    }

    void anInsertionCanGoAfterAnyCharacter()
    {
        const std::string bytes =
            docx(para(run("a<é\u200B&", "<w:b/>") + "<!-- <w:r> -->" + tracked("ins", run("😀c\nd")) +
                      R"(<w:hyperlink><w:r><w:t><![CDATA[e>f]]></w:t><w:noBreakHyphen/></w:r></w:hyperlink>)"),
                 {{"styles", ""}});
        const Content content = readOfficeFile(bytes);
        const Cell& text = content.blocks[0].paragraph;
        std::vector<Insertion> all;
        QString expected;
        for (qsizetype end = 1; end <= text.text.size(); ++end) {
            expected += text.text[end - 1];
            if (text.text[end - 1].isHighSurrogate())
                continue;
            all.push_back(insertionAt(text, end, "#").value());
            expected += '#';
            QCOMPARE(readOfficeFile(withInsertions(bytes, content, {all.back()})).blocks[0].paragraph.text,
                     QString(text.text).insert(end, '#'));
        }
        const std::string changed = withInsertions(bytes, content, all);
        QCOMPARE(readOfficeFile(changed).blocks[0].paragraph.text, expected);
        for (const char* part : {"word/styles.xml", "[Content_Types].xml", "_rels/.rels"})
            QCOMPARE(ZipArchive(changed).read(part), ZipArchive(bytes).read(part));
    }
};

ST26_SUITE(WordTest)

} // namespace st26

#include "word_test.moc"
