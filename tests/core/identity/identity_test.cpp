#include "core/base/strings.h"
#include "core/genetics/alphabet.h"
#include "core/report/identity_reports.h"
#include "tests/support/listing_text.h"
#include "tests/support/suite.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QTest>

namespace st26 {

class IdentityTest : public QObject {
    Q_OBJECT

    static constexpr std::string_view aminoAcids = "ACDEFGHIKLMNPQRSTVWY";

    static std::string mutated(std::string text, std::string_view alphabet, int edits, Dice& dice)
    {
        for (; edits > 0; --edits) {
            const int kind = text.size() < 16 ? 1 : dice.below(6);
            const int at = dice.below(4) == 0 ? 0 : dice.below(std::ssize(text));
            const int size = kind < 2 ? 1 + dice.below(4) : 1;
            text.replace(at, kind == 1 ? 0 : size, dice.word(alphabet, kind == 0 ? 0 : size));
        }
        return text;
    }

    static Run run(const std::vector<std::string>& sequences, const QString& command, const QStringList& words)
    {
        return runCommand(QStringList{command, scratchFile("listing.xml", xmlOf(sequences))} + words);
    }

    static QJsonObject jsonOf(const Run& run) { return QJsonDocument::fromJson(run.out.toUtf8()).object(); }

    static QString hitsOf(const Run& run)
    {
        QStringList hits;
        for (const auto hit : jsonOf(run).value("hits").toArray())
            hits << QString::number(hit.toObject().value("sequence").toInt()) + ' ' +
                        hit.toObject().value("relation").toString();
        hits.sort();
        return hits.join(", ");
    }

private slots:
    void scoresEqualNeedles()
    {
        Dice dice(14);
        for (const bool protein : {true, false}) {
            std::vector<GlobalAlignment> ours;
            std::string pairs;
            for (int i = 0; i < 80; ++i) {
                const std::string_view alphabet = !protein     ? (i % 4 == 0 ? nucleotideSymbols : "acgt")
                                                  : i % 4 == 0 ? "ABCDEFGHIJKLMNOPQRSTUVWXYZ"
                                                               : aminoAcids;
                const std::string a = dice.word(alphabet, i < 2 ? 1300 : 10 + dice.below(200));
                const std::string b =
                    i % 5 == 4 ? dice.word(alphabet, 10 + dice.below(200)) : mutated(a, alphabet, dice.below(25), dice);
                ours.push_back(alignGlobally({protein, a}, {protein, b}));
                QCOMPARE(replaced(ours.back().rowA, "-", ""), a);
                QCOMPARE(replaced(ours.back().rowB, "-", ""), b);
                pairs.append(a).append(" ").append(b).append("\n");
            }
            const QStringList lines =
                runReference("needle.py", {protein ? "protein" : "nucleotide", scratchFile("pairs.txt", pairs)})
                    .out.split('\n', Qt::SkipEmptyParts);
            QCOMPARE(lines.size(), std::ssize(ours));
            for (int i = 0; i < lines.size(); ++i)
                QVERIFY2(ours[i].score == lines[i].section(' ', 0, 0).toDouble(),
                         qPrintable(lines[i] + toQString(" for " + std::to_string(ours[i].score) + '\n' + ours[i].rowA +
                                                         '\n' + ours[i].rowB)));
        }
    }

