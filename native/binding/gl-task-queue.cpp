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

GlTaskQueue::~GlTaskQueue() {
  jsQueue_->close();
  const std::lock_guard lock(outbox_->mutex);
  outbox_->finished.clear();
}

Napi::Promise GlTaskQueue::run(Napi::Env env, Work work) {
  const uint64_t task = ++lastTask_;
  const auto& deferred = pending_.emplace(task, env).first->second;
  jsQueue_->keepNodeRunning(true);
  // The GL thread only carries `this`. A closed queue runs nothing, so it is never used late.
  worker_.post([this, task, outbox = outbox_, jsQueue = jsQueue_,
                work = std::move(work)](const auto& context) mutable {
    Result result;
    bool hasFailed = false;
    try {
      result = work(context());
    } catch (const std::exception& error) {
      result = failure(error);
      hasFailed = true;
    }
    {
      const std::lock_guard lock(outbox->mutex);
      outbox->finished.push_back({task, std::move(result), std::move(work)});
      if (std::erase(outbox->deferred, task) > 0 && !hasFailed) return;
    }
    jsQueue->post([this](Napi::Env env) { settleFinished(env); });
  });
  return deferred.Promise();
}

void GlTaskQueue::deferLast() {
  const std::lock_guard lock(outbox_->mutex);
  outbox_->deferred.push_back(lastTask_);
}

void GlTaskQueue::collect(Napi::Env env) {
  {
    const std::lock_guard lock(outbox_->mutex);
    outbox_->deferred.clear();
  }
  settleFinished(env);
}

void GlTaskQueue::settleFinished(Napi::Env env) {
  std::vector<Finished> finished;
  {
    const std::lock_guard lock(outbox_->mutex);
    finished.swap(outbox_->finished);
  }
  for (const auto& [task, result, work] : finished) {
    const Napi::Promise::Deferred deferred = pending_.extract(task).mapped();
    try {
      deferred.Resolve(result ? result(env) : env.Undefined());
    } catch (const Napi::Error& error) {
      deferred.Reject(error.Value());
    }
  }
  if (pending_.empty()) jsQueue_->keepNodeRunning(false);
}

void GlTaskQueue::rejectAll(Napi::Env env, const char* reason) {
  for (const auto& [task, deferred] : std::exchange(pending_, {})) {
    deferred.Reject(Napi::Error::New(env, reason).Value());
  }
}

}  // namespace saver::binding
