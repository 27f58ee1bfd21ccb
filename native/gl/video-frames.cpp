#include "gl/video-frames.h"

namespace saver::gl {
namespace {

constexpr size_t kMostFrames = 3;
// A frame shows this much early. A video at the screen's own rate would otherwise be on the edge between two
// frames at every refresh, and rounding would repeat some and drop others.
constexpr double kEarlySeconds = 0.004;
constexpr GLuint64 kFenceTimeoutNanoseconds = 1'000'000'000;

bool isDue(double frameTime, double time) { return frameTime <= time + kEarlySeconds; }

}  // namespace

std::shared_ptr<Texture> VideoFrames::show(double time, const Demand& demand) {
  std::unique_lock lock(mutex_);
  demand_ = demand;
  while (frames_.size() > 1 && isDue(frames_[1].time, time)) {
    // The driver may block, and JavaScript takes this lock too. The first frame stays the first meanwhile.
    lock.unlock();
    Fence lastRead(glFenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 0));
    // Another context can wait only for a fence that has been sent.
    glFlush();
    lock.lock();
    spares_.push_back({std::move(frames_.front().texture), std::move(lastRead)});
    frames_.pop_front();
    changed_.notify_one();
  }
  return frames_.empty() ? nullptr : frames_.front().texture;
}

void VideoFrames::reach(double time) {
  const std::lock_guard lock(mutex_);
  goal_ = time;
  isReportOwed_ = true;
  reportIfReached();
  changed_.notify_one();
}

VideoFrames::Progress VideoFrames::progress() {
  const std::lock_guard lock(mutex_);
  return progress_;
}

void VideoFrames::close() {
  const std::lock_guard lock(mutex_);
  isClosed_ = true;
  changed_.notify_one();
}

std::optional<VideoFrames::Order> VideoFrames::awaitOrder() {
  std::unique_lock lock(mutex_);
  changed_.wait(lock, [this] { return isClosed_ || frames_.size() < kMostFrames || !isPastGoal(); });
  if (isClosed_) return std::nullopt;
  // On the way to a goal, these will never be shown.
  while (frames_.size() > 2 && isDue(frames_[2].time, goal_)) {
    spares_.push_back({std::move(frames_[1].texture), nullptr});
    frames_.erase(frames_.begin() + 1);
  }
  return Order{demand_, goal_};
}

std::shared_ptr<Texture> VideoFrames::blankTexture(int width, int height) {
  Spare spare;
  if (const std::lock_guard lock(mutex_); !spares_.empty()) {
    spare = std::move(spares_.front());
    spares_.pop_front();
  }
  if (!spare.texture || spare.texture->layout().width != width || spare.texture->layout().height != height) {
    // Any error so far is mpv's, and would be blamed on this.
    glGetError();
    return std::make_shared<Texture>(Layout("2d", "rgba8", width, height, 1, false));
  }
  if (spare.lastRead) glClientWaitSync(spare.lastRead.get(), 0, kFenceTimeoutNanoseconds);
  return spare.texture;
}

void VideoFrames::add(double time, std::shared_ptr<Texture> texture) {
  const std::lock_guard lock(mutex_);
  frames_.push_back({time, std::move(texture)});
  progress_.decoded = time;
  reportIfReached();
}

void VideoFrames::setDuration(double seconds) {
  const std::lock_guard lock(mutex_);
  progress_.duration = seconds;
}

void VideoFrames::end() {
  const std::lock_guard lock(mutex_);
  progress_.hasEnded = true;
  reportIfReached();
}

bool VideoFrames::isPastGoal() const { return !frames_.empty() && !isDue(frames_.back().time, goal_); }

void VideoFrames::reportIfReached() {
  if (!isReportOwed_ || !(progress_.hasEnded || isPastGoal())) return;
  isReportOwed_ = false;
  onReached_();
}

}  // namespace saver::gl
