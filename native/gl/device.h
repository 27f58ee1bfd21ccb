#pragma once

#include <EGL/egl.h>

#include <memory>
#include <mutex>
#include <vector>

#include "gl/display.h"
#include "gl/object-table.h"
#include "gl/program.h"
#include "gl/texture.h"

namespace saver::gl {

// Contexts that share their objects, and those objects.
//
// Mesa crashes if a program is deleted, a context that built it is destroyed, and only then another context
// lets go of it, which one does only by drawing with something else. So contexts all last as long as the
// Device, and so does the last program that each drew.
class Device {
 public:
  // Nothing is opened before the first `createContext`, so that loading the driver never holds up JavaScript.
  explicit Device(std::shared_ptr<Display> display) : owner_(std::move(display)) {}
  Device(const Device&) = delete;
  Device& operator=(const Device&) = delete;
  ~Device();

  EGLContext createContext();
  void keepToTheEnd(std::shared_ptr<Program> program);

  const void* native() const { return owner_->native(); }
  EGLDisplay display() const { return display_; }
  EGLConfig config() const { return config_; }

  ObjectTable<Program> programs;
  ObjectTable<Texture> textures;

 private:
  std::shared_ptr<Display> owner_;
  std::mutex mutex_;
  EGLDisplay display_ = EGL_NO_DISPLAY;
  EGLConfig config_ = nullptr;
  std::vector<EGLContext> contexts_;
  std::vector<std::shared_ptr<Program>> kept_;
};

}  // namespace saver::gl
