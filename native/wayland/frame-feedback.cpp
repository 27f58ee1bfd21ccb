#include "wayland/frame-feedback.h"

#include <ctime>

namespace saver::wayland {
namespace {

double secondsOn(clockid_t clock) {
  timespec now{};
  clock_gettime(clock, &now);
  return static_cast<double>(now.tv_sec) + 1e-9 * static_cast<double>(now.tv_nsec);
}

}  // namespace

void FrameFeedback::request() {
  if (!callback_) {
    static constexpr wl_callback_listener kListener{.done = Listener<&FrameFeedback::onCallback>::call};
    callback_.reset(wl_surface_frame(surface_));
    wl_callback_add_listener(callback_.get(), &kListener, this);
  }
  wp_presentation* presentation = connection_.globals().presentation.get();
  if (presentation_ || presentation == nullptr) return;
  static constexpr wp_presentation_feedback_listener kListener{
      .sync_output = kIgnore,
      .presented = Listener<&FrameFeedback::onPresented>::call,
      .discarded = Listener<&FrameFeedback::onDiscarded>::call,
  };
  presentation_.reset(wp_presentation_feedback(presentation, surface_));
  wp_presentation_feedback_add_listener(presentation_.get(), &kListener, this);
}

void FrameFeedback::committed() {
  if (callback_ && !waitingSince_) waitingSince_ = Clock::now();
}

void FrameFeedback::cancel() {
  callback_.reset();
  presentation_.reset();
  waitingSince_.reset();
}

FrameFeedback::Summary FrameFeedback::summary() const {
  const char* unanswered = isOverdue() ? "overdue" : "pending";
  return {callback_ ? unanswered : "none", static_cast<double>(callbacks_), refreshTime_, refreshPeriod_};
}

bool FrameFeedback::isOverdue() const {
  // Two refreshes of a 24 Hz monitor fit in it.
  constexpr std::chrono::milliseconds kLimit(100);
  return waitingSince_ && Clock::now() - *waitingSince_ > kLimit;
}

void FrameFeedback::onCallback(uint32_t /*time*/) {
  if (callbacks_++ == 0 || isOverdue()) addEvent("frame");
  callback_.reset();
  waitingSince_.reset();
}

void FrameFeedback::onPresented(uint32_t secondsHigh, uint32_t secondsLow, uint32_t nanoseconds,
                                uint32_t period, uint32_t /*countHigh*/, uint32_t /*countLow*/,
                                uint32_t /*flags*/) {
  presentation_.reset();
  const double time = static_cast<double>(uint64_t{secondsHigh} << 32U | secondsLow) + 1e-9 * nanoseconds;
  refreshTime_ = time + secondsOn(CLOCK_MONOTONIC) - secondsOn(connection_.presentationClock());
  refreshPeriod_ = 1e-9 * period;
  if (!wasPresented_) addEvent("presented");
  wasPresented_ = true;
}

void FrameFeedback::onDiscarded() {
  presentation_.reset();
  if (!wasPresented_) addEvent("discarded");
}

void FrameFeedback::addEvent(const char* type) {
  connection_.events().push_back({type, {{"surface", surfaceId_}}});
}

}  // namespace saver::wayland
