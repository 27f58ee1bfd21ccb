#include "gl/errors.h"

#include <EGL/egl.h>
#include <GLES3/gl3.h>

#include <sstream>
#include <stdexcept>

namespace saver::gl {
namespace {

constexpr GLenum kGlContextLost = 0x0507;

[[noreturn]] void fail(std::string_view action, unsigned code) {
  std::ostringstream message;
  message << "cannot " << action << " (";
  switch (code) {
    case EGL_BAD_ALLOC:
    case GL_OUT_OF_MEMORY:
      message << "out of graphics memory";
      break;
    case EGL_CONTEXT_LOST:
    case kGlContextLost:
      message << "the GPU was reset";
      break;
    default:
      message << "error 0x" << std::hex << code;
  }
  message << ')';
  throw std::runtime_error(message.str());
}

}  // namespace

void throwEglError(const std::string& action) { fail(action, static_cast<unsigned>(eglGetError())); }

void checkGl(std::string_view action) {
  if (const GLenum error = glGetError(); error != GL_NO_ERROR) fail(action, error);
}

}  // namespace saver::gl
