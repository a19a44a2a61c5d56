#include "tests/driver/driver.h"
#include "tests/support/suite.h"
#include "ui/window/start.h"

#include <QApplication>

int main(int argc, char** argv)
{
    using namespace st26;
    const bool victim = argc == 4 && std::string_view(argv[1]) == "--edit-until-killed";
    isolateApplication(victim ? QString(argv[2]) : scratchPath({}));
    const QApplication application(argc, argv);
    startApplication();
    if (!victim)
        return runSuite(argc, argv);

    // For storage_test.cpp: a window with unsaved work, in the file that is named or else in a new listing.
    Driver user;
    if (*argv[3] == '\0')
        user.trigger("new");
    else
        user.window().open(argv[3]);
    user.trigger("page1");
    user.type("ST26SequenceListing/ApplicantFileReference", "UNSAVED");
    return QApplication::exec();
}
