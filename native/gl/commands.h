#pragma once

#include <map>
#include <memory>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "gl/device.h"
#include "gl/empty-draw.h"
#include "gl/framebuffers.h"
#include "gl/object-name.h"

namespace saver::gl {

// Carries out the draws that src/native/commands.ts writes, which describes each command.
// It holds the GL objects that contexts cannot share, so there is one for each context.
class Executor {
 public:
  explicit Executor(Device& device) : device_(device) {}
  Executor(const Executor&) = delete;
  Executor& operator=(const Executor&) = delete;

  void run(std::span<const float> commands);
  std::vector<uint8_t> read(int texture);
  // Unbinds all that `run` bound, since the driver frees nothing that is still bound. A context must call
  // it after drawing with a program, before another context is given that program: see EmptyDraw.
  void unbind();

 private:
  class Reader;

  void target(Reader& reader);
  void sample(Reader& reader);
  void copy(Reader& reader);
  void showVideo(Reader& reader);
  const Program& program() const;

  Device& device_;
  Framebuffers framebuffers_{device_};
  std::map<std::pair<int, int>, SamplerName> samplers_;
  std::shared_ptr<Program> program_;
  // Whether a draw has succeeded since the last `unbind`.
  bool hasDrawn_ = false;
  std::optional<EmptyDraw> emptyDraw_;
  int unitsUsed_ = 1;
};

}  // namespace saver::gl
