#pragma once

#include <napi.h>

#include <memory>

#include "binding/captures.h"
#include "binding/js-thread-queue.h"
#include "gl/display.h"
#include "wayland/connection.h"
#include "wayland/reader.h"

namespace saver::binding {

// `Wayland` in src/native/wayland-types.ts.
class WaylandHandle : public Napi::ObjectWrap<WaylandHandle> {
 public:
  static constexpr napi_type_tag kTag{0x7361766572'01ULL, 0xb3c1'52aa'90e4'6d17ULL};
  static constexpr const char* kDescription = "a Wayland";
  static Napi::Function define(Napi::Env env);

  explicit WaylandHandle(const Napi::CallbackInfo& info);
  ~WaylandHandle() override { shutDown(); }

  const std::shared_ptr<wayland::Connection>& connection() const;
  const std::shared_ptr<gl::Display>& eglDisplay() const;

 private:
  Napi::Value offered(const Napi::CallbackInfo& info);
  Napi::Value descriptor(const Napi::CallbackInfo& info);
  Napi::Value imageCopy(const Napi::CallbackInfo& info);
  Napi::Value screencopy(const Napi::CallbackInfo& info);
  void setCursorScale(const Napi::CallbackInfo& info);
  void exitIfUnanswered(const Napi::CallbackInfo& info);
  void exitWithin(const Napi::CallbackInfo& info);
  void watchActivity(const Napi::CallbackInfo& info);
  void openClipboard(const Napi::CallbackInfo& info);
  Napi::Value clipboardTypes(const Napi::CallbackInfo& info);
  Napi::Value receiveClipboard(const Napi::CallbackInfo& info);
  void offerClipboard(const Napi::CallbackInfo& info);
  void hangUp(const Napi::CallbackInfo& info);
  void close(const Napi::CallbackInfo& info);

  void deliver(Napi::Env env);
  void shutDown();

  Napi::FunctionReference listener_;
  std::shared_ptr<wayland::Connection> connection_;
  std::shared_ptr<gl::Display> eglDisplay_;
  std::shared_ptr<JsThreadQueue> jsQueue_;
  std::unique_ptr<wayland::Reader> reader_;
  Captures captures_;
};

}  // namespace saver::binding
