#pragma once

#include <napi.h>

#include <functional>
#include <memory>
#include <mutex>
#include <unordered_map>
#include <vector>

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
  // The latest task then does not wake the JavaScript thread, unless it fails. The next to do so settles it
  // too.
  void deferLast();
  // Settles all that have finished, and undoes `deferLast` for the rest.
  void collect(Napi::Env env);
  void rejectAll(Napi::Env env, const char* reason);

 private:
  struct Finished {
    uint64_t task;
    Result result;
    // What it holds, such as a surface, must die on the JavaScript thread.
    Work work;
  };
  // The two threads share it.
  struct Outbox {
    std::mutex mutex;
    std::vector<Finished> finished;
    std::vector<uint64_t> deferred;
  };

  void settleFinished(Napi::Env env);

  std::shared_ptr<Outbox> outbox_ = std::make_shared<Outbox>();
  std::shared_ptr<JsThreadQueue> jsQueue_;
  gl::Worker worker_;
  std::unordered_map<uint64_t, Napi::Promise::Deferred> pending_;
  uint64_t lastTask_ = 0;
};

}  // namespace saver::binding
