#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

namespace saver::wayland {

// Memory with no file behind it, which the compositor writes and we read.
class SharedMemory {
 public:
  explicit SharedMemory(size_t size);
  SharedMemory(const SharedMemory&) = delete;
  SharedMemory& operator=(const SharedMemory&) = delete;
  ~SharedMemory();

  int descriptor() const { return descriptor_; }
  std::span<const uint8_t> bytes() const { return {static_cast<const uint8_t*>(address_), size_}; }

 private:
  int descriptor_;
  size_t size_;
  void* address_ = nullptr;
};

}  // namespace saver::wayland
