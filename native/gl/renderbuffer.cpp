#include "gl/renderbuffer.h"

#include <algorithm>
#include <string>

#include "gl/errors.h"
#include "gl/texture.h"

namespace saver::gl {
namespace {

int mostSamplesOf(GLenum format) {
  GLint most = 0;
  glGetInternalformativ(GL_RENDERBUFFER, format, GL_SAMPLES, 1, &most);
  // It is an error to ask of a format that the GPU cannot draw to.
  return glGetError() == GL_NO_ERROR ? most : 0;
}

}  // namespace

RenderbufferLayout::RenderbufferLayout(std::string_view formatName, int width, int height, int samples)
    : format(formatName == "depth" ? GL_DEPTH_COMPONENT24 : Format::named(formatName).internal),
      width(width),
      height(height),
      samples(samples) {}

Renderbuffer::Renderbuffer(const RenderbufferLayout& layout) : name_(generate(glGenRenderbuffers)) {
  const auto [format, width, height, samples] = layout;
  glBindRenderbuffer(GL_RENDERBUFFER, name_.get());
  // To GL, 1 asks for the fewest samples that are more than none.
  glRenderbufferStorageMultisample(GL_RENDERBUFFER, samples == 1 ? 0 : samples, format, width, height);
  glBindRenderbuffer(GL_RENDERBUFFER, 0);
  checkGl("allocate a " + std::to_string(width) + "x" + std::to_string(height) + " renderbuffer");
}

void Renderbuffer::attach(GLenum framebufferTarget, GLenum attachment) const {
  glFramebufferRenderbuffer(framebufferTarget, attachment, GL_RENDERBUFFER, name_.get());
}

int Renderbuffer::mostSamples() {
  return std::min(mostSamplesOf(GL_RGBA16F), mostSamplesOf(GL_DEPTH_COMPONENT24));
}

}  // namespace saver::gl
