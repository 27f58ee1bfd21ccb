#pragma once

#include <EGL/egl.h>

#include <memory>
#include <mutex>

#include "gl/display.h"
#include "gl/program.h"
#include "gl/table.h"
#include "gl/texture.h"

namespace saver::gl {

// Contexts that share their objects, and those objects.
class Device {
 public:
  // Nothing is opened before the first `createContext`, so that loading the driver never holds up JavaScript.
  explicit Device(std::shared_ptr<Display> display) : owner_(std::move(display)) {}
  Device(const Device&) = delete;
  Device& operator=(const Device&) = delete;
  ~Device();

  EGLContext createContext();
  void destroyContext(EGLContext context);

  const void* native() const { return owner_->native(); }
  EGLDisplay display() const { return display_; }
  EGLConfig config() const { return config_; }

  Table<Program> programs;
  Table<Texture> textures;

 private:
  std::shared_ptr<Display> owner_;
  std::mutex mutex_;
  EGLDisplay display_ = EGL_NO_DISPLAY;
  EGLConfig config_ = nullptr;
  // The first context. Later ones share with it, so it lives as long as the Device.
  EGLContext anchor_ = EGL_NO_CONTEXT;
};

}  // namespace saver::gl
