#pragma once

#include <napi.h>

#include <functional>
#include <memory>
#include <mutex>

namespace saver::binding {

// Runs functions from other threads on the JavaScript thread. A thread may outlive its mailbox's owner,
// and Node itself: what it posts then is dropped.
class Mailbox {
 public:
  using Letter = std::function<void(Napi::Env)>;

  static std::shared_ptr<Mailbox> open(Napi::Env env);

  // From any thread.
  void post(Letter letter);

  // These two are for the JavaScript thread.
  void keepNodeRunning(bool keep);
  void close();

 private:
  static void deliver(napi_env env, napi_value function, void* context, void* data);
  static void finalize(napi_env env, void* data, void* hint);

  std::mutex mutex_;
  napi_env env_ = nullptr;
  napi_threadsafe_function function_ = nullptr;
};

}  // namespace saver::binding
