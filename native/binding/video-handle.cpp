#include "binding/video-handle.h"

#include <stdexcept>
#include <string>

#include "binding/arguments.h"
#include "binding/gl-thread-handle.h"
#include "gl/video-thread.h"

namespace saver::binding {
namespace {

gl::VideoDecoder::Options mpvOptions(const Napi::Value& list) {
  gl::VideoDecoder::Options options;
  for (const std::string& option : texts(list, "mpv")) {
    const size_t sign = option.find('=');
    if (sign == std::string::npos) wrongType(list, "an option of mpv", "name=value");
    options.emplace_back(option.substr(0, sign), option.substr(sign + 1));
  }
  return options;
}

}  // namespace

Napi::Function VideoHandle::define(Napi::Env env) {
  return DefineClass(env, "Video",
                     {
                         InstanceMethod("supply", &VideoHandle::supply),
                         InstanceMethod("reach", &VideoHandle::reach),
                         InstanceMethod("progress", &VideoHandle::progress),
                         InstanceMethod("close", &VideoHandle::close),
                     });
}

VideoHandle::VideoHandle(const Napi::CallbackInfo& info) : ObjectWrap(info) {
  constexpr int64_t kLargestFile = (int64_t{1} << 53) - 1;
  const auto device = handle<GlThreadHandle>(info[0], "thread").device();
  const Napi::Object options = object(info[1], "options");
  const int id = integer(options.Get("id"), "id");
  const int64_t bytes = wholeNumber(options.Get("bytes"), "bytes", 0, kLargestFile);
  const gl::VideoFrames::Demand demand{0, integer(options.Get("width"), "width"),
                                       integer(options.Get("height"), "height")};
  auto mpv = mpvOptions(options.Get("mpv"));
  if (!info[2].IsFunction()) wrongType(info[2], "listener", "a function");
  listener_ = Napi::Persistent(info[2].As<Napi::Function>());
  jsQueue_ = JsThreadQueue::open(info.Env());

  // Other threads only carry `this`. A closed queue runs nothing, so it is never used late.
  file_ = std::make_shared<gl::VideoFile>(bytes, [this, queue = jsQueue_](int64_t offset, size_t length) {
    queue->post([this, offset, length](Napi::Env env) {
      auto event = Napi::Object::New(env);
      event.Set("offset", static_cast<double>(offset));
      event.Set("length", static_cast<double>(length));
      emit(event, "read");
    });
  });
  frames_ = std::make_shared<gl::VideoFrames>(demand, [this, queue = jsQueue_] {
    queue->post([this](Napi::Env env) { emit(Napi::Object::New(env), "reached"); });
  });
  const auto onFailure = [this, queue = jsQueue_](const std::exception& error) {
    const bool isMissing = dynamic_cast<const gl::mpv::NotInstalled*>(&error) != nullptr;
    queue->post([this, isMissing, reason = std::string(error.what())](Napi::Env env) {
      auto event = Napi::Object::New(env);
      event.Set("reason", reason);
      emit(event, isMissing ? "no-library" : "failed");
    });
  };
  gl::startVideoThread({device, file_, frames_, std::move(mpv), onFailure});
  device->videos.put(id, frames_);
  Ref();
}

void VideoHandle::requireOpen() const {
  if (!frames_) throw std::logic_error("the video is closed");
}

void VideoHandle::emit(Napi::Object event, const char* type) {
  event.Set("type", type);
  listener_.Call({event});
}

void VideoHandle::supply(const Napi::CallbackInfo& info) {
  requireOpen();
  file_->supply(elements<uint8_t>(info[0], "bytes", napi_uint8_array, "a Uint8Array"));
}

void VideoHandle::reach(const Napi::CallbackInfo& info) {
  requireOpen();
  frames_->reach(number(info[0], "time"));
}

Napi::Value VideoHandle::progress(const Napi::CallbackInfo& info) {
  requireOpen();
  const auto [duration, decoded, hasEnded] = frames_->progress();
  auto result = Napi::Object::New(info.Env());
  result.Set("duration", duration);
  result.Set("decoded", decoded);
  result.Set("hasEnded", hasEnded);
  return result;
}

void VideoHandle::close(const Napi::CallbackInfo& /*info*/) {
  if (!frames_) return;
  jsQueue_->close();
  file_->close();
  frames_->close();
  frames_.reset();
  listener_.Reset();
  Unref();
}

}  // namespace saver::binding
