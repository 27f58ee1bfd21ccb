#include "wayland/capture.h"

#include <stdexcept>
#include <utility>

namespace saver::wayland {

wl_buffer* Capture::allocate(uint32_t format, uint32_t width, uint32_t height, uint32_t stride) try {
  if (image_ || isDone_) return nullptr;
  image_ = std::make_unique<CapturedImage>(format, width, height, stride);
  buffer_ = image_->memory().buffer(connection_->globals().shm.get(), format, width, height, stride);
  return buffer_.get();
} catch (const std::exception& error) {
  // No exception may pass through libwayland.
  fail(error.what());
  return nullptr;
}

void Capture::fail(const std::string& reason) {
  if (isDone_) return;
  failure_ = reason;
  image_.reset();
  end();
}

void Capture::end() {
  isDone_ = true;
  connection_->events().push_back({"capture-ended", {}});
}

std::unique_ptr<CapturedImage> Capture::take() {
  if (!image_) throw std::runtime_error(failure_);
  return std::move(image_);
}

}  // namespace saver::wayland
