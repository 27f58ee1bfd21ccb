#include "wayland/screencopy.h"

#include <stdexcept>
#include <utility>

namespace saver::wayland {

Screencopy::Screencopy(std::shared_ptr<Connection> connection, uint32_t outputId)
    : connection_(std::move(connection)), outputId_(outputId) {
  const Globals& globals = connection_->globals();
  if (!globals.screencopy || !globals.shm) {
    throw std::runtime_error("the compositor has no zwlr_screencopy_manager_v1");
  }
  static constexpr zwlr_screencopy_frame_v1_listener kListener{
      .buffer = Listener<&Screencopy::onBuffer>::call,
      .flags = Listener<&Screencopy::onFlags>::call,
      .ready = Listener<&Screencopy::onReady>::call,
      .failed = Listener<&Screencopy::onFailed>::call,
  };
  wl_output* output = connection_->output(outputId).get();
  frame_.reset(zwlr_screencopy_manager_v1_capture_output(globals.screencopy.get(), 0, output));
  zwlr_screencopy_frame_v1_add_listener(frame_.get(), &kListener, this);
  connection_->flush();
}

void Screencopy::onBuffer(uint32_t format, uint32_t width, uint32_t height, uint32_t stride) {
  if (picture_ || isDone_) return;
  try {
    picture_ =
        std::make_unique<Picture>(format, width, height, stride, connection_->output(outputId_).transform());
  } catch (const std::exception& error) {
    // No exception may pass through libwayland.
    failure_ = error.what();
    return onFailed();
  }
  const SharedMemory& memory = picture_->memory();
  const Owned<wl_shm_pool> pool(wl_shm_create_pool(connection_->globals().shm.get(), memory.descriptor(),
                                                   static_cast<int32_t>(memory.bytes().size())));
  buffer_.reset(wl_shm_pool_create_buffer(pool.get(), 0, static_cast<int32_t>(width),
                                          static_cast<int32_t>(height), static_cast<int32_t>(stride),
                                          format));
  zwlr_screencopy_frame_v1_copy(frame_.get(), buffer_.get());
}

void Screencopy::onFlags(uint32_t bits) {
  if (picture_) picture_->setBottomUp((bits & ZWLR_SCREENCOPY_FRAME_V1_FLAG_BOTTOM_UP) != 0);
}

void Screencopy::onReady(uint32_t /*secondsHigh*/, uint32_t /*secondsLow*/, uint32_t /*nanoseconds*/) {
  isDone_ = true;
}

void Screencopy::onFailed() {
  picture_.reset();
  isDone_ = true;
}

std::unique_ptr<Picture> Screencopy::take() {
  if (!picture_) throw std::runtime_error(failure_);
  return std::move(picture_);
}

}  // namespace saver::wayland
