#include "binding/mailbox.h"

#include <utility>

namespace saver::binding {

std::shared_ptr<Mailbox> Mailbox::open(Napi::Env env) {
  auto mailbox = std::make_shared<Mailbox>();
  auto keeper = std::make_unique<std::shared_ptr<Mailbox>>(mailbox);
  mailbox->env_ = env;
  if (napi_create_threadsafe_function(env, nullptr, nullptr, Napi::String::New(env, "saver"), 0, 1,
                                      keeper.get(), finalize, mailbox.get(), deliver,
                                      &mailbox->function_) != napi_ok) {
    throw Napi::Error::New(env);
  }
  // `finalize` takes it back.
  std::ignore = keeper.release();
  return mailbox;
}

void Mailbox::finalize(napi_env /*env*/, void* data, void* /*hint*/) {
  const std::unique_ptr<std::shared_ptr<Mailbox>> keeper(static_cast<std::shared_ptr<Mailbox>*>(data));
  const std::lock_guard lock((*keeper)->mutex_);
  (*keeper)->function_ = nullptr;
}

void Mailbox::deliver(napi_env env, napi_value /*function*/, void* context, void* data) {
  const std::unique_ptr<Letter> letter(static_cast<Letter*>(data));
  // With no env, Node is emptying the queue of a mailbox that it has already finalized.
  if (env == nullptr || static_cast<Mailbox*>(context)->function_ == nullptr) return;
  try {
    (*letter)(env);
  } catch (const Napi::Error& error) {
    // No JavaScript called this, so it can only be an uncaught exception.
    napi_fatal_exception(env, error.Value());
  }
}

void Mailbox::post(Letter letter) {
  auto owned = std::make_unique<Letter>(std::move(letter));
  const std::lock_guard lock(mutex_);
  if (function_ != nullptr &&
      napi_call_threadsafe_function(function_, owned.get(), napi_tsfn_nonblocking) == napi_ok) {
    std::ignore = owned.release();
  }
}

void Mailbox::keepNodeRunning(bool keep) {
  if (function_ == nullptr) return;
  (keep ? napi_ref_threadsafe_function : napi_unref_threadsafe_function)(env_, function_);
}

void Mailbox::close() {
  const std::lock_guard lock(mutex_);
  if (function_ != nullptr)
    napi_release_threadsafe_function(std::exchange(function_, nullptr), napi_tsfn_abort);
}

}  // namespace saver::binding
