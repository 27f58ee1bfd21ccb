#pragma once

#include <napi.h>
#include <sys/file.h>

#include <cerrno>
#include <system_error>

#include "binding/arguments.h"

namespace saver::binding {

// Both modules export it, so that no process loads one of them only for this.
inline Napi::Value tryLock(const Napi::CallbackInfo& info) {
  const bool locked = flock(integer(info[0], "descriptor", 0), LOCK_EX | LOCK_NB) == 0;
  if (!locked && errno != EWOULDBLOCK) throw std::system_error(errno, std::generic_category(), "flock");
  return Napi::Boolean::New(info.Env(), locked);
}

}  // namespace saver::binding
