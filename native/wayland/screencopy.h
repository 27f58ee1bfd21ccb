#pragma once

#include <memory>
#include <string>

#include "wayland/connection.h"
#include "wayland/owned.h"
#include "wayland/picture.h"

namespace saver::wayland {

// Asks for one picture of an output, without the cursor. It moves on as the connection dispatches.
class Screencopy {
 public:
  Screencopy(std::shared_ptr<Connection> connection, uint32_t outputId);
  Screencopy(const Screencopy&) = delete;
  Screencopy& operator=(const Screencopy&) = delete;

  bool isDone() const { return isDone_; }
  // Once it is done. Throws the reason if there is no picture.
  std::unique_ptr<Picture> take();

 private:
  void onBuffer(uint32_t format, uint32_t width, uint32_t height, uint32_t stride);
  void onFlags(uint32_t bits);
  void onReady(uint32_t secondsHigh, uint32_t secondsLow, uint32_t nanoseconds);
  void onFailed();

  std::shared_ptr<Connection> connection_;
  uint32_t outputId_;
  std::unique_ptr<Picture> picture_;
  Owned<wl_buffer> buffer_;
  Owned<zwlr_screencopy_frame_v1> frame_;
  std::string failure_ = "the compositor refused";
  bool isDone_ = false;
};

}  // namespace saver::wayland
