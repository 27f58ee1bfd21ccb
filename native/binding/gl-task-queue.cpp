#include "binding/gl-task-queue.h"

#include <string>
#include <utility>

namespace saver::binding {
namespace {

GlTaskQueue::Result failure(const std::exception& error) {
  return [reason = std::string(error.what())](Napi::Env env) -> Napi::Value {
    throw Napi::Error::New(env, reason);
  };
}

}  // namespace

GlTaskQueue::GlTaskQueue(Napi::Env env, std::shared_ptr<gl::Device> device)
    : jsQueue_(JsThreadQueue::open(env)), worker_(std::move(device)) {
  jsQueue_->keepNodeRunning(false);
}

GlTaskQueue::~GlTaskQueue() { jsQueue_->close(); }

Napi::Promise GlTaskQueue::run(Napi::Env env, Work work) {
  const uint64_t task = ++lastTask_;
  const auto& deferred = pending_.emplace(task, env).first->second;
  jsQueue_->keepNodeRunning(true);
  // The GL thread only carries `this`. A closed queue runs nothing, so it is never used late.
  post([this, task, jsQueue = jsQueue_, work = std::move(work)](const auto& context) {
    Result result;
    try {
      result = work(context());
    } catch (const std::exception& error) {
      result = failure(error);
    }
    jsQueue->post([this, task, result = std::move(result)](Napi::Env env) { settle(env, task, result); });
  });
  return deferred.Promise();
}

void GlTaskQueue::settle(Napi::Env env, uint64_t task, const Result& result) {
  const Napi::Promise::Deferred deferred = pending_.extract(task).mapped();
  if (pending_.empty()) jsQueue_->keepNodeRunning(false);
  try {
    deferred.Resolve(result ? result(env) : env.Undefined());
  } catch (const Napi::Error& error) {
    deferred.Reject(error.Value());
  }
}

void GlTaskQueue::rejectAll(Napi::Env env, const char* reason) {
  for (const auto& [task, deferred] : std::exchange(pending_, {})) {
    deferred.Reject(Napi::Error::New(env, reason).Value());
  }
}

}  // namespace saver::binding
