#include "tests/support/suite.h"

#include "core/io/files.h"
#include <QCoreApplication>
#include <QDir>
#include <QFileInfo>

#include <QTemporaryDir>
#include <QTest>
#include <algorithm>
#include <csignal>
#include <fcntl.h>
#include <map>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>
#include <utility>
#include <vector>

namespace st26 {

namespace {

std::map<QString, QObject* (*)()>& suites()
{
    static std::map<QString, QObject* (*)()> all;
    return all;
}

bool corpusMissed = false;

} // namespace

bool registerSuite(const char* file, QObject* (*make)()) noexcept
{
    return suites().emplace(QString(file).section('/', -1).section('\\', -1).remove("_test.cpp"), make).second;
}

int runSuite(int argc, char** argv)
{
    if (argc < 2 || !suites().contains(argv[1])) {
        for (const auto& [name, make] : suites())
            qInfo().noquote() << name;
        return 2;
    }
    const std::unique_ptr<QObject> suite(suites()[argv[1]]());
    const int failures = QTest::qExec(suite.get(), argc - 1, argv + 1);
    if (failures > 0 || (corpusMissed && qEnvironmentVariableIsSet("ST26_REQUIRE_CORPUS")))
        return 1;
    return corpusMissed ? 77 : 0;
}

QString projectPath(const QString& name)
{
    return ST26_SOURCE_DIR "/" + name;
}

QString casePath(const QString& name)
{
    return projectPath("tests/data/cases/" + name);
}

void addReleaseRows()
{
    QTest::addColumn<QString>("folder");
    const QDir releases(projectPath("tests/data/released"));
    for (const QFileInfo& release : releases.entryInfoList(QDir::Dirs | QDir::NoDotAndDotDot))
        QTest::newRow(qPrintable(release.fileName())) << release.filePath() + '/';
}

QString corpusPath(const QString& name)
{
    return projectPath("../shared/corpus/" + name);
}

bool hasCorpus()
{
    corpusMissed = !QFileInfo::exists(corpusPath("README.md"));
    return !corpusMissed;
}

QString scratchPath(const QString& name)
{
    static const QTemporaryDir folder;
    return folder.filePath(name);
}

QString scratchFile(const QString& name, std::string_view bytes)
{
    replaceFile(scratchPath(name), bytes);
    return scratchPath(name);
}

// Not QProcess: ThreadSanitizer cannot follow the way in which that starts a program.
Program::Program(const QString& program, const QStringList& arguments)
{
    std::vector<std::string> words{program.toStdString()};
    for (const QString& argument : arguments)
        words.push_back(argument.toStdString());
    std::vector<char*> pointers(words.size() + 1);
    std::ranges::transform(words, pointers.begin(), [](std::string& word) { return word.data(); });
    posix_spawn_file_actions_t files;
    posix_spawn_file_actions_init(&files);
    posix_spawn_file_actions_addopen(&files, 0, "/dev/null", O_RDONLY, 0);
    for (const int stream : {1, 2})
        posix_spawn_file_actions_addopen(&files, stream, qPrintable(folder_.filePath(QString::number(stream))),
                                         O_WRONLY | O_CREAT, 0600);
    if (posix_spawnp(&id_, pointers.front(), &files, nullptr, pointers.data(), environ) != 0)
        qFatal("%s cannot be started", pointers.front());
    posix_spawn_file_actions_destroy(&files);
}

Program::~Program()
{
    if (id_ != 0 && kill(id_, SIGKILL) == 0)
        waitpid(id_, nullptr, 0);
}

Run Program::finish()
{
    int status = 0;
    const bool ended = waitpid(std::exchange(id_, 0), &status, 0) > 0 && WIFEXITED(status);
    return {ended ? WEXITSTATUS(status) : -1, QString::fromStdString(readFile(folder_.filePath("1"))),
            QString::fromStdString(readFile(folder_.filePath("2")))};
}

Run runProgram(const QString& program, const QStringList& arguments)
{
    return Program(program, arguments).finish();
}

Run runCommand(const QStringList& arguments)
{
    return runProgram(QCoreApplication::applicationDirPath() + "/st26", arguments);
}

Run runReference(const QString& script, const QStringList& arguments)
{
    return runProgram(ST26_PYTHON, QStringList{projectPath("tests/reference/" + script)} + arguments);
}

Run runDtdCheck(const QStringList& paths)
{
    return runProgram("xmllint",
                      QStringList{"--nonet", "--noout", "--dtdvalid", corpusPath("dtd/ST26SequenceListing_V1_3.dtd")} +
                          paths);
}

} // namespace st26
