#pragma once

#include <GLES3/gl3.h>

#include <condition_variable>
#include <deque>
#include <functional>
#include <limits>
#include <memory>
#include <mutex>
#include <optional>

#include "gl/texture.h"

namespace saver::gl {

// The frames of a video between the thread that decodes them and the one that shows them: the one that shows
// now, and the next two. Decoding waits while there are that many. Times are seconds into the video.
class VideoFrames {
 public:
  // What the showing thread wants of the frames to come.
  struct Demand {
    // The time from one frame that it shows to the next. With 0, it wants them all.
    double step;
    // A frame needs no more pixels than it takes to cover this.
    int width;
    int height;
  };
  // The decoding thread's next task.
  struct Order {
    Demand demand;
    // The last argument of `reach`.
    double goal;
  };
  // `VideoProgress` in src/native/gl-types.ts.
  struct Progress {
    double duration = std::numeric_limits<double>::infinity();
    double decoded = -1;
    bool hasEnded = false;
  };

  // `onReached` is called with a lock held, on any thread.
  VideoFrames(Demand demand, std::function<void()> onReached)
      : demand_(demand), onReached_(std::move(onReached)) {}

  // For the showing thread. Gives the frame for this time, or else the newest, and never waits. Null if there
  // has been none.
  std::shared_ptr<Texture> show(double time, const Demand& demand);

  // These three are for any thread.
  // Has it decode up to this time, even if nothing is shown, and then call `onReached`.
  void reach(double time);
  Progress progress();
  void close();

  // The rest are for the decoding thread.
  // Waits until another frame is needed. Nothing once it is closed.
  std::optional<Order> awaitOrder();
  // One that no GPU command reads any more.
  std::shared_ptr<Texture> blankTexture(int width, int height);
  void add(double time, std::shared_ptr<Texture> texture);
  void setDuration(double seconds);
  void end();

 private:
  struct DeleteFence {
    void operator()(GLsync fence) const { glDeleteSync(fence); }
  };
  using Fence = std::unique_ptr<std::remove_pointer_t<GLsync>, DeleteFence>;
  struct Frame {
    double time;
    std::shared_ptr<Texture> texture;
  };
  struct Spare {
    std::shared_ptr<Texture> texture;
    // Follows the last draw that read it.
    Fence lastRead;
  };

  bool isPastGoal() const;
  void reportIfReached();

  std::mutex mutex_;
  std::condition_variable changed_;
  // Only the first has been shown.
  std::deque<Frame> frames_;
  std::deque<Spare> spares_;
  Demand demand_;
  Progress progress_;
  double goal_ = 0;
  bool isReportOwed_ = false;
  bool isClosed_ = false;
  std::function<void()> onReached_;
};

}  // namespace saver::gl
