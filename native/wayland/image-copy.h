#pragma once

#include <optional>

#include "wayland/capture.h"

namespace saver::wayland {

// A capture through ext-image-copy-capture.
class ImageCopy : public Capture {
 public:
  ImageCopy(std::shared_ptr<Connection> shared, uint32_t outputId);

 private:
  void onBufferSize(uint32_t width, uint32_t height);
  void onFormat(uint32_t code);
  void onConstraintsDone();
  void onStopped() { fail(); }
  void onTransform(uint32_t transform);
  void onReady() { succeed(); }
  void onFailed(uint32_t /*reason*/) { fail(); }

  uint32_t width_ = 0;
  uint32_t height_ = 0;
  // The first of those offered that CapturedImage can read.
  std::optional<PixelFormat> format_;
  Owned<ext_image_capture_source_v1> source_;
  Owned<ext_image_copy_capture_session_v1> session_;
  Owned<ext_image_copy_capture_frame_v1> frame_;
};

}  // namespace saver::wayland
