#pragma once

namespace saver {

// All that gl/ knows of a Wayland surface.
class NativeWindow {
 public:
  virtual ~NativeWindow() = default;

  // The EGL native window, resized for the next frame. It is the same one on every call, because some
  // drivers do not survive its replacement. Only the thread that draws may call this.
  virtual void* sized(int width, int height) = 0;
};

}  // namespace saver
