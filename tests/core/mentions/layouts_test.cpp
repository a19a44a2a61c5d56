#include "core/base/strings.h"
#include "core/review/citing.h"
#include "tests/support/imports.h"
#include "tests/support/listing_text.h"
#include "tests/support/office_text.h"
#include "tests/support/suite.h"
#include <QTest>

namespace st26 {

namespace {

struct Known {
    int number;
    bool protein;
    std::string residues;
};

/// Writes known sequences in the layouts that people use.
class Author {
public:
    explicit Author(unsigned seed) : dice_(seed) {}

    std::vector<Known> invent(int count, bool proteins)
    {
        std::vector<Known> all;
        for (int i = 0; i < count; ++i) {
            const int length = dice_.below(3) == 0 ? 100 + dice_.below(60) : 14 + dice_.below(10);
            // These beginnings leave no doubt of the type, and make no word.
            all.push_back(
                {++count_, proteins,
                 proteins ? "FQWY" + dice_.word("ACDEFGHIKLMNPQRSTVWY", length) : "acgt" + dice_.word("acgt", length)});
        }
        for (int i = count - 1; i > 0; --i)
            std::swap(all[i], all[dice_.below(i + 1)]);
        return all;
    }

    /// In runs that are cut anywhere.
    std::string runs(const std::string& text)
    {
        std::string xml;
        for (std::size_t at = 0, size = 0; at < text.size(); at += size) {
            size = 1 + dice_.below(40);
            xml += run(text.substr(at, size), dice_.below(2) == 0 ? "<w:noProof/>" : "");
        }
        return xml;
    }

    std::string citation(const std::string& number)
    {
        return dice_.pick(std::array{"SEQ ID NO: ", "SEQ ID NO:", "SEQ ID No. ", "SEQ. ID. NO. "}) + number;
    }

    std::string written(const Known& one) { return one.protein ? one.residues : "5'-" + uppered(one.residues) + "-3'"; }

    std::vector<std::string> linesOf(const Known& one)
    {
        const std::size_t width = dice_.pick(std::array{50, 60, 70});
        const bool blocks = dice_.below(2) == 0;
        std::vector<std::string> lines;
        for (std::size_t at = 0; at < one.residues.size(); at += 10) {
            if (at % width == 0)
                lines.emplace_back();
            lines.back() += (blocks && at % width > 0 ? " " : "") + one.residues.substr(at, 10);
        }
        return lines;
    }

    std::string sentence(const std::string& text) { return para(runs(text), inList(1)); }

    std::string prose(const std::vector<Known>& all)
    {
        std::string xml;
        for (std::size_t i = 0; i < all.size(); ++i) {
            const std::string number = std::to_string(all[i].number);
            const int form = dice_.below(5);
            if (form == 0 && i + 1 < all.size()) {
                xml += sentence("The two are " + written(all[i]) + " and " + written(all[i + 1]) + " (SEQ ID NOs: " +
                                number + " and " + std::to_string(all[i + 1].number) + ", respectively).");
                ++i;
            } else if (form <= 2) {
                xml += sentence(form == 1
                                    ? "By ELISA, " + written(all[i]) + " (" + citation(number) + ") bound EGFR L858R."
                                    : citation(number) + " is " + written(all[i]) + ".");
            } else {
                xml += sentence(form == 3 ? "The chain of " + citation(number) + " is:" : "The chain is:");
                for (const std::string& line : linesOf(all[i]))
                    xml += para(runs(line));
                xml += form == 4 ? para(runs('(' + citation(number) + ')')) : "";
            }
        }
        return xml;
    }

    /// Rows of text, and the first row's cells that are merged with the next.
    struct Grid {
        std::vector<std::vector<std::string>> rows;
        bool merged;
    };

