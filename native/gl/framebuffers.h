#pragma once

#include <span>

#include "gl/device.h"
#include "gl/object-name.h"

namespace saver::gl {

// What one context draws on and reads from. An id is a texture's or a renderbuffer's, or 0 for the window.
class Framebuffers {
 public:
  explicit Framebuffers(Device& device) : device_(device) {}

  // Makes this the only thing that is drawn on. `layer` is a cube's face or a volume's layer.
  void drawOn(int id, int layer);
  // Adds a target for the fragment shader's next output. Not with the window.
  void addTarget(int id, int layer);
  // Until the next `drawOn`, what is farther than this buffer says is not drawn. Not with the window.
  void testDepth(int id, bool writes, bool clears);
  // Fills every target with one colour.
  void clear(std::span<const float> rgba) const;

  void readFrom(int id);
  // Lets go of all that is attached.
  void detach();

 private:
  void attach(GLenum binding, GLenum attachment, int id, int layer);
  void dropExtras();

  Device& device_;
  FramebufferName draw_{generate(glGenFramebuffers)};
  FramebufferName read_{generate(glGenFramebuffers)};
  bool isOnWindow_ = true;
  int targets_ = 1;
  bool hasDepth_ = false;
};

}  // namespace saver::gl
