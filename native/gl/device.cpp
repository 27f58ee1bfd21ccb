#include "gl/device.h"

#include <EGL/eglext.h>

#include <array>
#include <span>
#include <stdexcept>
#include <string_view>
#include <vector>

#include "gl/errors.h"

namespace saver::gl {
namespace {

// EGL sorts deeper colour first, and a 10-bit config has too little alpha for a fade.
EGLConfig chooseRgba8(EGLDisplay display, EGLint surfaceType) {
  const std::array<EGLint, 7> wanted{
      EGL_SURFACE_TYPE, surfaceType, EGL_RENDERABLE_TYPE, EGL_OPENGL_ES3_BIT, EGL_ALPHA_SIZE, 8, EGL_NONE};
  std::array<EGLConfig, 256> configs{};
  EGLint count = 0;
  if (!eglChooseConfig(display, wanted.data(), configs.data(), configs.size(), &count)) {
    throwEglError("list EGL configs");
  }
  for (EGLConfig config : std::span(configs).first(count)) {
    EGLint bits = 0;
    if (eglGetConfigAttrib(display, config, EGL_BUFFER_SIZE, &bits) && bits == 32) return config;
  }
  throw std::runtime_error("the driver offers no 8-bit RGBA config for OpenGL ES 3");
}

bool hasExtension(EGLDisplay display, std::string_view name) {
  const char* extensions = eglQueryString(display, EGL_EXTENSIONS);
  return extensions != nullptr && std::string_view(extensions).find(name) != std::string_view::npos;
}

}  // namespace

Device::~Device() {
  for (EGLContext context : contexts_) eglDestroyContext(display_, context);
}

EGLContext Device::createContext() {
  const std::lock_guard lock(mutex_);
  if (config_ == nullptr) {
    display_ = owner_->open();
    config_ = chooseRgba8(display_, native() == nullptr ? EGL_PBUFFER_BIT : EGL_WINDOW_BIT);
  }

  EGLContext context = addContext(EGL_OPENGL_ES_API);
  if (context == EGL_NO_CONTEXT) throwEglError("create an OpenGL ES 3 context");
  return context;
}

EGLContext Device::borrowVideoContext() {
  const std::lock_guard lock(mutex_);
  if (!returned_.empty()) {
    EGLContext context = returned_.back();
    returned_.pop_back();
    return context;
  }
  for (const EGLenum api : {EGL_OPENGL_API, EGL_OPENGL_ES_API}) {
    if (EGLContext context = addContext(api)) return context;
  }
  throwEglError("create a context for video");
}

void Device::returnVideoContext(EGLContext context) {
  const std::lock_guard lock(mutex_);
  returned_.push_back(context);
}

EGLContext Device::addContext(EGLenum api) {
  const bool isEs = api == EGL_OPENGL_ES_API;
  // Each gives the newest version that is compatible with it: ES 3.0, or the core profile of 3.2.
  std::vector<EGLint> attributes{EGL_CONTEXT_MAJOR_VERSION, 3, EGL_CONTEXT_MINOR_VERSION, isEs ? 0 : 2};
  if (hasExtension(display_, "EGL_EXT_create_context_robustness")) {
    // Without this a GPU reset goes unreported, and leaves a frozen picture.
    const EGLint strategy = isEs ? EGL_CONTEXT_OPENGL_RESET_NOTIFICATION_STRATEGY_EXT
                                 : EGL_CONTEXT_OPENGL_RESET_NOTIFICATION_STRATEGY;
    attributes.insert(attributes.end(), {strategy, EGL_LOSE_CONTEXT_ON_RESET});
    // NVIDIA can wipe video memory over a suspend, and tells only a context that asks.
    if (hasExtension(display_, "EGL_NV_robustness_video_memory_purge")) {
      attributes.insert(attributes.end(), {EGL_GENERATE_RESET_ON_VIDEO_MEMORY_PURGE_NV, EGL_TRUE});
    }
  }
  attributes.push_back(EGL_NONE);

  if (!eglBindAPI(api)) return EGL_NO_CONTEXT;
  EGLContext shared = contexts_.empty() ? EGL_NO_CONTEXT : contexts_.front();
  EGLContext context = eglCreateContext(display_, config_, shared, attributes.data());
  if (context != EGL_NO_CONTEXT) contexts_.push_back(context);
  return context;
}

}  // namespace saver::gl