    Grid grid(const std::vector<Known>& all, std::size_t strands)
    {
        enum Side : std::uint8_t { Left, Right, Cited, Bracketed };
        const auto side = static_cast<Side>(dice_.below(4));
        Grid grid{{{"Clone"}}, side <= Right && dice_.below(2) == 0};
        if (grid.merged)
            grid.rows.push_back({""});
        const auto add = [&](std::vector<std::string>& cells, const std::string& residues, const std::string& number) {
            cells.push_back(side == Left ? number : residues);
            if (side <= Right)
                cells.push_back(side == Left ? residues : number);
        };
        for (std::size_t strand = 0; strand < strands; ++strand) {
            const std::string name = std::array{"Variant A", "Variant B", "Variant C"}[strand];
            if (grid.merged)
                grid.rows[0].insert(grid.rows[0].end(), {name, ""});
            add(grid.rows.back(),
                grid.merged         ? "Sequence"
                : side == Bracketed ? name + " (SEQ ID NO)"
                                    : name,
                "SEQ ID NO:");
        }
        for (std::size_t i = 0; i < all.size(); ++i) {
            if (i % strands == 0)
                grid.rows.push_back({"AB-" + std::to_string(100 + i)});
            const std::string number = std::to_string(all[i].number);
            std::string text;
            for (const std::string& line : linesOf(all[i]))
                text += (text.empty() ? "" : "\n") + line;
            add(grid.rows.back(),
                side == Cited       ? text + "\n(" + citation(number) + ')'
                : side == Bracketed ? text + " (" + number + ')'
                                    : text,
                number);
        }
        return grid;
    }

    std::string wordTable(const Grid& grid)
    {
        std::vector<std::string> rows;
        for (const std::vector<std::string>& texts : grid.rows) {
            std::vector<std::string> cells;
            for (std::size_t c = 0; c < texts.size(); ++c) {
                const bool wide = grid.merged && rows.empty() && c > 0;
                cells.push_back(cell(runs(texts[c]), wide ? R"(<w:gridSpan w:val="2"/>)" : ""));
                c += wide ? 1 : 0;
            }
            rows.push_back(row(cells));
        }
        return para("Table") + table(rows) + para("");
    }

    /// Word counts the numbers.
    std::string counted(std::vector<Known> all, std::string& numbering)
    {
        std::ranges::sort(all, {}, &Known::number);
        const int list = ++lists_;
        const bool inTable = dice_.below(2) == 0;
        numbering += listOf(list, {inTable ? "%1" : "SEQ ID NO: %1"}, "decimal", all[0].number);
        std::vector<std::string> rows{row({"SEQ ID NO", "Sequence"})};
        std::string lines;
        for (const Known& one : all) {
            rows.push_back(row({para("", inList(list)), runs(written(one))}));
            lines += para(runs(written(one)), inList(list));
        }
        return inTable ? para("Table") + table(rows) + para("") : lines;
    }

    /// With `slip`, one residue of that sequence is printed wrongly.
    std::string draft(std::vector<Known>& truth, bool workbook, int slip = 0)
    {
        std::string numbering = listOf(1, {"[00%1]"}, "decimalZero");
        std::string body = para("NEW BINDERS");
        for (int part = 0; part < 4; ++part) {
            const std::size_t strands = 1 + dice_.below(3);
            std::vector<Known> some = invent(static_cast<int>(strands) * (2 + dice_.below(3)), dice_.below(3) > 0);
            truth.insert(truth.end(), some.begin(), some.end());
            for (Known& one : some) {
                if (one.number == slip)
                    one.residues[9] =
                        one.protein ? (one.residues[9] == 'W' ? 'F' : 'W') : (one.residues[9] == 'a' ? 'c' : 'a');
            }
            if (workbook) {
                const Grid cells = grid(some, strands);
                std::string merges;
                for (std::size_t strand = 0; cells.merged && strand < strands; ++strand)
                    merges += "<mergeCell ref=\"" +
                              std::string{static_cast<char>('B' + 2 * strand), '1', ':',
                                          static_cast<char>('C' + 2 * strand), '1'} +
                              "\"/>";
                return xlsx(cells.rows, merges.empty() ? "" : "<mergeCells>" + merges + "</mergeCells>");
            }
            const int form = dice_.below(5);
            body += form < 2 ? prose(some) : form < 4 ? wordTable(grid(some, strands)) : counted(some, numbering);
        }
        return docx(body, {{"numbering", numbering}});
    }

private:
    Dice dice_;
    int count_ = 0;
    int lists_ = 1;
};

} // namespace

class LayoutsTest : public QObject {
    Q_OBJECT

