#include "app/command/arguments.h"
#include "app/command/console.h"

namespace st26 {

Command convertCommand()
{
    return {"convert", "IN -o OUT", Message::tr("Opens a listing and saves it."),
            [](Arguments& arguments) { arguments.addOption({"o", "output"}, Message::tr("the file to write"), "OUT"); },
            [](const Arguments& arguments) {
                const QString output = arguments.output();
                saveWithLabels(loadWellFormed(arguments.files(1, 1).front()), output);
                return ExitCode::Clean;
            }};
}

} // namespace st26
