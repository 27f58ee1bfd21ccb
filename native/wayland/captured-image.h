#pragma once

#include <cstdint>
#include <optional>
#include <span>

#include "wayland/shared-memory.h"

namespace saver::wayland {

// Where the channels lie in a pixel that is read as one little-endian number.
struct PixelFormat {
  // Nothing for a `wl_shm` format that it does not know.
  static std::optional<PixelFormat> find(uint32_t code);

  uint32_t code;
  unsigned bytes;
  // Of each channel: at least 8.
  unsigned bits;
  // Their lowest bits.
  unsigned red, green, blue;
};

// An output's pixels as the compositor hands them over. It may be used on any thread.
class CapturedImage {
 public:
  // Throws if these describe no picture.
  CapturedImage(uint32_t format, uint32_t width, uint32_t height, uint32_t stride);

  const SharedMemory& memory() const { return memory_; }
  // The `wl_output` transform that the compositor has applied to what the viewer sees.
  void setTransform(int32_t transform) { transform_ = transform & 7; }
  void setBottomUp(bool bottomUp) { bottomUp_ = bottomUp; }

  // As the viewer sees it.
  uint32_t width() const { return isSideways() ? rows_ : columns_; }
  uint32_t height() const { return isSideways() ? columns_ : rows_; }
  // Writes it as opaque RGBA bytes, from the viewer's bottom row up.
  void writeUpright(std::span<uint8_t> rgba) const;

 private:
  bool isSideways() const { return transform_ % 2 == 1; }
  // The byte at which the pixel starts that the viewer sees this far from the top left.
  int64_t offsetOf(int64_t x, int64_t y) const;

  PixelFormat format_;
  uint32_t columns_, rows_, stride_;
  int32_t transform_ = WL_OUTPUT_TRANSFORM_NORMAL;
  bool bottomUp_ = false;
  SharedMemory memory_;
};

}  // namespace saver::wayland
