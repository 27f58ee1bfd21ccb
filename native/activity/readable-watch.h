#pragma once

#include <napi.h>

#include <memory>
#include <thread>

#include "binding/js-thread-queue.h"

namespace saver::activity {

// Calls JavaScript once, when a descriptor can be read or has failed. Node can wait only for sockets, pipes
// and terminals, and a blocking read of a device would hold one of its four pool threads.
class ReadableWatch : public Napi::ObjectWrap<ReadableWatch> {
 public:
  static Napi::Function define(Napi::Env env);

  explicit ReadableWatch(const Napi::CallbackInfo& info);
  ReadableWatch(const ReadableWatch&) = delete;
  ReadableWatch& operator=(const ReadableWatch&) = delete;
  ~ReadableWatch() override;

 private:
  void close(const Napi::CallbackInfo& info);
  void wait(int descriptor, bool ignoresData);
  void deliver();
  // Lets the garbage collector have the callback and this object.
  void release();
  void stopThread();

  Napi::FunctionReference callback_;
  std::shared_ptr<binding::JsThreadQueue> jsQueue_;
  // An eventfd that interrupts the thread's wait.
  int interrupt_ = -1;
  std::thread thread_;
};

}  // namespace saver::activity
