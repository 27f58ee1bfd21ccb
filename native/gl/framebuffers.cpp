#include "gl/framebuffers.h"

#include <array>
#include <stdexcept>

namespace saver::gl {
namespace {

constexpr int kWindow = 0;
// As many as OpenGL ES 3.0 always allows.
constexpr std::array<GLenum, 4> kColourAttachments{GL_COLOR_ATTACHMENT0, GL_COLOR_ATTACHMENT1,
                                                   GL_COLOR_ATTACHMENT2, GL_COLOR_ATTACHMENT3};

void detachFrom(GLenum binding, GLenum attachment) {
  glFramebufferTexture2D(binding, attachment, GL_TEXTURE_2D, 0, 0);
}

}  // namespace

void Framebuffers::drawOn(int id, int layer) {
  dropExtras();
  isOnWindow_ = id == kWindow;
  glBindFramebuffer(GL_DRAW_FRAMEBUFFER, isOnWindow_ ? 0 : draw_.get());
  if (!isOnWindow_) attach(GL_DRAW_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, id, layer);
}

void Framebuffers::addTarget(int id, int layer) {
  if (isOnWindow_ || targets_ == static_cast<int>(kColourAttachments.size()))
    throw std::invalid_argument("there is no room for another target");
  attach(GL_DRAW_FRAMEBUFFER, kColourAttachments.at(targets_), id, layer);
  glDrawBuffers(++targets_, kColourAttachments.data());
}

void Framebuffers::testDepth(int id, bool writes, bool clears) {
  if (isOnWindow_) throw std::invalid_argument("the window takes no depth buffer");
  attach(GL_DRAW_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, id, 0);
  hasDepth_ = true;
  if (clears) {
    constexpr GLfloat kFarthest = 1;
    glDepthMask(GL_TRUE);
    glClearBufferfv(GL_DEPTH, 0, &kFarthest);
  }
  glDepthMask(writes ? GL_TRUE : GL_FALSE);
  glDepthFunc(GL_LEQUAL);
  glEnable(GL_DEPTH_TEST);
}

void Framebuffers::clear(std::span<const float> rgba) const {
  for (int target = 0; target < targets_; ++target) glClearBufferfv(GL_COLOR, target, rgba.data());
}

void Framebuffers::readFrom(int id) {
  glBindFramebuffer(GL_READ_FRAMEBUFFER, id == kWindow ? 0 : read_.get());
  if (id != kWindow) attach(GL_READ_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, id, 0);
}

void Framebuffers::detach() {
  dropExtras();
  for (const GLuint framebuffer : {draw_.get(), read_.get()}) {
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    detachFrom(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0);
  }
  isOnWindow_ = true;
}

void Framebuffers::attach(GLenum binding, GLenum attachment, int id, int layer) {
  if (const auto renderbuffer = device_.renderbuffers.find(id))
    return renderbuffer->attach(binding, attachment);
  device_.textures.at(id)->attach(binding, attachment, layer);
}

void Framebuffers::dropExtras() {
  if (targets_ == 1 && !hasDepth_) return;
  glBindFramebuffer(GL_DRAW_FRAMEBUFFER, draw_.get());
  while (targets_ > 1) detachFrom(GL_DRAW_FRAMEBUFFER, kColourAttachments.at(--targets_));
  glDrawBuffers(1, kColourAttachments.data());
  detachFrom(GL_DRAW_FRAMEBUFFER, GL_DEPTH_ATTACHMENT);
  glDisable(GL_DEPTH_TEST);
  hasDepth_ = false;
}

}  // namespace saver::gl
