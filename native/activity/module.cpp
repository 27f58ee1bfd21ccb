// activity.node: what tells whether the user is there. It links no GL, since the idle daemon runs all day.
#include <napi.h>

#include "activity/evdev.h"
#include "activity/idle-notifier.h"
#include "activity/readable-watch.h"
#include "binding/try-lock.h"

namespace saver::activity {
namespace {

Napi::Object initialize(Napi::Env env, Napi::Object exports) {
  exports.Set("IdleNotifier", IdleNotifier::define(env));
  exports.Set("ReadableWatch", ReadableWatch::define(env));
  exports.Set("axisRange", Napi::Function::New(env, axisRange, "axisRange"));
  exports.Set("selectEvents", Napi::Function::New(env, selectEvents, "selectEvents"));
  exports.Set("readEvents", Napi::Function::New(env, readEvents, "readEvents"));
  exports.Set("tryLock", Napi::Function::New(env, binding::tryLock, "tryLock"));
  return exports;
}

NODE_API_MODULE(activity, initialize)

}  // namespace
}  // namespace saver::activity
