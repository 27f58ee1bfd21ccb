#pragma once

#include <napi.h>

#include <functional>
#include <memory>
#include <mutex>
#include <optional>

namespace saver::binding {

// Runs functions from other threads on the JavaScript thread. A thread may outlive the queue's owner,
// and Node itself: what it posts then is dropped.
class JsThreadQueue {
 public:
  using Callback = std::function<void(Napi::Env)>;

  static std::shared_ptr<JsThreadQueue> open(Napi::Env env);

  // From any thread.
  void post(Callback callback);

  // These two are for the JavaScript thread.
  void keepNodeRunning(bool keep);
  void close();

 private:
  static void deliver(Napi::Env env, Napi::Function function, JsThreadQueue* queue, Callback* posted);
  using Function = Napi::TypedThreadSafeFunction<JsThreadQueue, Callback, deliver>;

  std::mutex mutex_;
  napi_env env_ = nullptr;
  // Empty once it is closed, or Node has finalized it.
  std::optional<Function> function_;
};

}  // namespace saver::binding
