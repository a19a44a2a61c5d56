#pragma once

#include "ui/document/workspace.h"

namespace st26 {

/// What a window shows before it has a listing.
class StartPage : public QWidget {
public:
    StartPage(Workspace& workspace, const std::function<void(const QString&)>& open);
};

} // namespace st26
