#pragma once

#include <chrono>
#include <condition_variable>
#include <mutex>

namespace saver::binding {

// Holds a GL thread back until a frame is due. The JavaScript thread shares it.
class FrameTimer {
 public:
  using Clock = std::chrono::steady_clock;

  // False if the frame is to be dropped, and then it does not wait.
  [[nodiscard]] bool waitUntil(Clock::time_point due) {
    std::unique_lock lock(mutex_);
    return !changed_.wait_until(lock, due, [this] { return isDropping_; });
  }

  void setDropping(bool isDropping) {
    const std::lock_guard lock(mutex_);
    isDropping_ = isDropping;
    changed_.notify_one();
  }

 private:
  std::mutex mutex_;
  std::condition_variable changed_;
  bool isDropping_ = false;
};

}  // namespace saver::binding
