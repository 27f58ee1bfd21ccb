#pragma once

#include <napi.h>

#include <list>
#include <memory>

#include "wayland/screencopy.h"

namespace saver::binding {

// The screencopies under way, each with its promise of a `Capture` of src/native/wayland-types.ts.
class Captures {
 public:
  Napi::Promise start(Napi::Env env, const std::shared_ptr<wayland::Connection>& connection, uint32_t output);
  // After each dispatch. Pixels are converted on Node's thread pool.
  void collect(Napi::Env env);
  void rejectAll(Napi::Env env, const char* reason);

 private:
  struct Pending {
    Napi::Promise::Deferred promise;
    std::unique_ptr<wayland::Screencopy> copy;
  };

  std::list<Pending> pending_;
};

}  // namespace saver::binding
