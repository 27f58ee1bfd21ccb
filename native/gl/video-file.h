#pragma once

#include <condition_variable>
#include <cstdint>
#include <functional>
#include <mutex>
#include <optional>
#include <span>

namespace saver::gl {

// A file whose bytes another thread supplies. A thread that read a dead network share itself could not be
// ended, and would keep the process from exiting.
class VideoFile {
 public:
  // Must lead to one call of `supply` or `close`, on any thread.
  using Request = std::function<void(int64_t offset, size_t length)>;

  VideoFile(int64_t size, Request request) : size_(size), request_(std::move(request)) {}

  // These three are for the one thread that reads.
  int64_t size() const { return size_; }
  void seek(int64_t offset) { offset_ = offset; }
  // Waits for the bytes, and gives their count: 0 at the end, or once it is closed.
  size_t read(std::span<char> bytes);

  void supply(std::span<const uint8_t> bytes);
  void close();

 private:
  int64_t size_;
  Request request_;
  int64_t offset_ = 0;

  std::mutex mutex_;
  std::condition_variable changed_;
  // Where the read that is waiting wants its bytes.
  std::optional<std::span<char>> waiting_;
  size_t supplied_ = 0;
  bool isClosed_ = false;
};

}  // namespace saver::gl
