#pragma once

#include "wayland/capture.h"

namespace saver::wayland {

// A capture through wlr-screencopy, which does not say which way up its picture is. Most compositors apply
// the output's transform to it, and some do not.
class Screencopy : public Capture {
 public:
  // `isUpright` decides where the picture's size cannot, as for an output that is upside down. It also has
  // the output captured as a region.
  Screencopy(std::shared_ptr<Connection> shared, uint32_t outputId, bool isUpright);

 private:
  void onBuffer(uint32_t format, uint32_t width, uint32_t height, uint32_t stride);
  void onFlags(uint32_t bits);
  void onReady(uint32_t /*secondsHigh*/, uint32_t /*secondsLow*/, uint32_t /*nanoseconds*/) { succeed(); }
  void onFailed() { fail(); }

  int32_t transform_;
  Output::Size mode_;
  bool isUpright_;
  Owned<zwlr_screencopy_frame_v1> frame_;
};

}  // namespace saver::wayland
