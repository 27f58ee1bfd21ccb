#include "wayland/screencopy.h"

#include <stdexcept>
#include <utility>

namespace saver::wayland {

Screencopy::Screencopy(std::shared_ptr<Connection> shared, uint32_t outputId, bool isUpright)
    : Capture(std::move(shared)),
      transform_(connection().output(outputId).transform()),
      mode_(connection().output(outputId).mode()),
      isUpright_(isUpright) {
  const Globals& globals = connection().globals();
  if (!globals.screencopy || !globals.shm) {
    throw std::runtime_error("the compositor has no zwlr_screencopy_manager_v1");
  }
  static constexpr zwlr_screencopy_frame_v1_listener kListener{
      .buffer = Listener<&Screencopy::onBuffer>::call,
      .flags = Listener<&Screencopy::onFlags>::call,
      .ready = Listener<&Screencopy::onReady>::call,
      .failed = Listener<&Screencopy::onFailed>::call,
  };
  zwlr_screencopy_manager_v1* manager = globals.screencopy.get();
  const Output& output = connection().output(outputId);
  const auto [width, height] = output.logicalSize();
  // The Hyprlands that give an upright picture reuse the size of an earlier capture of the whole output, even
  // after it has turned, and even another client's. A region has the size that is asked for.
  frame_.reset(isUpright && width > 0 ? zwlr_screencopy_manager_v1_capture_output_region(
                                            manager, 0, output.get(), 0, 0, width, height)
                                      : zwlr_screencopy_manager_v1_capture_output(manager, 0, output.get()));
  zwlr_screencopy_frame_v1_add_listener(frame_.get(), &kListener, this);
  connection().flush();
}

void Screencopy::onBuffer(uint32_t format, uint32_t width, uint32_t height, uint32_t stride) {
  wl_buffer* buffer = allocate(format, width, height, stride);
  if (buffer == nullptr) return;
  const bool sizeDecides = transform_ % 2 == 1 && mode_.width != mode_.height;
  const bool isUpright = sizeDecides ? (width > height) != (mode_.width > mode_.height) : isUpright_;
  if (!isUpright) image()->setTransform(transform_);
  zwlr_screencopy_frame_v1_copy(frame_.get(), buffer);
}

void Screencopy::onFlags(uint32_t bits) {
  if (image() != nullptr) image()->setBottomUp((bits & ZWLR_SCREENCOPY_FRAME_V1_FLAG_BOTTOM_UP) != 0);
}

}  // namespace saver::wayland
