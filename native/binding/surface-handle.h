#pragma once

#include <napi.h>

#include <memory>

#include "wayland/layer.h"
#include "wayland/surface.h"
#include "wayland/window.h"

namespace saver::binding {

// `Surface` in src/native/wayland-types.ts.
class SurfaceHandle : public Napi::ObjectWrap<SurfaceHandle> {
 public:
  static constexpr napi_type_tag kTag{0x7361766572'02ULL, 0x41f7'0be9'c25d'8836ULL};
  static constexpr const char* kDescription = "a Surface";
  static Napi::Function define(Napi::Env env);

  explicit SurfaceHandle(const Napi::CallbackInfo& info);

  const std::shared_ptr<wayland::Surface>& surface() const;

 private:
  void acknowledge(const Napi::CallbackInfo& info);
  void setSize(const Napi::CallbackInfo& info);
  void setOpaque(const Napi::CallbackInfo& info);
  void requestFeedback(const Napi::CallbackInfo& info);
  Napi::Value feedback(const Napi::CallbackInfo& info);
  void commit(const Napi::CallbackInfo& info);
  void setKeyboard(const Napi::CallbackInfo& info);
  void fillBlack(const Napi::CallbackInfo& info);
  void raise(const Napi::CallbackInfo& info);
  void setTitle(const Napi::CallbackInfo& info);
  void setFullscreen(const Napi::CallbackInfo& info);
  void destroy(const Napi::CallbackInfo& info);

  std::unique_lock<std::recursive_mutex> lockConnection() const { return surface()->connection().lock(); }
  wayland::Window& window() const;
  wayland::Layer& layer() const;

  std::shared_ptr<wayland::Surface> surface_;
};

}  // namespace saver::binding
