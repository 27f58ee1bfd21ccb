#pragma once

#include <EGL/egl.h>

#include <atomic>
#include <memory>

namespace saver::gl {

// EGL has one display for each native one, and counts no references to it. So Devices share one of these.
class Display {
 public:
  // With no Wayland display it is surfaceless.
  explicit Display(std::shared_ptr<void> waylandDisplay) : wayland_(std::move(waylandDisplay)) {}
  Display(const Display&) = delete;
  Display& operator=(const Display&) = delete;
  ~Display();

  // Loads the driver, the first time. From any thread.
  EGLDisplay open();
  const void* native() const { return wayland_.get(); }

 private:
  std::shared_ptr<void> wayland_;
  std::atomic<EGLDisplay> display_ = EGL_NO_DISPLAY;
};

}  // namespace saver::gl
