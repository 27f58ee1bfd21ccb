#pragma once

#include "wayland/surface.h"

namespace saver::wayland {

// Covers one whole output, except for a Keyboard.
class Layer : public Role {
 public:
  enum class Kind {
    // Above everything, holding the keyboard.
    Overlay,
    // Above everything, taking the pointer and touch.
    PointerOverlay,
    // Above everything, taking no input.
    InertOverlay,
    // One pixel in a corner, above everything, holding the keyboard and taking no other input.
    Keyboard,
    // Below the windows and above the background, taking no input.
    Bottom,
    // Below everything, taking no input.
    Background,
  };

  Layer(Surface& surface, wl_output* output, Kind kind, const std::string& scope);

  void acknowledge(uint32_t serial) override { zwlr_layer_surface_v1_ack_configure(layer_.get(), serial); }
  // Puts it above the others of its layer, at once. No frame may be in flight.
  void raise();
  // From the next commit on.
  void setKeyboard(bool isHeld);

 private:
  void onConfigure(uint32_t serial, uint32_t width, uint32_t height);
  void onClosed();

  Surface& surface_;
  uint32_t level_;
  Owned<zwlr_layer_surface_v1> layer_;
};

}  // namespace saver::wayland
