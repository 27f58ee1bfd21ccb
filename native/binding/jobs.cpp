#include "binding/jobs.h"

#include <string>
#include <utility>

namespace saver::binding {
namespace {

Jobs::Result attempt(const Jobs::Work& work, const gl::Worker::GetContext& context) {
  try {
    return work(context());
  } catch (const std::exception& error) {
    return [reason = std::string(error.what())](Napi::Env env) -> Napi::Value {
      throw Napi::Error::New(env, reason);
    };
  }
}

}  // namespace

Jobs::Jobs(Napi::Env env, std::shared_ptr<gl::Device> device)
    : mailbox_(Mailbox::open(env)), worker_(std::move(device)) {
  mailbox_->keepNodeRunning(false);
}

Napi::Promise Jobs::run(Napi::Env env, Work work) {
  const uint64_t job = ++lastJob_;
  const auto& deferred = pending_.emplace(job, env).first->second;
  mailbox_->keepNodeRunning(true);
  // The GL thread only carries `this`. A closed mailbox delivers nothing, so it is never used late.
  worker_.post([this, job, mailbox = mailbox_, work = std::move(work)](const auto& context) mutable {
    Result result = attempt(work, context);
    // The work goes home too, since what it holds, such as a surface, must die on the JavaScript thread.
    mailbox->post([this, job, result = std::move(result), work = std::move(work)](Napi::Env env) {
      settle(env, job, result);
    });
  });
  return deferred.Promise();
}

void Jobs::settle(Napi::Env env, uint64_t job, const Result& result) {
  const Napi::Promise::Deferred deferred = pending_.extract(job).mapped();
  if (pending_.empty()) mailbox_->keepNodeRunning(false);
  try {
    deferred.Resolve(result ? result(env) : env.Undefined());
  } catch (const Napi::Error& error) {
    deferred.Reject(error.Value());
  }
}

void Jobs::rejectAll(Napi::Env env, const char* reason) {
  for (const auto& [job, deferred] : std::exchange(pending_, {})) {
    deferred.Reject(Napi::Error::New(env, reason).Value());
  }
}

}  // namespace saver::binding
