#pragma once

#include <napi.h>

#include <atomic>
#include <memory>

#include "binding/frame-queue.h"
#include "binding/gl-task-queue.h"
#include "gl/device.h"

namespace saver::binding {

// `GlThread` in src/native/gl-types.ts.
class GlThreadHandle : public Napi::ObjectWrap<GlThreadHandle> {
 public:
  static constexpr napi_type_tag kTag{0x7361766572'03ULL, 0xe80a'37d4'16bf'5c92ULL};
  static constexpr const char* kDescription = "a GlThread";
  static Napi::Function define(Napi::Env env);

  explicit GlThreadHandle(const Napi::CallbackInfo& info);

  const std::shared_ptr<gl::Device>& device() const;

 private:
  Napi::Value describe(const Napi::CallbackInfo& info);
  Napi::Value compile(const Napi::CallbackInfo& info);
  Napi::Value createTexture(const Napi::CallbackInfo& info);
  Napi::Value createRenderbuffer(const Napi::CallbackInfo& info);
  Napi::Value upload(const Napi::CallbackInfo& info);
  Napi::Value read(const Napi::CallbackInfo& info);
  Napi::Value release(const Napi::CallbackInfo& info);
  Napi::Value countObjects(const Napi::CallbackInfo& info);
  Napi::Value draw(const Napi::CallbackInfo& info);
  void enqueue(const Napi::CallbackInfo& info);
  void flush(const Napi::CallbackInfo& info);
  Napi::Value takeReports(const Napi::CallbackInfo& info);
  Napi::Value drained(const Napi::CallbackInfo& info);
  Napi::Value forget(const Napi::CallbackInfo& info);
  Napi::Value finish(const Napi::CallbackInfo& info);
  void close(const Napi::CallbackInfo& info);

  void requireOpen() const;
  Napi::Value run(GlTaskQueue::Work work);

  bool isSibling_;
  std::shared_ptr<gl::Device> device_;
  std::unique_ptr<GlTaskQueue> tasks_;
  // Shared with the tasks, since the one under way outlives `close`.
  std::shared_ptr<std::atomic<bool>> isClosed_ = std::make_shared<std::atomic<bool>>(false);
  std::shared_ptr<FrameQueue> frames_ = std::make_shared<FrameQueue>();
};

}  // namespace saver::binding
