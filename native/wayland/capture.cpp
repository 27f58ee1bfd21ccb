#include "wayland/capture.h"

#include <stdexcept>
#include <utility>

namespace saver::wayland {

wl_buffer* Capture::allocate(uint32_t format, uint32_t width, uint32_t height, uint32_t stride) try {
  if (picture_ || isDone_) return nullptr;
  picture_ = std::make_unique<Picture>(format, width, height, stride);
  buffer_ = picture_->memory().buffer(connection_->globals().shm.get(), format, width, height, stride);
  return buffer_.get();
} catch (const std::exception& error) {
  // No exception may pass through libwayland.
  fail(error.what());
  return nullptr;
}

void Capture::fail(const std::string& reason) {
  if (isDone_) return;
  failure_ = reason;
  picture_.reset();
  isDone_ = true;
}

std::unique_ptr<Picture> Capture::take() {
  if (!picture_) throw std::runtime_error(failure_);
  return std::move(picture_);
}

}  // namespace saver::wayland
