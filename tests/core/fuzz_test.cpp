#include "core/io/files.h"
#include "tests/fuzz/targets.h"
#include "tests/support/suite.h"

#include <QDir>
#include <QFileInfo>
#include <QFileInfoList>
#include <QTest>

namespace st26 {

class FuzzTest : public QObject {
    Q_OBJECT

private slots:
    /// The seeds of each target, and the inputs that once broke it.
    void storedInputsBreakNothing()
    {
        for (const auto& [name, target] : fuzzTargets()) {
            const QFileInfoList files =
                QDir(projectPath("tests/fuzz/inputs")).entryInfoList({QString(name.data()) + "-*"});
            QVERIFY2(!files.isEmpty(), name.data());
            for (const QFileInfo& file : files) {
                qInfo() << file.fileName();
                QVERIFY_THROWS_NO_EXCEPTION(runFuzzTarget(target, readFile(file.filePath())));
            }
        }
    }
};

ST26_SUITE(FuzzTest)

} // namespace st26

#include "fuzz_test.moc"
