#include "core/base/strings.h"
#include "core/rules/rule.h"
#include "core/rules/strays.h"

namespace st26 {
namespace {

/// A fix that changes the markup of the node at its address.
template <class Alter>
Fix::Action alterMarkup(Change what, const Alter& alter)
{
    return [what = std::move(what), alter](const FixSite& site) {
        Markup markup = site.draft.markup(site.at);
        alter(markup);
        site.draft.setMarkup(site.at, std::move(markup), what);
    };
}

/// True if the node of `facts` has the part already. Parts of another node count as had.
bool hasPart(const MarkupFacts& facts, Part part)
{
    if (repeats(part))
        return false;
    if (ownerOf(part) != ownerOf(facts.address.part) || facts.markup.isBare(part))
        return true;
    const Listing& listing = facts.whole.listing;
    const Address& at = facts.address;
    if (part == Part::Residues)
        return listing.sequence(at.sequence).residues.present();
    if (part == Part::FeatureTable)
        return !listing.sequence(at.sequence).features.empty();
    if (part == Part::Qualifiers)
        return !listing.sequence(at.sequence).features[at.feature].qualifiers.empty();
    return valueAt(listing, at.at(part)).present() ||
           std::ranges::any_of(childrenOf(part), [&](Part child) { return hasPart(facts, child); });
}

Message strayMessage(const Stray& stray)
{
    const std::string_view holder = xmlName(stray.holder());
    if (stray.kind == Stray::Kind::Characters)
        return Message::tr("The text \"%1\" stands between the elements of %2, where no text is allowed.")
            .with(excerpt(stray.content.view()), holder);
    if (stray.kind == Stray::Kind::Attribute)
        return Message::tr("ST.26 has no attribute %1 on %2.").with(stray.name.view(), holder);
    const auto siblings = childrenOf(stray.holder());
    if (std::ranges::find(siblings, stray.name.view(), xmlName) != siblings.end())
        return Message::tr("%1 may stand only once in %2. This further one holds \"%3\".")
            .with(stray.name.view(), holder, excerpt(stray.content.view()));
    return Message::tr("ST.26 has no element %1 in %2.").with(stray.name.view(), holder);
}

void reportStray(const MarkupFacts& facts, const Stray& stray, Reporter& out)
{
    const auto meant = misnamedPart(stray);
    const bool renames = meant && !hasPart(facts, *meant);
    Finding& finding = out.error(facts.address, renames ? Message::tr("ST.26 has no %1. It is probably meant to be %2.")
                                                              .with(stray.name.view(), xmlName(*meant))
                                                        : strayMessage(stray))
                           .againstDtd();
    finding.line = stray.line;
    if (renames)
        finding.review(Message::tr("Rename it to %1").with(xmlName(*meant)),
                       [stray, part = *meant](const FixSite& site) { renameStray(site.draft, site.at, stray, part); });
    const std::string_view name = stray.name.view();
    const bool plumbing = stray.kind == Stray::Kind::Attribute &&
                          (name == "xmlns" || name.starts_with("xmlns:") || name.starts_with("xsi:"));
    finding.fix(plumbing ? Grade::Safe : Grade::Review, Message::tr("Remove it"),
                alterMarkup({{}, labelOf(stray.holder()), stray.xml, {}},
                            [stray](Markup& markup) { std::erase(markup.strays, stray); }));
}

void checkStrays(const MarkupFacts& facts, Reporter& out)
{
    std::optional<Part> wrapped;
    for (const Stray& stray : facts.markup.strays) {
        const bool officeAddition =
            facts.whole.options.profile == Profile::Exchange && stray.name.view() == "Bibliography";
        if (!stray.breaksDtd() || officeAddition)
            continue;
        const auto wrapper = missingWrapper(stray);
        if (!wrapper || hasPart(facts, *wrapper) || ownerOf(parentOf(*wrapper)) != ownerOf(facts.address.part)) {
            reportStray(facts, stray, out);
        } else if (std::exchange(wrapped, wrapper) != wrapper) {
            out.error(
                   facts.address,
                   Message::tr("%1 must stand inside %2, which is missing.").with(stray.name.view(), xmlName(*wrapper)))
                .againstDtd()
                .review(Message::tr("Put %1 around it").with(xmlName(*wrapper)),
                        [part = *wrapper](const FixSite& site) { wrapStrays(site.draft, site.at, part); })
                .line = stray.line;
        }
    }
}

void checkOrder(const MarkupFacts& facts, const ChildOrder& order, Reporter& out)
{
    const auto late = std::ranges::adjacent_find(order.runs, std::greater(), &ChildOrder::Run::part);
    if (late == order.runs.end())
        return;
    const std::string_view first = xmlName(std::next(late)->part);
    const std::string_view second = xmlName(late->part);
    out.error(facts.address, Message::tr("%1 must come before %2.").with(first, second))
        .againstDtd()
        .safe(Message::tr("Put the elements in order"),
              alterMarkup({{},
                           labelOf(order.container),
                           std::string(second).append(", ").append(first),
                           std::string(first).append(", ").append(second)},
                          [order](Markup& markup) { std::erase(markup.orders, order); }))
        .line = lineAt(facts.whole.listing, facts.address.at(std::next(late)->part));
}

/// An edit may have filled the container since it was read.
bool isStillBare(const MarkupFacts& facts, Part container)
{
    Markup filled = facts.markup;
    filled.bare.clear();
    return !hasPart({facts.whole, facts.address, filled}, container) &&
           std::ranges::none_of(facts.markup.strays,
                                [&](const Stray& stray) { return stray.breaksDtd() && stray.holder() == container; });
}

void checkMarkup(const MarkupFacts& facts, Reporter& out)
{
    checkStrays(facts, out);
    for (const ChildOrder& order : facts.markup.orders)
        checkOrder(facts, order, out);
    for (const Part container : facts.markup.bare) {
        if (container == Part::OtherSeqIds || container == Part::InsdSeq || !isStillBare(facts, container))
            continue;
        out.error(facts.address.at(container),
                  Message::tr("%1 is empty. It must have content or be left out.").with(xmlName(container)))
            .againstDtd()
            .safe(Message::tr("Remove it"),
                  alterMarkup({{}, labelOf(container), xmlName(container), {}},
                              [container](Markup& markup) { std::erase(markup.bare, container); }));
    }
}

Finding& reportMissing(Reporter& out, const Address& address)
{
    return out
        .error(address, Message::tr("%1 lacks its element %2 (%3).")
                            .with(xmlName(parentOf(address.part)), xmlName(address.part), labelOf(address.part)))
        .againstDtd();
}

void checkHeader(const ListingFacts& whole, Reporter& out)
{
    const Header& header = whole.header();
    const auto strayed = [&](Part part) { return strayHolds(*header.markup, part); };
    if (header.titles.empty() && !strayed(Part::Title))
        reportMissing(out, {Part::Title});
    if (header[Part::InventorLatin].present() && !header[Part::Inventor].present() && !strayed(Part::Inventor)) {
        out.error({Part::Inventor},
                  Message::tr("The inventor's name is given in Latin letters only. Give it as the inventor name too."))
            .againstDtd();
    }
}

void checkSequence(const SequenceFacts& sequence, Reporter& out)
{
    if (sequence.node->residues.present() || strayHolds(*sequence.node->markup, Part::Residues))
        return;
    reportMissing(out, sequence.at(sequence.strayed(Part::Residues) ? Part::InsdSeq : Part::Residues));
}

void checkFeature(const FeatureFacts& feature, Reporter& out)
{
    for (const Part part : {Part::Key, Part::Location}) {
        if (!slotOf(*feature.node, part)->present() && !strayHolds(*feature.node->markup, part))
            reportMissing(out, feature.at(part));
    }
}

void checkQualifier(const QualifierFacts& qualifier, Reporter& out)
{
    if (!qualifier.node->name.present() && !strayHolds(*qualifier.node->markup, Part::QualifierName))
        reportMissing(out, qualifier.at(Part::QualifierName));
}

} // namespace

RuleFamily structureRules()
{
    return {
        Message::tr("Structure"),
        {{.id = "xml-structure",
          .paragraphs = {"39", "38", "50", "52", "60", "61", "76"},
          .explanation = Message::tr("Elements and attributes must be those of the DTD, in its order, each as often "
                                     "as it allows. A missing value that has a rule of its own, such as the length, "
                                     "is reported by that rule. The profile exchange accepts the Bibliography that "
                                     "the JPO appends."),
          .remedy = Message::tr("Safe: elements are put in order, and empty lists removed. Review: an element is "
                                "renamed, put inside the one it lacks, or removed."),
          .listing = checkHeader,
          .sequence = checkSequence,
          .feature = checkFeature,
          .qualifier = checkQualifier,
          .markup = checkMarkup}}};
}

} // namespace st26
