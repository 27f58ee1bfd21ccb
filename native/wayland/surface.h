#pragma once

#include <atomic>
#include <memory>

#include "native-window.h"
#include "wayland/connection.h"
#include "wayland/frame-feedback.h"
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
// Every method but `sized` needs the connection's lock.
class Surface : public NativeWindow, private SurfaceId {
 public:
  explicit Surface(std::shared_ptr<Connection> connection);
  Surface(const Surface&) = delete;
  Surface& operator=(const Surface&) = delete;
  ~Surface() override;

  using SurfaceId::id;
  wl_surface* get() const { return surface_.get(); }
  Connection& connection() const { return *connection_; }
  Role* role() const { return role_.get(); }
  FrameFeedback& feedback() { return feedback_; }

  // Also makes the first, empty commit, which asks the compositor for a configure.
  void assume(std::unique_ptr<Role> role);
  // Takes it off the screen at once. The wl_surface stays for as long as a frame may still be drawing, but
  // some compositors treat that frame's commit as a protocol error.
  void withdraw();

  // In logical pixels. With a viewport a buffer of any size fills that; else it must be `scale` times it.
  void setSize(int width, int height, int scale);
  void setOpaque(bool opaque);
  void refuseInput();
  // Commits a buffer of black with this alpha. It needs no GPU. It throws once EGL has had the surface, since
  // a driver with explicit sync makes any buffer but its own a protocol error.
  void fillBlack(uint8_t alpha, uint32_t width, uint32_t height);

  void* sized(int width, int height) override;

 private:
  using Region = Owned<wl_region>;

  static void onOutput(void* data, wl_output* output, bool entered);
  Region emptyRegion() const;
  void onPreferredScale(uint32_t in120ths);

  std::shared_ptr<Connection> connection_;
  Owned<wl_buffer> black_;
  Owned<wl_surface> surface_;
  Owned<wl_egl_window> eglWindow_;
  Owned<wp_viewport> viewport_;
  Owned<wp_fractional_scale_v1> fractionalScale_;
  std::atomic<bool> belongsToEgl_ = false;
  FrameFeedback feedback_;
  std::unique_ptr<Role> role_;
};

}  // namespace saver::wayland