    static QStringList entriesOf(std::vector<Known> truth)
    {
        std::ranges::sort(truth, {}, &Known::number);
        QStringList entries;
        for (const Known& one : truth)
            entries << QString::number(one.number) + (one.protein ? " AA " : " DNA ") + toQString(one.residues);
        return entries;
    }

    static void verify(unsigned seed, const std::string& clean, const std::string& faulty,
                       const std::vector<Known>& truth, int slip)
    {
        const Arrival arrival = imported(clean);
        const QString context = QString("seed %1\n").arg(seed) + arrival.log;
        QVERIFY2(arrival.entries() == entriesOf(truth), qPrintable(context + arrival.entries().join('\n')));
        QVERIFY2(Tally(arrival.sources).whole(), qPrintable(context));
        const Crosscheck check = checked(arrival.listing, clean);
        QVERIFY2(check.discrepancies.empty() && check.compared == std::ssize(truth), qPrintable(context));
        const QStringList found = findingsOf(checked(arrival.listing, faulty));
        QVERIFY2(found == QStringList{"residues-differ " + QString::number(slip)},
                 qPrintable(context + found.join(' ')));
    }

    static int slipOf(unsigned seed, bool workbook)
    {
        std::vector<Known> truth;
        Author(seed).draft(truth, workbook);
        return 1 + Dice(seed).below(std::ssize(truth));
    }

private slots:
    void aDraftGivesItsListingBackAndShowsItsOneFault()
    {
        for (unsigned seed = 0; seed < 300 && !QTest::currentTestFailed(); ++seed) {
            std::vector<Known> truth;
            std::vector<Known> again;
            const bool workbook = seed % 3 == 0;
            const int slip = slipOf(seed, workbook);
            const std::string clean = Author(seed).draft(truth, workbook);
            verify(seed, clean, Author(seed).draft(again, workbook, slip), truth, slip);
        }
    }

    void soDoesOneThatLibreOfficeWrote()
    {
        std::vector<std::vector<Known>> truths(9);
        QStringList paths;
        for (unsigned seed = 0; seed < truths.size(); ++seed) {
            std::vector<Known> again;
            const bool workbook = seed % 3 == 0;
            const QString name = QString::number(seed) + (workbook ? ".xlsx" : ".docx");
            paths << scratchFile("clean" + name, Author(seed).draft(truths[seed], workbook))
                  << scratchFile("faulty" + name, Author(seed).draft(again, workbook, slipOf(seed, workbook)));
        }
        QCOMPARE(runReference("office.py", QStringList{"resave"} + paths).code, 0);
        for (unsigned seed = 0; seed < truths.size() && !QTest::currentTestFailed(); ++seed) {
            QVERIFY(contains(readFile(paths[2 * seed]), "docProps/app.xml"));
            verify(seed, readFile(paths[2 * seed]), readFile(paths[2 * seed + 1]), truths[seed],
                   slipOf(seed, seed % 3 == 0));
        }
    }

    void citingGivesEachSequenceItsNumber()
    {
        for (unsigned seed = 0; seed < 50; ++seed) {
            Author author(seed);
            std::vector<Known> truth = author.invent(6, seed % 2 == 0);
            std::string body;
            std::vector<std::string> rows{row({"Name", "Sequence"})};
            for (const Known& one : truth) {
                body += para(author.runs("We used " + author.written(one) + " here."));
                rows.push_back(row({"x", author.runs(author.written(one))}));
            }
            std::ranges::sort(truth, {}, &Known::number);
            std::vector<std::string> sequences;
            sequences.reserve(truth.size());
            for (const Known& one : truth)
                sequences.push_back(one.protein ? aa(one.residues) : dna(one.residues));
            const CitedDraft cited = cite(listingOf(xmlOf(sequences)), docx(body + table(rows)), "draft");
            QCOMPARE(cited.inserted, 12);
            QCOMPARE(imported(cited.docx).entries(), entriesOf(truth));
        }
    }
};

ST26_SUITE(LayoutsTest)

} // namespace st26

#include "layouts_test.moc"
