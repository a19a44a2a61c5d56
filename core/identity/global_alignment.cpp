#include "core/identity/global_alignment.h"

#include <parasail.h>

namespace st26 {
namespace {

/// parasail counts in whole numbers, so every score is doubled.
constexpr int scale = 2;

int rowOf(const parasail_matrix_t* matrix, char letter)
{
    return matrix->mapper[static_cast<unsigned char>(letter)];
}

int scoreOf(const parasail_matrix_t* matrix, char a, char b)
{
    return matrix->matrix[rowOf(matrix, a) * matrix->size + rowOf(matrix, b)];
}

/// As in needle, a letter that the matrix lacks (J, O, U) scores nothing.
const parasail_matrix_t* scaled(const char* name, std::string_view letters, std::string_view lacking)
{
    const parasail_matrix_t* source = parasail_matrix_lookup(name);
    parasail_matrix_t* matrix = parasail_matrix_create((std::string(letters) + std::string(lacking)).c_str(), 0, 0);
    for (const char a : letters) {
        for (const char b : letters)
            parasail_matrix_set_value(matrix, rowOf(matrix, a), rowOf(matrix, b), scale * scoreOf(source, a, b));
    }
    return matrix;
}

const parasail_matrix_t* matrixFor(bool protein)
{
    static const parasail_matrix_t* const aminoAcids = scaled("blosum62", "ARNDCQEGHILKMFPSTWYVBZX", "JOU");
    static const parasail_matrix_t* const bases = scaled("dnafull", "ATGCSWRYKMBVHDN", "");
    return protein ? aminoAcids : bases;
}

using Scores = std::unique_ptr<parasail_result_t, void (*)(parasail_result_t*)>;

struct Rows {
    std::string a;
    std::string b;
    int score;
};

Scores scoresOf(parasail_function_t* align, std::string_view a, std::string_view b, const parasail_matrix_t* matrix)
{
    Scores scores(align(a.data(), static_cast<int>(a.size()), b.data(), static_cast<int>(b.size()),
                        static_cast<int>(scale * gapOpen), static_cast<int>(scale * gapExtension), matrix),
                  parasail_result_free);
    if (!scores)
        throw Failure(Message::tr("There is not enough memory to align the sequences."));
    return scores;
}

Rows traced(parasail_function_t* align, std::string_view a, std::string_view b, const parasail_matrix_t* matrix)
{
    if (a.empty() || b.empty())
        return {std::string(a) + std::string(b.size(), '-'), std::string(a.size(), '-') + std::string(b), 0};
    const Scores scores = scoresOf(align, a, b, matrix);
    const std::unique_ptr<parasail_traceback_t, void (*)(parasail_traceback_t*)> rows(
        parasail_result_get_traceback(scores.get(), a.data(), static_cast<int>(a.size()), b.data(),
                                      static_cast<int>(b.size()), matrix, '|', ' ', ' '),
        parasail_traceback_free);
    if (!rows)
        throw Failure(Message::tr("There is not enough memory to align the sequences."));
    return {rows->query, rows->ref, parasail_result_get_score(scores.get())};
}

/// parasail lets a gap run straight into the last end gap, and needle does not. This is the best alignment in which a
/// pair of residues comes before that.
Rows endingInPair(std::string_view a, std::string_view b, const parasail_matrix_t* matrix)
{
    const std::size_t lastA = a.size() - 1;
    const std::size_t lastB = b.size() - 1;
    const Scores before = lastA == 0 || lastB == 0
                              ? Scores(nullptr, parasail_result_free)
                              : scoresOf(parasail_sg_rowcol, a.substr(0, lastA), b.substr(0, lastB), matrix);
    const auto scoreAt = [&](std::size_t i, std::size_t j) {
        return (i == 0 || j == 0 ? 0
                : i == lastA     ? parasail_result_get_score_row(before.get())[j - 1]
                                 : parasail_result_get_score_col(before.get())[i - 1]) +
               scoreOf(matrix, a[i], b[j]);
    };
    std::pair best(lastA, lastB);
    for (std::size_t k = 0; k < lastA + lastB; ++k) {
        const auto end = k < lastB ? std::pair(lastA, k) : std::pair(k - lastB, lastB);
        if (scoreAt(end.first, end.second) > scoreAt(best.first, best.second))
            best = end;
    }
    const auto [i, j] = best;
    const Rows start = traced(parasail_sg_qb_db_trace, a.substr(0, i), b.substr(0, j), matrix);
    return {start.a + std::string(a.substr(i)) + std::string(lastB - j, '-'),
            start.b + std::string(b.substr(j)) + std::string(lastA - i, '-'), scoreAt(i, j)};
}

} // namespace

bool fitsInMemory(std::size_t lengthA, std::size_t lengthB)
{
    return static_cast<double>(lengthA) * static_cast<double>(lengthB) <= maxAlignmentMemory;
}

Message labelOf(const Polymer& polymer)
{
    Message name = polymer.number > 0 ? Message::tr("SEQ ID NO %1").with(polymer.number) : Message::tr("the query");
    if (polymer.form == Polymer::Form::AsGiven)
        return name;
    return (polymer.form == Polymer::Form::Translation ? Message::tr("the translation of %1")
                                                       : Message::tr("the reverse complement of %1"))
        .with(name);
}

GlobalAlignment alignGlobally(Polymer a, Polymer b)
{
    if (a.protein != b.protein)
        throw Failure(Message::tr("%1 has amino acids and %2 has nucleotides, so they cannot be aligned.")
                          .with(labelOf(a.protein ? a : b), labelOf(a.protein ? b : a)));
    if (!fitsInMemory(a.residues.size(), b.residues.size()))
        throw Failure(Message::tr("Aligning %1 residues with %2 would take more than the limit of %3 MB of memory.")
                          .with(a.residues.size(), b.residues.size(), maxAlignmentMemory / 1'000'000));
    const parasail_matrix_t* matrix = matrixFor(a.protein);
    // The vector form is quicker, but its scores must fit in 16 bits.
    const bool small = std::max(a.residues.size(), b.residues.size()) <= 1200;
    Rows rows = traced(small ? parasail_sg_trace_scan_16 : parasail_sg_trace, a.residues, b.residues, matrix);
    if (const std::size_t last = std::min(rows.a.find_last_not_of('-'), rows.b.find_last_not_of('-'));
        rows.a[last] == '-' || rows.b[last] == '-')
        rows = endingInPair(a.residues, b.residues, matrix);
    // With no column of two residues, the score is 0.
    if (rows.score < 0)
        rows = {a.residues + std::string(b.residues.size(), '-'), std::string(a.residues.size(), '-') + b.residues, 0};
    GlobalAlignment alignment{std::move(a), std::move(b), std::move(rows.a), std::move(rows.b),
                              rows.score / static_cast<double>(scale)};
    alignment.identity.of = std::ssize(alignment.rowA);
    for (std::size_t i = 0; i < alignment.rowA.size(); ++i)
        alignment.identity.identical += alignment.rowA[i] == alignment.rowB[i] ? 1 : 0;
    return alignment;
}

std::vector<std::string> mutationsOf(const GlobalAlignment& alignment)
{
    const std::string& a = alignment.rowA;
    const std::string& b = alignment.rowB;
    const std::string& residues = alignment.a.residues;
    const auto named = [&](std::size_t index) { return residues[index] + std::to_string(index + 1); };
    std::vector<std::string> mutations;
    for (std::size_t column = 0, at = 0; column < a.size();) {
        const bool inserts = a[column] == '-';
        const std::size_t gap = std::min((inserts ? a : b).find_first_not_of('-', column), a.size()) - column;
        if (inserts)
            mutations.push_back((at == 0 ? "0" : named(at - 1)) + '_' +
                                (at == residues.size() ? std::to_string(at + 1) : named(at)) + "ins" +
                                b.substr(column, gap));
        else if (gap > 0)
            mutations.push_back(named(at) + (gap > 1 ? '_' + named(at + gap - 1) : "") + "del");
        else if (a[column] != b[column])
            mutations.push_back(named(at) + b[column]);
        column += std::max<std::size_t>(gap, 1);
        at += inserts ? 0 : std::max<std::size_t>(gap, 1);
    }
    return mutations;
}

} // namespace st26
