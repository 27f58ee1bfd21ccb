#include <napi.h>
#include <unistd.h>

#include "binding/arguments.h"
#include "binding/compose-table-handle.h"
#include "binding/gl-thread-handle.h"
#include "binding/surface-handle.h"
#include "binding/try-lock.h"
#include "binding/video-handle.h"
#include "binding/wayland-handle.h"

namespace saver::binding {
namespace {

// A normal exit runs the driver's handlers, which wait for its threads, stuck or not.
void exitNow(const Napi::CallbackInfo& info) { _exit(integer(info[0], "status", 0, 255)); }

Napi::Object initialize(Napi::Env env, Napi::Object exports) {
  exports.Set("Wayland", WaylandHandle::define(env));
  exports.Set("Surface", SurfaceHandle::define(env));
  exports.Set("GlThread", GlThreadHandle::define(env));
  exports.Set("Video", VideoHandle::define(env));
  exports.Set("ComposeTable", ComposeTableHandle::define(env));
  exports.Set("tryLock", Napi::Function::New(env, tryLock, "tryLock"));
  exports.Set("exitNow", Napi::Function::New(env, exitNow, "exitNow"));
  return exports;
}

NODE_API_MODULE(saver, initialize)

}  // namespace
}  // namespace saver::binding
