#pragma once

#include <chrono>
#include <condition_variable>
#include <memory>
#include <mutex>
#include <string>
#include <vector>

#include "gl/worker.h"
#include "wayland/surface.h"

namespace saver::binding {

// Draws each frame when it is due, and keeps a report of it until JavaScript asks. Frames wait among a GL
// thread's other tasks, in the order in which they were added, so an upload or a release stays between the
// same two frames.
class FrameQueue {
 public:
  using Clock = std::chrono::steady_clock;

  // `Draw`, the arguments of `enqueue`, and `FrameReport` in src/native/gl-types.ts.
  struct Draw {
    std::shared_ptr<wayland::Surface> surface;
    int width;
    int height;
    std::vector<float> words;
    size_t timedLength;
  };
  struct Frame {
    Clock::time_point due;
    bool isAhead;
    std::vector<Draw> draws;
  };
  struct Report {
    const char* outcome;
    Clock::time_point endedAt;
    // One for each draw that was shown.
    std::vector<double> milliseconds;
    std::string error;
  };

  // The GL thread's task for the frame. It must be run, or destroyed, in the order of these calls.
  static gl::Worker::Task add(const std::shared_ptr<FrameQueue>& queue, Frame frame);
  // Drops every frame that was written ahead and has not begun. The others are drawn without waiting.
  void flush();
  std::vector<Report> takeReports();

 private:
  void run(const Frame& frame, uint64_t number, const gl::Worker::GetContext& context);
  // False if the frame is to be dropped.
  bool waitUntilDue(const Frame& frame, uint64_t number);

  std::mutex mutex_;
  std::condition_variable flushed_;
  uint64_t lastAdded_ = 0;
  uint64_t lastFlushed_ = 0;
  // Frames that are added before JavaScript has read of a failure build on the one that failed.
  bool hasUnreadFailure_ = false;
  std::vector<Report> reports_;
};

}  // namespace saver::binding
