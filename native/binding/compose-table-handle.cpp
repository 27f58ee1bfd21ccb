#include "binding/compose-table-handle.h"

#include "binding/arguments.h"

namespace saver::binding {

Napi::Function ComposeTableHandle::define(Napi::Env env) {
  return DefineClass(env, "ComposeTable", {InstanceMethod("lookUp", &ComposeTableHandle::lookUp)});
}

ComposeTableHandle::ComposeTableHandle(const Napi::CallbackInfo& info)
    : ObjectWrap(info), table_(text(info[0], "locale")) {}

Napi::Value ComposeTableHandle::lookUp(const Napi::CallbackInfo& info) {
  const wayland::ComposeTable::Result found = table_.lookUp(texts(info[0], "keysyms"));
  auto result = Napi::Object::New(info.Env());
  result.Set("status", found.status);
  result.Set("text", found.text);
  return result;
}

}  // namespace saver::binding
