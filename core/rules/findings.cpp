#include "core/rules/findings.h"

#include "core/rules/rule.h"

namespace st26 {
namespace {

Findings::Group groupOf(const Malformation& malformation)
{
    using Kind = Malformation::Kind;
    Reporter out;
    out.rule = findRule(malformation.kind == Kind::Encoding    ? "xml-encoding"
                        : malformation.kind == Kind::OtherRoot ? "xml-structure"
                                                               : "xml-malformed");
    Finding& finding = out.error({}, malformation.message).againstDtd();
    finding.line = malformation.line;
    finding.column = malformation.column;
    if (malformation.repair)
        finding.review(malformation.repair->title, {});
    return std::make_shared<const std::vector<Finding>>(std::move(out.findings));
}

} // namespace

Findings::Findings(Listing listing, std::vector<Group> groups)
{
    Data data{std::move(listing), std::move(groups)};
    for (const Group& group : data.groups) {
        for (const Finding& finding : *group) {
            data.all.push_back(&finding);
            ++data.counts[static_cast<std::size_t>(finding.severity)];
            data.safeFixes += finding.hasSafeFix() ? 1 : 0;
        }
    }
    data_ = std::make_shared<const Data>(std::move(data));
}

Findings::Findings(const Malformation& malformation) : Findings({}, {groupOf(malformation)}) {}

std::span<const Finding* const> Findings::of(int sequence) const
{
    return std::ranges::equal_range(data_->all, sequence, {},
                                    [](const Finding* finding) { return finding->address.sequence; });
}

Line Findings::lineOf(const Finding& finding) const
{
    return finding.line != 0 ? finding.line : lineAt(listing(), finding.address);
}

Text Findings::numberOf(const Finding& finding) const
{
    return finding.address.sequence < 0 ? finding.number : listing().entries[finding.address.sequence].number;
}

} // namespace st26
