#include "app/command/arguments.h"

namespace st26 {

void Arguments::addOption(const QStringList& names, const Message& help, const QString& value)
{
    parser_.addOption({names, {}, value});
    QStringList spelt;
    for (const QString& name : names)
        spelt << (name.size() == 1 ? "-" : "--") + name;
    optionHelp_ += ("  " + spelt.join(", ") + ' ' + value + ' ').leftJustified(32) + help.toString() + '\n';
}

void Arguments::addFormatOption(const QString& formats)
{
    addOption({"format"}, Message::tr("the form of the report; text by default"), formats);
    addOption({"o", "output"}, Message::tr("write the report to this file"), "REPORT");
}

void Arguments::addProfileOption()
{
    addOption({"profile"}, Message::tr("whose requirements apply; wipo by default"), "wipo|us|exchange");
}

bool Arguments::parse(const QStringList& words)
{
    addOption({"h", "help"}, Message::tr("show this help"));
    if (!parser_.parse(words))
        throw Failure(Message::tr("%1 See st26 %2 --help.").with(parser_.errorText(), words.front()));
    return !has("help");
}

QStringList Arguments::files(int least, int most) const
{
    QStringList given = parser_.positionalArguments();
    if (given.size() < least)
        throw Failure(Message::tr("This command needs %n file(s). See st26 --help.", nullptr, least));
    if (given.size() > most)
        throw Failure(Message::tr("\"%1\" is one argument too many. See st26 --help.").with(given[most]));
    return given;
}

QString Arguments::output() const
{
    if (value("o").isEmpty())
        throw Failure(Message::tr("Name the file to write with -o."));
    return value("o");
}

ReportFormat Arguments::format() const
{
    const auto index = has("format") ? QStringList{"text", "json", "html"}.indexOf(value("format")) : 0;
    if (index < 0)
        throw Failure(
            Message::tr("%1 cannot be \"%2\". Choose from: %3.").with("--format", value("format"), "text, json, html"));
    return static_cast<ReportFormat>(index);
}

Profile Arguments::profile() const
{
    const auto profile = has("profile") ? parseProfile(value("profile").toStdString()) : Profile::Wipo;
    if (!profile)
        throw Failure(Message::tr("%1 cannot be \"%2\". Choose from: %3.")
                          .with("--profile", value("profile"), "wipo, us, exchange"));
    return *profile;
}

} // namespace st26
