#pragma once

#include <memory>

#include "gl/object-name.h"
#include "gl/program.h"

namespace saver::gl {

// A draw that covers no pixel, with a program that only this context uses. It makes the driver drop its
// reference to the program of the previous draw, which glUseProgram(0) does not.
//
// Mesa 22.3 crashes without it. llvmpipe keeps a copy of a program for each context that has used it. The
// context that drops the last reference leaves the others to free their copies at their next flush
// (free_zombie_shaders). That unbinds whichever shader is in use without telling Mesa's state cache, so
// another draw with the same program runs with no shader. A compile thread must therefore hold no program
// that it has handed over, or a later compile would set this off on the render thread.
//
// The same fault can hit this draw, so a draw with another program must come between two runs of it.
class EmptyDraw {
 public:
  EmptyDraw();

  // Leaves its program and its framebuffer bound.
  void run() const;

 private:
  // Null if the GPU has been reset.
  std::shared_ptr<Program> program_;
  RenderbufferName pixel_{generate(glGenRenderbuffers)};
  FramebufferName framebuffer_{generate(glGenFramebuffers)};
};

}  // namespace saver::gl
