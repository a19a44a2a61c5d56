#pragma once

#include <QStringList>
#include <cstdint>

namespace st26 {

/// What the program remembers between runs, in QSettings.

/// Stamps the settings with the version of their format.
void openSettings();

enum class Memory : std::uint8_t { Files, Organisms, Applicants, Inventors };
/// The latest first.
QStringList remembered(Memory memory);
void remember(Memory memory, const QString& value);
void forgetAll(Memory memory);

/// The Latin form that went with a name before; empty if none did.
QString rememberedLatinForm(const QString& name);
void rememberLatinForm(const QString& name, const QString& latin);

/// The draft of the application that a listing was last checked against; empty if there is none.
QString rememberedDraft(const QString& listing);
void rememberDraft(const QString& listing, const QString& draft);

/// A folder for the user's data that nobody else can read.
QString privateFolder(const QString& name);

} // namespace st26
