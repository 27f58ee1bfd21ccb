#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

#include "wayland/owned.h"

namespace saver::wayland {

// Memory with no file behind it, which the compositor can read and write. It starts as zeros.
class SharedMemory {
 public:
  explicit SharedMemory(size_t size);
  SharedMemory(const SharedMemory&) = delete;
  SharedMemory& operator=(const SharedMemory&) = delete;
  ~SharedMemory();

  std::span<uint8_t> bytes() const { return {static_cast<uint8_t*>(address_), size_}; }
  // All of it, as a buffer that may outlive this.
  Owned<wl_buffer> buffer(wl_shm* shm, uint32_t format, uint32_t width, uint32_t height,
                          uint32_t stride) const;

 private:
  int descriptor_;
  size_t size_;
  void* address_ = nullptr;
};

}  // namespace saver::wayland
