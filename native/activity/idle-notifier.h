#pragma once

#include <napi.h>

#include <cstdint>
#include <map>
#include <optional>

#include "wayland/owned.h"

namespace saver::activity {

// A Wayland connection that only asks when every seat is idle. All of it runs on the JavaScript thread.
// src/native/activity-types.ts describes its methods.
class IdleNotifier : public Napi::ObjectWrap<IdleNotifier> {
 public:
  static Napi::Function define(Napi::Env env);

  explicit IdleNotifier(const Napi::CallbackInfo& info);

 private:
  struct Seat {
    void onIdled() { isIdle = true; }
    void onResumed() { isIdle = false; }

    wayland::Owned<wl_seat> proxy;
    wayland::Owned<ext_idle_notification_v1> notification;
    bool isIdle = false;
  };

  Napi::Value isOffered(const Napi::CallbackInfo& info);
  Napi::Value descriptor(const Napi::CallbackInfo& info);
  void count(const Napi::CallbackInfo& info);
  Napi::Value dispatch(const Napi::CallbackInfo& info);

  void onGlobal(uint32_t id, const char* interface, uint32_t version);
  void onGlobalRemove(uint32_t id) { seats_.erase(id); }
  void restart(Seat& seat);

  wayland::Owned<wl_display> display_;
  wayland::Owned<wl_registry> registry_;
  wayland::Owned<ext_idle_notifier_v1> notifier_;
  std::map<uint32_t, Seat> seats_;
  // Empty while nothing is counted.
  std::optional<uint32_t> milliseconds_;
};

}  // namespace saver::activity
