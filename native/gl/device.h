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
#include "gl/video-frames.h"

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
  // One that was returned, or else a new one, after the first `createContext`. It is desktop OpenGL if the
  // driver lets that share with ES, since only there does mpv measure how bright an HDR picture is.
  EGLContext borrowVideoContext();
  void returnVideoContext(EGLContext context);

  const void* native() const { return owner_->native(); }
  EGLDisplay display() const { return display_; }
  EGLConfig config() const { return config_; }

  ObjectTable<Program> programs;
  ObjectTable<Texture> textures;
  ObjectTable<Renderbuffer> renderbuffers;
  // The frame that one shows is in `textures`, under the same id.
  ObjectTable<VideoFrames> videos;
  // Held by the first thread while it draws, and on llvmpipe by a video's thread too. That driver reads other
  // contexts' lists of draws with no lock, and crashes if one is being added to.
  std::mutex drawing;

 private:
  // Null if the driver refuses. The caller holds the lock.
  EGLContext addContext(EGLenum api);

  std::shared_ptr<Display> owner_;
  std::mutex mutex_;
  EGLDisplay display_ = EGL_NO_DISPLAY;
  EGLConfig config_ = nullptr;
  std::vector<EGLContext> contexts_;
  std::vector<EGLContext> returned_;
};

}  // namespace saver::gl
