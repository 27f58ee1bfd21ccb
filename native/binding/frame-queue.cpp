#include "binding/frame-queue.h"

#include <optional>
#include <span>
#include <utility>

namespace saver::binding {
namespace {

// Gives the milliseconds of its timed part, or nothing if the driver has purged video memory.
std::optional<double> present(gl::Context& context, const FrameQueue::Draw& draw, bool wantsFeedback) {
  const auto updateFeedback = [&](void (wayland::FrameFeedback::*step)()) {
    if (!wantsFeedback) return;
    const auto lock = draw.surface->connection().lock();
    (draw.surface->feedback().*step)();
  };
  const std::lock_guard turn(context.device().drawing);
  context.enter(draw.surface, draw.width, draw.height);
  const std::span words(draw.words);
  const double milliseconds = draw.timedLength > 0 ? context.runTimed(words.first(draw.timedLength)) : 0;
  context.executor().run(words.subspan(draw.timedLength));

  updateFeedback(&wayland::FrameFeedback::request);
  try {
    const bool isShown = context.present();
    updateFeedback(isShown ? &wayland::FrameFeedback::committed : &wayland::FrameFeedback::cancel);
    return isShown ? std::optional(milliseconds) : std::nullopt;
  } catch (...) {
    updateFeedback(&wayland::FrameFeedback::cancel);
    throw;
  }
}

}  // namespace

gl::Worker::Task FrameQueue::add(const std::shared_ptr<FrameQueue>& queue, Frame frame) {
  const std::lock_guard lock(queue->mutex_);
  const uint64_t number = ++queue->lastAdded_;
  if (queue->hasUnreadFailure_) queue->lastFlushed_ = number;
  return
      [queue, number, frame = std::move(frame)](const auto& context) { queue->run(frame, number, context); };
}

void FrameQueue::flush() {
  const std::lock_guard lock(mutex_);
  lastFlushed_ = lastAdded_;
  flushed_.notify_one();
}

std::vector<FrameQueue::Report> FrameQueue::takeReports() {
  const std::lock_guard lock(mutex_);
  hasUnreadFailure_ = false;
  return std::exchange(reports_, {});
}

bool FrameQueue::waitUntilDue(const Frame& frame, uint64_t number) {
  std::unique_lock lock(mutex_);
  const bool isFlushed = flushed_.wait_until(lock, frame.due, [&] { return number <= lastFlushed_; });
  return !isFlushed || !frame.isAhead;
}

void FrameQueue::run(const Frame& frame, uint64_t number, const gl::Worker::GetContext& context) {
  Report report{"dropped"};
  bool hasFailed = false;
  if (waitUntilDue(frame, number)) {
    try {
      for (const Draw& draw : frame.draws) {
        // One callback for each refill is enough to tell that a surface is in sight, and saves wake-ups.
        const auto milliseconds = present(context(), draw, !frame.isAhead);
        if (!milliseconds) break;
        report.milliseconds.push_back(*milliseconds);
      }
      hasFailed = report.milliseconds.size() < frame.draws.size();
      report.outcome = hasFailed ? "purged" : "shown";
    } catch (const std::exception& error) {
      hasFailed = true;
      report.outcome = "failed";
      report.error = error.what();
    }
  }
  report.endedAt = Clock::now();
  const std::lock_guard lock(mutex_);
  reports_.push_back(std::move(report));
  if (!hasFailed) return;
  hasUnreadFailure_ = true;
  lastFlushed_ = lastAdded_;
}

}  // namespace saver::binding
