#pragma once

#include <string_view>

#include "gl/object-name.h"

namespace saver::gl {

// A renderbuffer's description, checked without a context so that a bad one throws to its caller.
struct RenderbufferLayout {
  // The format is a texture's, or "depth". With 1 sample it is not multisampled.
  RenderbufferLayout(std::string_view formatName, int width, int height, int samples);

  GLenum format;
  int width;
  int height;
  int samples;
};

// Storage that can be drawn on and copied, but not sampled.
class Renderbuffer {
 public:
  // Its contents are undefined until it is cleared or drawn.
  explicit Renderbuffer(const RenderbufferLayout& layout);

  void attach(GLenum framebufferTarget, GLenum attachment) const;

  // The most that half-float colour and depth both take.
  static int mostSamples();

 private:
  RenderbufferName name_;
};

}  // namespace saver::gl
