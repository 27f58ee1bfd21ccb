#include "binding/captures.h"

#include <span>
#include <utility>

namespace saver::binding {
namespace {

// Deletes itself once it has settled the promise.
class Conversion : public Napi::AsyncWorker {
 public:
  Conversion(Napi::Promise::Deferred promise, std::unique_ptr<wayland::CapturedImage> image)
      : AsyncWorker(promise.Env()), promise_(promise), image_(std::move(image)) {
    auto data = Napi::Uint8Array::New(Env(), size_t{4} * image_->width() * image_->height());
    rgba_ = {data.Data(), data.ElementLength()};
    auto result = Napi::Object::New(Env());
    result.Set("width", image_->width());
    result.Set("height", image_->height());
    result.Set("data", data);
    result_ = Napi::Persistent(result);
  }

 private:
  void Execute() override {
    image_->writeUpright(rgba_);
    // Unmapping that many pages takes milliseconds too.
    image_.reset();
  }

  void OnOK() override { promise_.Resolve(result_.Value()); }

  Napi::Promise::Deferred promise_;
  std::unique_ptr<wayland::CapturedImage> image_;
  Napi::ObjectReference result_;
  // Kept alive by `result_`, which JavaScript cannot reach yet.
  std::span<uint8_t> rgba_;
};

}  // namespace

Napi::Promise Captures::start(Napi::Env env, std::unique_ptr<wayland::Capture> capture) {
  pending_.push_back({Napi::Promise::Deferred(env), std::move(capture)});
  return pending_.back().promise.Promise();
}

void Captures::collect(Napi::Env env) {
  pending_.remove_if([env](const Pending& pending) {
    if (!pending.capture->isDone()) return false;
    try {
      (new Conversion(pending.promise, pending.capture->take()))->Queue();
    } catch (const std::exception& error) {
      pending.promise.Reject(Napi::Error::New(env, error.what()).Value());
    }
    return true;
  });
}

void Captures::rejectAll(Napi::Env env, const char* reason) {
  for (const Pending& pending : std::exchange(pending_, {})) {
    pending.promise.Reject(Napi::Error::New(env, reason).Value());
  }
}

}  // namespace saver::binding
