#include "gl/texture.h"

#include <algorithm>
#include <array>
#include <bit>
#include <stdexcept>
#include <string>

#include "gl/errors.h"

namespace saver::gl {
namespace {

// From EXT_texture_format_BGRA8888.
constexpr GLenum kBgra = 0x80E1;
constexpr int kLargestSide = 1 << 16;

constexpr std::array<Format, 9> kFormats{{
    {"r8", GL_R8, GL_RED, GL_UNSIGNED_BYTE, 1},
    {"rgba8", GL_RGBA8, GL_RGBA, GL_UNSIGNED_BYTE, 4},
    {"bgra8", kBgra, kBgra, GL_UNSIGNED_BYTE, 4},
    {"r16f", GL_R16F, GL_RED, GL_HALF_FLOAT, 2},
    {"rg16f", GL_RG16F, GL_RG, GL_HALF_FLOAT, 4},
    {"r11g11b10f", GL_R11F_G11F_B10F, GL_RGB, GL_UNSIGNED_INT_10F_11F_11F_REV, 4},
    {"rgba16f", GL_RGBA16F, GL_RGBA, GL_HALF_FLOAT, 8},
    {"r32f", GL_R32F, GL_RED, GL_FLOAT, 4},
    {"rgba32f", GL_RGBA32F, GL_RGBA, GL_FLOAT, 16},
}};

GLenum targetFor(std::string_view shape) {
  if (shape == "2d") return GL_TEXTURE_2D;
  if (shape == "3d") return GL_TEXTURE_3D;
  if (shape == "cube") return GL_TEXTURE_CUBE_MAP;
  throw std::invalid_argument("unknown texture shape " + std::string(shape));
}

}  // namespace

Format Format::named(std::string_view name) {
  for (const Format& format : kFormats) {
    if (format.name == name) return format;
  }
  throw std::invalid_argument("unknown texture format " + std::string(name));
}

Layout::Layout(std::string_view shape, std::string_view formatName, int width, int height, int depth,
               bool mipmaps)
    : target(targetFor(shape)),
      format(Format::named(formatName)),
      width(width),
      height(height),
      depth(target == GL_TEXTURE_3D ? depth : 1),
      mipmaps(mipmaps) {
  if (std::min({width, height, depth}) < 1 || std::max({width, height, depth}) > kLargestSide) {
    throw std::invalid_argument("a texture's sides must be from 1 to " + std::to_string(kLargestSide));
  }
}

Texture::Texture(const Layout& layout) : layout_(layout), name_(generate(glGenTextures)) {
  const auto& [target, format, width, height, depth, mipmaps] = layout_;
  const auto longest = static_cast<unsigned>(std::max({width, height, depth}));
  const auto levels = static_cast<GLsizei>(mipmaps ? std::bit_width(longest) : 1);
  bind();
  if (target == GL_TEXTURE_3D) {
    glTexStorage3D(target, levels, format.internal, width, height, depth);
  } else if (format.internal == kBgra) {
    // The extension gives BGRA no sized format, which glTexStorage2D requires.
    glTexImage2D(target, 0, kBgra, width, height, 0, kBgra, format.type, nullptr);
  } else {
    glTexStorage2D(target, levels, format.internal, width, height);
  }
  checkGl("allocate a " + std::to_string(width) + "x" + std::to_string(height) + " texture");
}

GLenum Texture::faceTarget(int face) const {
  if (face < 0 || face >= layout_.faces()) throw std::invalid_argument("the texture has no such face");
  return layout_.target == GL_TEXTURE_CUBE_MAP ? GL_TEXTURE_CUBE_MAP_POSITIVE_X + face : layout_.target;
}

void Texture::attach(GLenum framebufferTarget, GLenum attachment, int layer) const {
  if (layout_.target == GL_TEXTURE_3D)
    return glFramebufferTextureLayer(framebufferTarget, attachment, name_.get(), 0, layer);
  glFramebufferTexture2D(framebufferTarget, attachment, faceTarget(layer), name_.get(), 0);
}

void Texture::upload(std::span<const uint8_t> pixels) const {
  if (pixels.size() != layout_.bytes()) {
    throw std::invalid_argument("the texture takes " + std::to_string(layout_.bytes()) + " bytes, not " +
                                std::to_string(pixels.size()));
  }
  const auto& [target, format, width, height, depth, mipmaps] = layout_;
  bind();
  glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
  if (target == GL_TEXTURE_3D) {
    glTexSubImage3D(target, 0, 0, 0, 0, width, height, depth, format.channels, format.type, pixels.data());
  } else {
    for (int face = 0; face < layout_.faces(); ++face) {
      glTexSubImage2D(faceTarget(face), 0, 0, 0, width, height, format.channels, format.type,
                      pixels.subspan(face * layout_.faceBytes()).data());
    }
  }
  buildMipmaps();
  checkGl("upload a texture");
}

void Texture::buildMipmaps() const {
  if (!layout_.mipmaps) return;
  bind();
  glGenerateMipmap(layout_.target);
}

std::vector<uint8_t> Texture::read() const {
  const bool isFloat = layout_.format.type != GL_UNSIGNED_BYTE;
  const size_t texelBytes = isFloat ? 16 : 4;
  std::vector<uint8_t> pixels(texelBytes * layout_.width * layout_.height);
  glReadPixels(0, 0, layout_.width, layout_.height, GL_RGBA, isFloat ? GL_FLOAT : GL_UNSIGNED_BYTE,
               pixels.data());
  checkGl("read a texture");
  return pixels;
}

}  // namespace saver::gl
