#pragma once

#include "core/report/verification.h"

#include <QCommandLineParser>

namespace st26 {

enum class ExitCode : std::uint8_t { Clean = 0, Found = 1, Failed = 2 };

/// The options and files of one command. Wrong usage throws Failure.
class Arguments {
public:
    void addOption(const QStringList& names, const Message& help, const QString& value = {});
    void addFormatOption(const QString& formats = "text|json|html");
    void addProfileOption();

    /// False if the user asked for help.
    bool parse(const QStringList& words);
    QString optionHelp() const { return optionHelp_; }

    QStringList files(int least, int most) const;
    bool has(const QString& name) const { return parser_.isSet(name); }
    QString value(const QString& name) const { return parser_.value(name); }
    QStringList values(const QString& name) const { return parser_.values(name); }
    /// The value of -o, which must be given.
    QString output() const;
    ReportFormat format() const;
    Profile profile() const;

private:
    QCommandLineParser parser_;
    QString optionHelp_;
};

struct Command {
    const char* name;
    const char* usage;
    Message summary;
    void (*declare)(Arguments&);
    ExitCode (*run)(const Arguments&);
};

Command validateCommand();
Command fixCommand();
Command convertCommand();
Command translateCommand();
Command diffCommand();
Command crosscheckCommand();
Command citeCommand();
Command alignCommand();
Command similarCommand();
Command rulesCommand();

} // namespace st26
