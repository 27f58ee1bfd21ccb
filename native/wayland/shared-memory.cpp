#include "wayland/shared-memory.h"

#include <sys/mman.h>
#include <unistd.h>

#include <cerrno>
#include <system_error>

namespace saver::wayland {

SharedMemory::SharedMemory(size_t size) : descriptor_(memfd_create("saver", MFD_CLOEXEC)), size_(size) {
  if (descriptor_ >= 0 && ftruncate(descriptor_, static_cast<off_t>(size)) == 0) {
    address_ = mmap(nullptr, size, PROT_READ, MAP_SHARED, descriptor_, 0);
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

}  // namespace saver::wayland
