#include "gl/video-file.h"

#include <algorithm>
#include <cstring>

namespace saver::gl {

size_t VideoFile::read(std::span<char> bytes) {
  std::unique_lock lock(mutex_);
  if (isClosed_ || offset_ >= size_) return 0;
  waiting_ = bytes;
  supplied_ = 0;
  request_(offset_, bytes.size());
  changed_.wait(lock, [this] { return !waiting_; });
  offset_ += static_cast<int64_t>(supplied_);
  return supplied_;
}

void VideoFile::supply(std::span<const uint8_t> bytes) {
  const std::lock_guard lock(mutex_);
  if (!waiting_) return;
  supplied_ = std::min(bytes.size(), waiting_->size());
  if (supplied_ > 0) std::memcpy(waiting_->data(), bytes.data(), supplied_);
  waiting_.reset();
  changed_.notify_one();
}

void VideoFile::close() {
  const std::lock_guard lock(mutex_);
  isClosed_ = true;
  waiting_.reset();
  changed_.notify_one();
}

}  // namespace saver::gl
