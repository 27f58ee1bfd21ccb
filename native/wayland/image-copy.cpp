#include "wayland/image-copy.h"

#include <stdexcept>
#include <utility>

namespace saver::wayland {

ImageCopy::ImageCopy(std::shared_ptr<Connection> shared, uint32_t outputId) : Capture(std::move(shared)) {
  const Globals& globals = connection().globals();
  if (!globals.imageCopy || !globals.outputSources || !globals.shm) {
    throw std::runtime_error("the compositor has no ext_image_copy_capture_manager_v1 for outputs");
  }
  static constexpr ext_image_copy_capture_session_v1_listener kListener{
      .buffer_size = Listener<&ImageCopy::onBufferSize>::call,
      .shm_format = Listener<&ImageCopy::onFormat>::call,
      .dmabuf_device = kIgnore,
      .dmabuf_format = kIgnore,
      .done = Listener<&ImageCopy::onConstraintsDone>::call,
      .stopped = Listener<&ImageCopy::onStopped>::call,
  };
  wl_output* output = connection().output(outputId).get();
  source_.reset(
      ext_output_image_capture_source_manager_v1_create_source(globals.outputSources.get(), output));
  session_.reset(ext_image_copy_capture_manager_v1_create_session(globals.imageCopy.get(), source_.get(), 0));
  ext_image_copy_capture_session_v1_add_listener(session_.get(), &kListener, this);
  connection().flush();
}

void ImageCopy::onBufferSize(uint32_t width, uint32_t height) {
  width_ = width;
  height_ = height;
}

void ImageCopy::onFormat(uint32_t code) {
  if (!format_) format_ = PixelFormat::find(code);
}

void ImageCopy::onConstraintsDone() {
  if (!format_) return fail("the compositor offers no pixel format that is 8- or 10-bit RGB");
  wl_buffer* buffer = allocate(format_->code, width_, height_, width_ * format_->bytes);
  if (buffer == nullptr) return;
  static constexpr ext_image_copy_capture_frame_v1_listener kListener{
      .transform = Listener<&ImageCopy::onTransform>::call,
      .damage = kIgnore,
      .presentation_time = kIgnore,
      .ready = Listener<&ImageCopy::onReady>::call,
      .failed = Listener<&ImageCopy::onFailed>::call,
  };
  frame_.reset(ext_image_copy_capture_session_v1_create_frame(session_.get()));
  ext_image_copy_capture_frame_v1_add_listener(frame_.get(), &kListener, this);
  ext_image_copy_capture_frame_v1_attach_buffer(frame_.get(), buffer);
  ext_image_copy_capture_frame_v1_damage_buffer(frame_.get(), 0, 0, static_cast<int32_t>(width_),
                                                static_cast<int32_t>(height_));
  ext_image_copy_capture_frame_v1_capture(frame_.get());
}

void ImageCopy::onTransform(uint32_t transform) {
  if (image() != nullptr) image()->setTransform(static_cast<int32_t>(transform));
}

}  // namespace saver::wayland
