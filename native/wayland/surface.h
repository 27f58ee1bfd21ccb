#pragma once

#include <memory>

#include "native-window.h"
#include "wayland/connection.h"
#include "wayland/owned.h"
#include "wayland/surface-id.h"

namespace saver::wayland {

// What makes a surface a layer or a window.
class Role {
 public:
  virtual ~Role() = default;
  virtual void acknowledge(uint32_t serial) = 0;
};

// A wl_surface that EGL presents to. The state set here takes effect with the next swap's commit.
class Surface : public NativeWindow, private SurfaceId {
 public:
  explicit Surface(std::shared_ptr<Connection> connection);
  Surface(const Surface&) = delete;
  Surface& operator=(const Surface&) = delete;

  using SurfaceId::id;
  wl_surface* get() const { return surface_.get(); }
  Connection& connection() const { return *connection_; }
  Role* role() const { return role_.get(); }

  // Also makes the first, empty commit, which asks the compositor for a configure.
  void assume(std::unique_ptr<Role> role);
  // Takes it off the screen at once. The wl_surface stays for as long as a frame may still be drawing, but
  // some compositors treat that frame's commit as a protocol error.
  void withdraw();

  // In logical pixels. With a viewport a buffer of any size fills that; else it must be `scale` times it.
  void setSize(int width, int height, int scale);
  void setOpaque(bool opaque);
  void refuseInput();
  void requestFrame();
  // Moves the frame callback that has been asked for to the connection's deferred queue, or back.
  void setFrameDeferred(bool isDeferred);
  // Asks whether the next commit reaches a monitor.
  void requestFeedback();
  // Commits a buffer of black with this alpha. It needs no GPU, and is not for a surface that EGL draws on.
  void fillBlack(uint8_t alpha, uint32_t width, uint32_t height);

  void* sized(int width, int height) override;

 private:
  using Region = Owned<wl_region>;

  static void onOutput(void* data, wl_output* output, bool entered);
  Region emptyRegion() const;
  void onFrame(uint32_t time);
  void onFeedback(const char* type);
  void onPreferredScale(uint32_t in120ths);

  std::shared_ptr<Connection> connection_;
  Owned<wl_buffer> black_;
  Owned<wl_surface> surface_;
  Owned<wl_egl_window> eglWindow_;
  Owned<wp_viewport> viewport_;
  Owned<wp_fractional_scale_v1> fractionalScale_;
  Owned<wl_callback> frame_;
  Owned<struct wp_presentation_feedback> feedback_;
  std::unique_ptr<Role> role_;
};

}  // namespace saver::wayland