    void thePrefilterLosesNoHit()
    {
        Dice dice(15);
        std::size_t seen = 0;
        for (int round = 0; round < 24; ++round) {
            const bool protein = round % 2 == 0;
            const std::string_view alphabet = protein ? aminoAcids : "acgt";
            const Polymer query{protein, dice.word(alphabet, 20 + dice.below(130))};
            const double least = std::array{50.0, 70.0, 80.0, 90.0, 95.0, 99.5}[round / 2 % 6];
            std::vector<std::string> sequences;
            std::vector<int> expected;
            for (int i = 0; i < 150; ++i) {
                std::string other = mutated(query.residues, alphabet, dice.below(i / 4 + 2), dice);
                other = !protein && i % 3 == 0 ? reverseComplement(other) : other;
                sequences.push_back(protein ? aa(other) : dna(other));
                const auto related = [&](const std::string& text) {
                    const Share share = alignGlobally({protein, text}, {protein, other}).identity;
                    return static_cast<double>(share.identical * 100) >= least * static_cast<double>(share.of) ||
                           contains(text, other) || contains(other, text);
                };
                if (related(query.residues) || (!protein && related(reverseComplement(query.residues))))
                    expected.push_back(i);
            }
            std::vector<int> found;
            for (const Relative& hit : relativesOf(listingOf(xmlOf(sequences)), query, least).hits)
                found.push_back(hit.sequence);
            std::ranges::sort(found);
            QCOMPARE(found, expected);
            seen += found.size();
        }
        QVERIFY(seen > 500 && seen < 3000);
    }

    void differencesAreNamedByTheFirstSequence()
    {
        const QJsonObject result =
            jsonOf(run({aa("CPAPELLGGPSVFWFPPKPKDTWMISRTPK"), aa("CPAPEAAGGPSVFWFPPHHKPKDTWMISRTP")}, "align",
                       {"1", "2", "--format", "json"}));
        QCOMPARE(result.value("differences").toVariant().toStringList().join(' '), "L6A L7A P17_K18insHH K30del");
        QCOMPARE(result.value("identical").toInt(), 27);
        QCOMPARE(result.value("columns").toInt(), 32);
        QCOMPARE(result.value("identity").toDouble(), 84.375);
        QCOMPARE(result.value("identityOfA").toDouble(), 90.0);
        QCOMPARE(wordsOf(Share{89'999, 100'000}).toString(), "89.99 % (89999 of 100000)");
    }

    void eachRelationIsNamed()
    {
        const std::string gene = "atggctaaagaatggcatccggattgcttt";
        const std::vector sequences{aa("MAKEWHPDCF"),
                                    aa("MAKEWHPDCF"),
                                    aa("MAKEYHPDCF"),
                                    aa("KEWHP"),
                                    aa("GGMAKEWHPDCFHHHHHH"),
                                    dna(gene + "taa"),
                                    dna("ttaaaagcaatccggatgccattctttagccat"),
                                    skipped(),
                                    aa("MAKDYHPDCF"),
                                    aa("MAKE?WHPDCF")};
        const Run related = run(sequences, "similar", {"--to", "1", "--format", "json"});
        QCOMPARE(hitsOf(related), "2 identical, 3 variant, 4 fragment, 5 contains, 6 encodes, 7 encodes");
        QCOMPARE(jsonOf(related).value("notCompared").toArray(), QJsonArray{10});
        QCOMPARE(hitsOf(run(sequences, "similar", {"--to", "6", "--min-identity", "100", "--format", "json"})),
                 "1 encodes, 2 encodes, 7 reverse complement");
        QCOMPARE(hitsOf(run(sequences, "similar",
                            {"--query", "Met Ala Lys Asp Tyr His Pro Asp Cys Phe", "--format", "json"})),
                 "3 variant, 9 identical");
    }

    void whatCannotBeAlignedIsRefused()
    {
        const std::vector sequences{aa("MAKEWHPDCF"), dna(std::string(30'000, 'a')), skipped(),
                                    dna(std::string(29'999, 'a') + 'c')};
        for (const auto& [words, cause] :
             {std::pair("1 2", "amino acids"), {"1 3", "skipped"}, {"2 4", "500 MB"}, {"1 9", "no SEQ ID NO 9"}}) {
            const Run refused = run(sequences, "align", QString(words).split(' '));
            QCOMPARE(refused.code, 2);
            QVERIFY2(refused.err.contains(cause), qPrintable(refused.err));
        }
        QVERIFY(run(sequences, "similar", {"--to", "2"}).out.contains("SEQ ID NO 4."));
        QCOMPARE(run(sequences, "similar", {"--to", "1", "--min-identity", "ninety"}).code, 2);
    }
};

ST26_SUITE(IdentityTest)

} // namespace st26

#include "identity_test.moc"
