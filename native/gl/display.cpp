#include "gl/display.h"

#include <EGL/eglext.h>

#include "gl/errors.h"

namespace saver::gl {

Display::~Display() {
  // The surfaceless display is one for the whole process.
  if (wayland_ && display_ != EGL_NO_DISPLAY) eglTerminate(display_);
}

EGLDisplay Display::open() {
  const EGLenum platform = wayland_ ? EGL_PLATFORM_WAYLAND_KHR : EGL_PLATFORM_SURFACELESS_MESA;
  display_ = eglGetPlatformDisplay(platform, wayland_.get(), nullptr);
  if (display_ == EGL_NO_DISPLAY) throwEglError("find an EGL driver");
  if (!eglInitialize(display_, nullptr, nullptr)) throwEglError("start the EGL driver");
  return display_;
}

}  // namespace saver::gl
