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
namespace {

[[noreturn]] void leave(const Connection& connection) {
  // First, since a thread that is stuck in the kernel keeps the socket open after the exit.
  connection.hangUp();
  // A full stderr may be the very reason, and then the alarm ends the process.
  alarm(1);
  std::fputs("saver: it stopped responding, and has left so that the desktop is usable\n", stderr);
  _exit(1);
}

}  // namespace

Reader::Reader(Connection& connection, std::function<void()> wake)
    : connection_(connection), wake_(std::move(wake)), interrupt_(eventfd(0, EFD_CLOEXEC)) {
  if (interrupt_ < 0) throw std::system_error(errno, std::generic_category(), "eventfd");
  thread_ = std::thread([this] { run(); });
}

Reader::~Reader() {
  mustStop_ = true;
  eventfd_write(interrupt_, 1);
  thread_.join();
  close(interrupt_);
}

Events Reader::takeEvents() {
  seen_ = 0;
  watchdog_.taken();
  return connection_.takeEvents();
}

void Reader::setDeadline(Watchdog::Duration limit) {
  watchdog_.setDeadline(limit);
  eventfd_write(interrupt_, 1);
}

void Reader::run() {
  pthread_setname_np(pthread_self(), "saver-wayland");
  wl_display* display = connection_.display();
  while (dispatch()) {
    // It refuses if the driver has read more events since the dispatch.
    if (wl_display_prepare_read(display) != 0) continue;
    if (!waitForData()) return wl_display_cancel_read(display);
    // The next dispatch reports a failure.
    wl_display_read_events(display);
  }
}

bool Reader::dispatch() {
  const auto lock = connection_.lock();
  const bool isAlive = connection_.dispatch();
  const Events& events = connection_.events();
  if (seen_ == 0 && !events.empty()) wake_();
  for (; seen_ < events.size(); ++seen_) watchdog_.see(events[seen_]);
  return isAlive;
}

bool Reader::waitForData() {
  using Clock = std::chrono::steady_clock;
  constexpr std::chrono::milliseconds kTick(100);
  std::array<pollfd, 2> files{
      {{wl_display_get_fd(connection_.display()), POLLIN, 0}, {interrupt_, POLLIN, 0}}};
  auto lock = connection_.lock();
  while (!mustStop_) {
    const int timeout = watchdog_.isCounting() ? static_cast<int>(kTick.count()) : -1;
    lock.unlock();
    const auto before = Clock::now();
    const int ready = poll(files.data(), files.size(), timeout);
    // Capped, so that time spent stopped or suspended does not count as a hang.
    const auto waited = std::min<Clock::duration>(Clock::now() - before, kTick);
    lock.lock();
    if (watchdog_.expiresAfter(waited)) leave(connection_);
    if (ready <= 0) continue;
    if (files[0].revents != 0) return true;
    eventfd_t count = 0;
    eventfd_read(interrupt_, &count);
  }
  return false;
}

}  // namespace saver::wayland
