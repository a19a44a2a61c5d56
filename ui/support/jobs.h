#pragma once

#include "core/base/message.h"
#include <QWidget>
#include <thread>

namespace st26 {

/// Slow work, off the interface thread.

using Job = std::function<void(const Progress&)>;

/// Returns when the job has ended. Meanwhile the windows paint but take no input, and if it lasts they show its
/// progress with Cancel. False if it was cancelled, or threw a Failure, which is shown.
bool runJob(QWidget* parent, const QString& title, const Job& job);

/// True while runJob waits. A window must not close then.
bool jobRunning();

/// Runs jobs in the background, one at a time. Only the latest that was asked for delivers its result.
class Worker : public QObject {
public:
    /// What a task returns is run on the interface thread.
    using Task = std::function<std::function<void()>(const Progress&)>;
    /// Whether a new task stops the one under way, or lets it finish unheard.
    enum class Policy : std::uint8_t { Interrupt, Finish };

    explicit Worker(Policy policy = Policy::Interrupt) : policy_(policy) {}
    ~Worker() override;

    /// A Failure goes to `failed`.
    void start(Task task, std::function<void(const Message&)> failed = {});
    /// Stops the task under way, and waits for it.
    void stop();
    bool busy() const { return running_; }
    /// Runs on the interface thread until the latest task has delivered.
    void wait();

private:
    void launch();

    Policy policy_;
    std::thread thread_;
    std::atomic<bool> stopping_ = false;
    std::uint64_t generation_ = 0;
    std::uint64_t launches_ = 0;
    bool running_ = false;
    Task next_;
    std::function<void(const Message&)> failed_;
};

/// Frees a large value where nobody waits for it.
void discardInBackground(std::shared_ptr<const void> value);

} // namespace st26
