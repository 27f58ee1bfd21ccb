#pragma once

#include <napi.h>

#include "wayland/compose-table.h"

namespace saver::binding {

// `ComposeTable` in src/native/wayland-types.ts.
class ComposeTableHandle : public Napi::ObjectWrap<ComposeTableHandle> {
 public:
  static Napi::Function define(Napi::Env env);

  explicit ComposeTableHandle(const Napi::CallbackInfo& info);

 private:
  Napi::Value lookUp(const Napi::CallbackInfo& info);

  wayland::ComposeTable table_;
};

}  // namespace saver::binding
