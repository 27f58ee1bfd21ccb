#pragma once

#include <atomic>
#include <chrono>
#include <functional>
#include <thread>

#include "wayland/owned.h"

namespace saver::wayland {

// A thread that reads the socket and calls `wake` whenever there are events to dispatch. Those in the
// deferred queue count only once nothing has come for a second.
//
// The driver reads the same socket from the render thread, and libwayland lets a read go ahead only when
// every prepared reader joins in. With a thread that is always prepared, no event goes unnoticed, and
// the driver never waits for JavaScript.
class Reader {
 public:
  Reader(wl_display* display, wl_event_queue* deferred, std::function<void()> wake);
  Reader(const Reader&) = delete;
  Reader& operator=(const Reader&) = delete;
  ~Reader();

  // The dispatching thread calls this as it answers a wake.
  void answered() { waiting_ = false; }

  // Ends the process if a wake goes unanswered this long, so that a hang cannot keep the user's keyboard.
  void exitIfIgnoredFor(std::chrono::milliseconds limit) { limit_ = limit; }

 private:
  void run();
  void wakeOnce();
  bool hasEvents(wl_event_queue* queue) const;
  bool waitForData();

  wl_display* display_;
  wl_event_queue* deferred_;
  std::function<void()> wake_;
  // Always empty, so that preparing to read never fails.
  Owned<wl_event_queue> queue_;
  int stop_;
  std::atomic<bool> waiting_ = false;
  std::atomic<std::chrono::milliseconds> limit_{std::chrono::milliseconds::zero()};
  std::chrono::steady_clock::duration ignoredFor_{};
  std::thread thread_;
};

}  // namespace saver::wayland
