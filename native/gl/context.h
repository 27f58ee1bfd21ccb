#pragma once

#include <EGL/egl.h>
#include <GLES3/gl3.h>

#include <map>
#include <memory>
#include <optional>
#include <string>

#include "gl/commands.h"
#include "gl/device.h"
#include "native-window.h"

namespace saver::gl {

struct DriverInfo {
  std::string renderer;
  std::string version;
  std::string extensions;
  // 300, 310 or 320.
  int glslVersion;
  int largestTexture;
  int mostSamples;
};

// An OpenGL ES context that is current on the thread that made it, and its window surfaces.
class Context {
 public:
  explicit Context(std::shared_ptr<Device> device);
  Context(const Context&) = delete;
  Context& operator=(const Context&) = delete;
  ~Context();

  Device& device() { return *device_; }
  Executor& executor() { return *executor_; }
  static DriverInfo info();

  // Runs commands, and gives the milliseconds until the GPU has finished them. Waiting for that stalls it.
  double runTimed(std::span<const float> commands);

  // Makes `window` the default framebuffer.
  void enter(const std::shared_ptr<NativeWindow>& window, int width, int height);
  // False if it showed nothing, because the driver has wiped all that was drawn on textures.
  [[nodiscard]] bool present();
  void forget(const NativeWindow* window);

 private:
  class WindowSurface {
   public:
    WindowSurface(const Device& device, std::shared_ptr<NativeWindow> window, void* handle);
    WindowSurface(const WindowSurface&) = delete;
    WindowSurface& operator=(const WindowSurface&) = delete;
    ~WindowSurface() { eglDestroySurface(display_, surface_); }

    EGLSurface get() const { return surface_; }

   private:
    // The native window must outlive the EGL surface.
    std::shared_ptr<NativeWindow> window_;
    EGLDisplay display_;
    EGLSurface surface_;
  };

  bool makeCurrent(EGLSurface surface);

  std::shared_ptr<Device> device_;
  EGLContext context_;
  int largestWindow_ = 0;
  // Null where the driver cannot tell.
  GLenum (*resetStatus_)() = nullptr;
  EGLSurface current_ = EGL_NO_SURFACE;
  std::map<const NativeWindow*, WindowSurface> surfaces_;
  std::optional<Executor> executor_;
};

}  // namespace saver::gl
