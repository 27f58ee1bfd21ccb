#pragma once

#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

#include "gl/object-name.h"

namespace saver::gl {

struct Format {
  static Format named(std::string_view name);

  std::string_view name;
  GLenum internal;
  GLenum channels;
  GLenum type;
  size_t texelBytes;
};

// A texture's description, checked without a context so that a bad one throws to its caller.
struct Layout {
  Layout(std::string_view shape, std::string_view formatName, int width, int height, int depth, bool mipmaps);

  size_t faceBytes() const { return format.texelBytes * width * height * depth; }
  int faces() const { return target == GL_TEXTURE_CUBE_MAP ? 6 : 1; }
  size_t bytes() const { return faceBytes() * faces(); }

  GLenum target;
  Format format;
  int width;
  int height;
  int depth;
  bool mipmaps;
};

class Texture {
 public:
  // Its contents are undefined until it is uploaded to, cleared or drawn.
  explicit Texture(const Layout& layout);

  const Layout& layout() const { return layout_; }
  void bind() const { glBindTexture(layout_.target, name_.get()); }
  // `layer` is a cube's face or a volume's layer.
  void attach(GLenum framebufferTarget, GLenum attachment, int layer) const;
  void upload(std::span<const uint8_t> pixels) const;
  void buildMipmaps() const;
  // RGBA from the bottom row up, once it is the read framebuffer's: floats for a float format, else bytes.
  std::vector<uint8_t> read() const;

 private:
  GLenum faceTarget(int face) const;

  Layout layout_;
  TextureName name_;
};

}  // namespace saver::gl
