#include "core/base/language.h"
#include <QCoreApplication>
#include <QFile>
#include <QLibraryInfo>
#include <QTranslator>

namespace st26 {

void useLanguage(const QLocale& locale)
{
    qDeleteAll(QCoreApplication::instance()->findChildren<QTranslator*>("language"));
    for (const QString& name : locale.uiLanguages()) {
        const QString code = name.section('-', 0, 0);
        if (code == "en")
            return;
        if (!QFile::exists(":/translations/st26_" + code + ".qm"))
            continue;
        for (const QString& file :
             QStringList{":/translations/st26_", QLibraryInfo::path(QLibraryInfo::TranslationsPath) + "/qtbase_"}) {
            auto* translator = new QTranslator(QCoreApplication::instance());
            translator->setObjectName("language");
            if (translator->load(file + code))
                QCoreApplication::installTranslator(translator);
        }
        return;
    }
}

} // namespace st26
