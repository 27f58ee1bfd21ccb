#pragma once

#include <EGL/egl.h>

#include <memory>
#include <mutex>
#include <vector>

#include "gl/display.h"
#include "gl/object-table.h"
#include "gl/program.h"
#include "gl/renderbuffer.h"
#include "gl/texture.h"

namespace saver::gl {

// Contexts that share their objects, and those objects.
//
// A context lasts as long as the Device, even if its thread has ended. Mesa keeps a deleted program until the
// last context that drew with it draws again, and then crashes if the context that built it is gone.
class Device {
 public:
  // Nothing is opened before the first `createContext`, so that loading the driver never holds up JavaScript.
  explicit Device(std::shared_ptr<Display> display) : owner_(std::move(display)) {}
  Device(const Device&) = delete;
  Device& operator=(const Device&) = delete;
  ~Device();

  EGLContext createContext();

  const void* native() const { return owner_->native(); }
  EGLDisplay display() const { return display_; }
  EGLConfig config() const { return config_; }

  ObjectTable<Program> programs;
  ObjectTable<Texture> textures;
  ObjectTable<Renderbuffer> renderbuffers;

 private:
  std::shared_ptr<Display> owner_;
  std::mutex mutex_;
  EGLDisplay display_ = EGL_NO_DISPLAY;
  EGLConfig config_ = nullptr;
  std::vector<EGLContext> contexts_;
};

}  // namespace saver::gl
