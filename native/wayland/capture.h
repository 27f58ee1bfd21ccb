#pragma once

#include <memory>
#include <string>

#include "wayland/captured-image.h"
#include "wayland/connection.h"
#include "wayland/owned.h"

namespace saver::wayland {

// A request for one picture of an output, without the cursor. It moves on as the connection dispatches.
// There is a subclass for each protocol.
class Capture {
 public:
  Capture(const Capture&) = delete;
  Capture& operator=(const Capture&) = delete;
  virtual ~Capture() = default;

  bool isDone() const { return isDone_; }
  // Once it is done. Throws the reason if there is no picture.
  std::unique_ptr<CapturedImage> take();

 protected:
  explicit Capture(std::shared_ptr<Connection> connection) : connection_(std::move(connection)) {}

  const Connection& connection() const { return *connection_; }
  // Null before `allocate`, and after a failure.
  CapturedImage* image() const { return image_.get(); }
  // The buffer to copy into. It is null on a second call, and on a failure, which ends the capture.
  wl_buffer* allocate(uint32_t format, uint32_t width, uint32_t height, uint32_t stride);
  void succeed() { end(); }
  void fail(const std::string& reason = "the compositor refused");

 private:
  void end();

  std::shared_ptr<Connection> connection_;
  std::unique_ptr<CapturedImage> image_;
  Owned<wl_buffer> buffer_;
  std::string failure_ = "the compositor sent no picture";
  bool isDone_ = false;
};

}  // namespace saver::wayland
