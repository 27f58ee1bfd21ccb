#include "wayland/captured-image.h"

#include <wayland-client-protocol.h>

#include <array>
#include <stdexcept>
#include <string>
#include <utility>

namespace saver::wayland {
namespace {

constexpr auto kFormats = std::to_array<PixelFormat>({
    {WL_SHM_FORMAT_XRGB8888, 4, 8, 16, 8, 0},
    {WL_SHM_FORMAT_ARGB8888, 4, 8, 16, 8, 0},
    {WL_SHM_FORMAT_XBGR8888, 4, 8, 0, 8, 16},
    {WL_SHM_FORMAT_ABGR8888, 4, 8, 0, 8, 16},
    {WL_SHM_FORMAT_RGBX8888, 4, 8, 24, 16, 8},
    {WL_SHM_FORMAT_RGBA8888, 4, 8, 24, 16, 8},
    {WL_SHM_FORMAT_BGRX8888, 4, 8, 8, 16, 24},
    {WL_SHM_FORMAT_BGRA8888, 4, 8, 8, 16, 24},
    {WL_SHM_FORMAT_RGB888, 3, 8, 16, 8, 0},
    {WL_SHM_FORMAT_BGR888, 3, 8, 0, 8, 16},
    {WL_SHM_FORMAT_XRGB2101010, 4, 10, 20, 10, 0},
    {WL_SHM_FORMAT_ARGB2101010, 4, 10, 20, 10, 0},
    {WL_SHM_FORMAT_XBGR2101010, 4, 10, 0, 10, 20},
    {WL_SHM_FORMAT_ABGR2101010, 4, 10, 0, 10, 20},
    {WL_SHM_FORMAT_RGBX1010102, 4, 10, 22, 12, 2},
    {WL_SHM_FORMAT_RGBA1010102, 4, 10, 22, 12, 2},
    {WL_SHM_FORMAT_BGRX1010102, 4, 10, 2, 12, 22},
    {WL_SHM_FORMAT_BGRA1010102, 4, 10, 2, 12, 22},
});

size_t checkedSize(const PixelFormat& format, uint64_t width, uint64_t height, uint64_t stride) {
  // The size of a `wl_shm_pool` is a signed 32-bit number.
  if (width == 0 || height == 0 || stride < width * format.bytes || stride * height > INT32_MAX) {
    throw std::runtime_error("the compositor offers a picture of " + std::to_string(width) + "x" +
                             std::to_string(height) + " with " + std::to_string(stride) + " bytes a row");
  }
  return stride * height;
}

PixelFormat checkedFormat(uint32_t code) {
  if (const auto format = PixelFormat::find(code)) return *format;
  throw std::runtime_error("the compositor's pixel format, " + std::to_string(code) +
                           ", is not 8- or 10-bit RGB");
}

}  // namespace

std::optional<PixelFormat> PixelFormat::find(uint32_t code) {
  for (const PixelFormat& format : kFormats) {
    if (format.code == code) return format;
  }
  return std::nullopt;
}

CapturedImage::CapturedImage(uint32_t format, uint32_t width, uint32_t height, uint32_t stride)
    : format_(checkedFormat(format)),
      columns_(width),
      rows_(height),
      stride_(stride),
      memory_(checkedSize(format_, width, height, stride)) {}

int64_t CapturedImage::offsetOf(int64_t x, int64_t y) const {
  // A transform is a mirroring from left to right, then quarter turns anticlockwise.
  int64_t across = width();
  int64_t down = height();
  if (transform_ >= WL_OUTPUT_TRANSFORM_FLIPPED) x = across - 1 - x;
  for (int turn = 0; turn < transform_ % 4; ++turn) {
    y = across - 1 - std::exchange(x, y);
    std::swap(across, down);
  }
  return (bottomUp_ ? down - 1 - y : y) * stride_ + x * format_.bytes;
}

void CapturedImage::writeUpright(std::span<uint8_t> rgba) const {
  // Copies, since for all that the compiler knows, each byte written could change a member.
  const PixelFormat format = format_;
  const uint32_t length = width();
  const unsigned surplus = format.bits - 8;
  const int64_t step = offsetOf(1, 0) - offsetOf(0, 0);
  const uint8_t* source = memory_.bytes().data();
  uint8_t* out = rgba.data();
  for (int64_t y = height() - 1; y >= 0; --y) {
    int64_t at = offsetOf(0, y);
    for (uint32_t x = 0; x < length; ++x, at += step) {
      uint32_t pixel = source[at] | source[at + 1] << 8 | source[at + 2] << 16;
      if (format.bytes == 4) pixel |= uint32_t{source[at + 3]} << 24;
      *out++ = static_cast<uint8_t>(pixel >> (format.red + surplus));
      *out++ = static_cast<uint8_t>(pixel >> (format.green + surplus));
      *out++ = static_cast<uint8_t>(pixel >> (format.blue + surplus));
      *out++ = UINT8_MAX;
    }
  }
}

}  // namespace saver::wayland
