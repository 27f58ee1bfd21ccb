#include "binding/js-thread-queue.h"

#include <utility>

namespace saver::binding {

std::shared_ptr<JsThreadQueue> JsThreadQueue::open(Napi::Env env) {
  auto queue = std::make_shared<JsThreadQueue>();
  queue->env_ = env;
  // The finalizer keeps the queue alive for as long as Node may call `deliver` with an env.
  queue->function_ = Function::New(
      env, "saver", 0, 1, queue.get(),
      [queue](Napi::Env, void*, JsThreadQueue*) {
        const std::lock_guard lock(queue->mutex_);
        queue->function_.reset();
      },
      static_cast<void*>(nullptr));
  return queue;
}

void JsThreadQueue::deliver(Napi::Env env, Napi::Function /*function*/, JsThreadQueue* queue,
                            Callback* posted) {
  const std::unique_ptr<Callback> callback(posted);
  // With no env, Node is emptying a queue that it has already finalized.
  if (env == nullptr || !queue->function_) return;
  try {
    (*callback)(env);
  } catch (const Napi::Error& error) {
    // No JavaScript called this, so it can only be an uncaught exception.
    napi_fatal_exception(env, error.Value());
  }
}

void JsThreadQueue::post(Callback callback) {
  auto owned = std::make_unique<Callback>(std::move(callback));
  const std::lock_guard lock(mutex_);
  if (function_ && function_->NonBlockingCall(owned.get()) == napi_ok) std::ignore = owned.release();
}

void JsThreadQueue::keepNodeRunning(bool keep) {
  if (function_) keep ? function_->Ref(env_) : function_->Unref(env_);
}

void JsThreadQueue::close() {
  const std::lock_guard lock(mutex_);
  if (function_) function_->Abort();
  function_.reset();
}

}  // namespace saver::binding
