#include <napi.h>
#include <sys/file.h>
#include <unistd.h>

#include <cerrno>
#include <system_error>

#include "binding/arguments.h"
#include "binding/gl-thread-handle.h"
#include "binding/surface-handle.h"
#include "binding/wayland-handle.h"

namespace saver::binding {
namespace {

Napi::Value tryLock(const Napi::CallbackInfo& info) {
  const bool locked = flock(integer(info[0], "descriptor", 0), LOCK_EX | LOCK_NB) == 0;
  if (!locked && errno != EWOULDBLOCK) throw std::system_error(errno, std::generic_category(), "flock");
  return Napi::Boolean::New(info.Env(), locked);
}

// A normal exit runs the driver's handlers, which wait for its threads, stuck or not.
void exitNow(const Napi::CallbackInfo& info) { _exit(integer(info[0], "status", 0, 255)); }

Napi::Object initialize(Napi::Env env, Napi::Object exports) {
  exports.Set("Wayland", WaylandHandle::define(env));
  exports.Set("Surface", SurfaceHandle::define(env));
  exports.Set("GlThread", GlThreadHandle::define(env));
  exports.Set("tryLock", Napi::Function::New(env, tryLock, "tryLock"));
  exports.Set("exitNow", Napi::Function::New(env, exitNow, "exitNow"));
  return exports;
}

NODE_API_MODULE(saver, initialize)

}  // namespace
}  // namespace saver::binding
