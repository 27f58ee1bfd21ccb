#include "gl/empty-draw.h"

namespace saver::gl {

EmptyDraw::EmptyDraw()
    : program_(Program::build("#version 300 es\nvoid main() { gl_Position = vec4(0); }",
                              "#version 300 es\nvoid main() {}")
                   .program) {
  glBindRenderbuffer(GL_RENDERBUFFER, pixel_.get());
  glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA8, 1, 1);
  glBindFramebuffer(GL_DRAW_FRAMEBUFFER, framebuffer_.get());
  glFramebufferRenderbuffer(GL_DRAW_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, pixel_.get());
}

void EmptyDraw::run() const {
  if (!program_) return;
  glBindFramebuffer(GL_DRAW_FRAMEBUFFER, framebuffer_.get());
  program_->use();
  glDrawArrays(GL_TRIANGLES, 0, 3);
}

}  // namespace saver::gl
