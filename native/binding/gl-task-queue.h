#pragma once

#include <napi.h>

#include <functional>
#include <memory>
#include <unordered_map>

#include "binding/js-thread-queue.h"
#include "gl/worker.h"

namespace saver::binding {

// Runs work on a GL thread, and settles a promise with what it returns or throws.
class GlTaskQueue {
 public:
  // Made on the GL thread, then called and destroyed on the JavaScript thread. Null means undefined.
  using Result = std::function<Napi::Value(Napi::Env)>;
  using Work = std::function<Result(gl::Context&)>;

  GlTaskQueue(Napi::Env env, std::shared_ptr<gl::Device> device);
  GlTaskQueue(const GlTaskQueue&) = delete;
  GlTaskQueue& operator=(const GlTaskQueue&) = delete;
  ~GlTaskQueue();

  Napi::Promise run(Napi::Env env, Work work);
  // For a task with no promise, whose end wakes nobody.
  void post(gl::Worker::Task task) { worker_.post(std::move(task)); }
  void rejectAll(Napi::Env env, const char* reason);

 private:
  void settle(Napi::Env env, uint64_t task, const Result& result);

  std::shared_ptr<JsThreadQueue> jsQueue_;
  gl::Worker worker_;
  std::unordered_map<uint64_t, Napi::Promise::Deferred> pending_;
  uint64_t lastTask_ = 0;
};

}  // namespace saver::binding
