#include "wayland/reader.h"

#include <poll.h>
#include <pthread.h>
#include <sys/eventfd.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdio>
#include <system_error>

namespace saver::wayland {

Reader::Reader(wl_display* display, wl_event_queue* deferred, std::function<void()> wake)
    : display_(display),
      deferred_(deferred),
      wake_(std::move(wake)),
      queue_(wl_display_create_queue(display)),
      stop_(eventfd(0, EFD_CLOEXEC)) {
  if (stop_ < 0) throw std::system_error(errno, std::generic_category(), "eventfd");
  thread_ = std::thread([this] { run(); });
}

Reader::~Reader() {
  eventfd_write(stop_, 1);
  thread_.join();
  close(stop_);
}

void Reader::run() {
  pthread_setname_np(pthread_self(), "saver-wayland");
  do {
    wl_display_prepare_read_queue(display_, queue_.get());
    // Looking after preparing also covers what another thread read while this one was not prepared.
    if (hasEvents(nullptr) || wl_display_get_error(display_) != 0) wakeOnce();
    if (!waitForData()) return wl_display_cancel_read(display_);
  } while (wl_display_read_events(display_) == 0);
  // The dispatch will find the error.
  wake_();
}

void Reader::wakeOnce() {
  if (waiting_.exchange(true)) return;
  ignoredFor_ = {};
  wake_();
}

// Null is the default queue. libwayland tells this only by refusing to prepare a read.
bool Reader::hasEvents(wl_event_queue* queue) const {
  if ((queue == nullptr ? wl_display_prepare_read(display_)
                        : wl_display_prepare_read_queue(display_, queue)) != 0)
    return true;
  wl_display_cancel_read(display_);
  return false;
}

bool Reader::waitForData() {
  using Clock = std::chrono::steady_clock;
  constexpr std::chrono::milliseconds kTick(1000);
  std::array<pollfd, 2> files{{{wl_display_get_fd(display_), POLLIN, 0}, {stop_, POLLIN, 0}}};
  for (;;) {
    const auto limit = limit_.load();
    const bool watching = waiting_ && limit.count() > 0;
    if (watching && ignoredFor_ >= limit) {
      // A full stderr may be the very reason, and then the alarm ends it.
      alarm(1);
      std::fputs("saver: it stopped responding, and has left so that the desktop is usable\n", stderr);
      _exit(1);
    }
    const auto before = Clock::now();
    const int ready = poll(files.data(), files.size(),
                           watching || hasEvents(deferred_) ? static_cast<int>(kTick.count()) : -1);
    // Capped, so that time spent stopped or suspended does not count as a hang.
    ignoredFor_ += std::min<Clock::duration>(Clock::now() - before, kTick);
    if (ready > 0) return files[1].revents == 0;
    if (hasEvents(deferred_)) wakeOnce();
  }
}

}  // namespace saver::wayland
