#include "gl/context.h"

#include <algorithm>
#include <chrono>
#include <stdexcept>

#include "gl/errors.h"

namespace saver::gl {
namespace {

std::string text(GLenum name) {
  const GLubyte* value = glGetString(name);
  return value == nullptr ? "" : reinterpret_cast<const char*>(value);
}

int integer(GLenum name) {
  GLint value = 0;
  glGetIntegerv(name, &value);
  return value;
}

}  // namespace

Context::WindowSurface::WindowSurface(const Device& device, std::shared_ptr<NativeWindow> window,
                                      void* handle)
    : window_(std::move(window)),
      display_(device.display()),
      surface_(eglCreatePlatformWindowSurface(display_, device.config(), handle, nullptr)) {
  if (surface_ == EGL_NO_SURFACE) throwEglError("create an EGL surface");
}

Context::Context(std::shared_ptr<Device> device)
    : device_(std::move(device)), context_(device_->createContext()) {
  if (!makeCurrent(EGL_NO_SURFACE)) throwEglError("use an EGL context without a surface");
  glDisable(GL_DITHER);
  largestWindow_ = integer(GL_MAX_RENDERBUFFER_SIZE);
  if (text(GL_EXTENSIONS).find("GL_EXT_robustness") != std::string::npos) {
    resetStatus_ = reinterpret_cast<GLenum (*)()>(eglGetProcAddress("glGetGraphicsResetStatusEXT"));
  }
  executor_.emplace(*device_);
}

Context::~Context() {
  executor_.reset();
  eglMakeCurrent(device_->display(), EGL_NO_SURFACE, EGL_NO_SURFACE, EGL_NO_CONTEXT);
  surfaces_.clear();
  eglReleaseThread();
}

DriverInfo Context::info() {
  const int version = 100 * integer(GL_MAJOR_VERSION) + 10 * integer(GL_MINOR_VERSION);
  return {text(GL_RENDERER),
          text(GL_VERSION),
          text(GL_EXTENSIONS),
          std::min(version, 320),
          integer(GL_MAX_TEXTURE_SIZE),
          Renderbuffer::mostSamples()};
}

bool Context::makeCurrent(EGLSurface surface) {
  if (!eglMakeCurrent(device_->display(), surface, surface, context_)) return false;
  current_ = surface;
  return true;
}

double Context::runTimed(std::span<const float> commands) {
  glFinish();
  const auto start = std::chrono::steady_clock::now();
  executor().run(commands);
  glFinish();
  return std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - start).count();
}

void Context::enter(const std::shared_ptr<NativeWindow>& window, int width, int height) {
  if (std::max(width, height) > largestWindow_) {
    throw std::invalid_argument("the window is past this GPU's limit of " + std::to_string(largestWindow_) +
                                " a side");
  }
  // Mesa fixes the next buffer's size as a surface becomes current, so the resize must come before that.
  void* handle = window->sized(width, height);
  const auto [entry, isNew] = surfaces_.try_emplace(window.get(), *device_, window, handle);
  EGLSurface surface = entry->second.get();
  if (surface != current_) {
    if (!makeCurrent(surface)) throwEglError("draw to an EGL surface");
    // NVIDIA puts off the resize of a surface that is not current until after its next swap.
    window->sized(width, height);
  }
  // Any other interval waits for a frame callback, which an output that is off never sends.
  if (isNew && !eglSwapInterval(device_->display(), 0)) throwEglError("set the swap interval");
}

bool Context::present() {
  // From NV_robustness_video_memory_purge. The context itself carries on.
  constexpr GLenum kPurged = 0x92BB;
  // After a reset, a driver may go on accepting draws and swaps that do nothing, until it is asked.
  const GLenum status = resetStatus_ == nullptr ? GL_NO_ERROR : resetStatus_();
  if (status == kPurged) return false;
  if (status != GL_NO_ERROR) throw std::runtime_error("cannot present a frame (the GPU was reset)");
  if (!eglSwapBuffers(device_->display(), current_)) throwEglError("present a frame");
  return true;
}

void Context::forget(const NativeWindow* window) {
  const auto entry = surfaces_.find(window);
  if (entry == surfaces_.end()) return;
  // A current surface is destroyed only later, when its native window would be gone.
  if (entry->second.get() == current_ && !makeCurrent(EGL_NO_SURFACE)) throwEglError("leave an EGL surface");
  surfaces_.erase(entry);
}

}  // namespace saver::gl
