#pragma once

#include <atomic>
#include <functional>
#include <thread>

#include "wayland/connection.h"
#include "wayland/watchdog.h"

namespace saver::wayland {

// The thread that reads the socket and runs every listener, so that events are seen whatever JavaScript is
// doing. It calls `wake` when there are events for JavaScript, and not again until they have been taken.
//
// The driver reads the same socket from the render thread, and libwayland lets a read go ahead only when
// every prepared reader joins in. This thread always joins in at once, so the driver never waits for it.
class Reader {
 public:
  Reader(Connection& connection, std::function<void()> wake);
  Reader(const Reader&) = delete;
  Reader& operator=(const Reader&) = delete;
  // The caller must not hold the connection's lock.
  ~Reader();

  // These three need the connection's lock.
  Events takeEvents();
  Watchdog& watchdog() { return watchdog_; }
  void setDeadline(Watchdog::Duration limit);

 private:
  void run();
  // False once the connection has failed.
  bool dispatch();
  // False if the thread is to stop.
  bool waitForData();

  Connection& connection_;
  std::function<void()> wake_;
  Watchdog watchdog_;
  // How many of the connection's events the watchdog has seen.
  size_t seen_ = 0;
  // An eventfd that interrupts the thread's wait.
  int interrupt_;
  std::atomic<bool> mustStop_ = false;
  std::thread thread_;
};

}  // namespace saver::wayland
