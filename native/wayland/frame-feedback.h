#pragma once

#include <chrono>
#include <optional>

#include "wayland/connection.h"
#include "wayland/owned.h"

namespace saver::wayland {

// A surface's frame callbacks and presentation feedback. It gathers them for JavaScript to read when it is
// awake anyway, and adds an event only for the first of each, and for a callback that was overdue. Every
// method needs the connection's lock.
class FrameFeedback {
 public:
  using Clock = std::chrono::steady_clock;

  // `Feedback` in src/native/wayland-types.ts.
  struct Summary {
    const char* callback;
    double callbacks;
    double refreshTime;
    double refreshPeriod;
  };

  FrameFeedback(Connection& connection, wl_surface* surface, uint32_t surfaceId)
      : connection_(connection), surface_(surface), surfaceId_(surfaceId) {}
  FrameFeedback(const FrameFeedback&) = delete;
  FrameFeedback& operator=(const FrameFeedback&) = delete;

  // Asks for both with the next commit, except for one that is still unanswered.
  void request();
  // That commit has been made, so the callback's time starts.
  void committed();
  // There will be no such commit.
  void cancel();
  Summary summary() const;

 private:
  bool isOverdue() const;
  void onCallback(uint32_t time);
  void onPresented(uint32_t secondsHigh, uint32_t secondsLow, uint32_t nanoseconds, uint32_t period,
                   uint32_t countHigh, uint32_t countLow, uint32_t flags);
  void onDiscarded();
  void addEvent(const char* type);

  Connection& connection_;
  wl_surface* surface_;
  uint32_t surfaceId_;
  Owned<wl_callback> callback_;
  Owned<struct wp_presentation_feedback> presentation_;
  std::optional<Clock::time_point> waitingSince_;
  uint64_t callbacks_ = 0;
  bool wasPresented_ = false;
  double refreshTime_ = 0;
  double refreshPeriod_ = 0;
};

}  // namespace saver::wayland
