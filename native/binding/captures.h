#pragma once

#include <napi.h>

#include <list>
#include <memory>

#include "wayland/capture.h"

namespace saver::binding {

// The captures under way, each with its promise of a `Capture` of src/native/wayland-types.ts.
class Captures {
 public:
  Napi::Promise start(Napi::Env env, std::unique_ptr<wayland::Capture> capture);
  // Settles those that have ended. It needs the connection's lock. Pixels are converted on Node's thread
  // pool.
  void collect(Napi::Env env);
  void rejectAll(Napi::Env env, const char* reason);

 private:
  struct Pending {
    Napi::Promise::Deferred promise;
    std::unique_ptr<wayland::Capture> capture;
  };

  std::list<Pending> pending_;
};

}  // namespace saver::binding
