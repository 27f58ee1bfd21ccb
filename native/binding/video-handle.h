#pragma once

#include <napi.h>

#include <memory>

#include "binding/js-thread-queue.h"
#include "gl/video-file.h"
#include "gl/video-frames.h"

namespace saver::binding {

// `Video` in src/native/gl-types.ts.
class VideoHandle : public Napi::ObjectWrap<VideoHandle> {
 public:
  static Napi::Function define(Napi::Env env);

  explicit VideoHandle(const Napi::CallbackInfo& info);

 private:
  void supply(const Napi::CallbackInfo& info);
  void reach(const Napi::CallbackInfo& info);
  Napi::Value progress(const Napi::CallbackInfo& info);
  void close(const Napi::CallbackInfo& info);

  void requireOpen() const;
  void emit(Napi::Object event, const char* type);

  Napi::FunctionReference listener_;
  std::shared_ptr<JsThreadQueue> jsQueue_;
  std::shared_ptr<gl::VideoFile> file_;
  std::shared_ptr<gl::VideoFrames> frames_;
};

}  // namespace saver::binding
