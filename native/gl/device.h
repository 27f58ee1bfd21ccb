#pragma once

#include <EGL/egl.h>

#include <memory>
#include <mutex>

#include "gl/program.h"
#include "gl/table.h"
#include "gl/texture.h"

namespace saver::gl {

// An EGL display, and the objects that all its contexts share.
class Device {
 public:
  // With no Wayland display it is surfaceless. Nothing is opened before the first `createContext`, so
  // that loading the driver never holds up JavaScript.
  explicit Device(std::shared_ptr<void> waylandDisplay) : wayland_(std::move(waylandDisplay)) {}
  Device(const Device&) = delete;
  Device& operator=(const Device&) = delete;
  ~Device();

  EGLContext createContext();
  void destroyContext(EGLContext context);

  EGLDisplay display() const { return display_; }
  EGLConfig config() const { return config_; }

  Table<Program> programs;
  Table<Texture> textures;

 private:
  void open();

  std::shared_ptr<void> wayland_;
  std::mutex mutex_;
  EGLDisplay display_ = EGL_NO_DISPLAY;
  EGLConfig config_ = nullptr;
  // The first context. Later ones share with it, so it lives as long as the Device.
  EGLContext anchor_ = EGL_NO_CONTEXT;
};

}  // namespace saver::gl
