#include "wayland/shared-memory.h"

#include <sys/mman.h>
#include <unistd.h>

#include <cerrno>
#include <system_error>

namespace saver::wayland {

SharedMemory::SharedMemory(size_t size) : descriptor_(memfd_create("saver", MFD_CLOEXEC)), size_(size) {
  if (descriptor_ >= 0 && ftruncate(descriptor_, static_cast<off_t>(size)) == 0) {
    address_ = mmap(nullptr, size, PROT_READ | PROT_WRITE, MAP_SHARED, descriptor_, 0);
    if (address_ != MAP_FAILED) return;
  }
  const int error = errno;
  if (descriptor_ >= 0) close(descriptor_);
  throw std::system_error(error, std::generic_category(), "cannot share memory");
}

SharedMemory::~SharedMemory() {
  munmap(address_, size_);
  close(descriptor_);
}

Owned<wl_buffer> SharedMemory::buffer(wl_shm* shm, uint32_t format, uint32_t width, uint32_t height,
                                      uint32_t stride) const {
  const Owned<wl_shm_pool> pool(wl_shm_create_pool(shm, descriptor_, static_cast<int32_t>(size_)));
  return Owned<wl_buffer>(wl_shm_pool_create_buffer(pool.get(), 0, static_cast<int32_t>(width),
                                                    static_cast<int32_t>(height),
                                                    static_cast<int32_t>(stride), format));
}

}  // namespace saver::wayland
