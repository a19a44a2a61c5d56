#pragma once

#include "core/base/message.h"

#include <QStringList>

/// Pieces of HTML that browsers and QTextDocument both show. Every argument is plain text unless it is named html.
namespace st26::html {

/// Keeps line breaks.
QString text(const QString& plain);
QString text(const Message& message);
QString element(const char* tag, const QString& plain);
QString row(const QStringList& cells, const char* tag = "td");
/// A row with a heading and a value.
QString field(const Message& name, const QString& value);
QString table(const QString& htmlRows);

/// A page is one file, with no script and no outside resource.
QString pageStart(const QString& title);
QString pageEnd();

} // namespace st26::html
