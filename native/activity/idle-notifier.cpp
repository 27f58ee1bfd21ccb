#include "activity/idle-notifier.h"

#include <algorithm>
#include <cerrno>
#include <stdexcept>
#include <string_view>
#include <system_error>

#include "binding/arguments.h"
#include "wayland/listener.h"

namespace saver::activity {
namespace {

[[noreturn]] void throwErrno() { throw std::runtime_error(std::generic_category().message(errno)); }

}  // namespace

Napi::Function IdleNotifier::define(Napi::Env env) {
  return DefineClass(env, "IdleNotifier",
                     {
                         InstanceMethod("isOffered", &IdleNotifier::isOffered),
                         InstanceMethod("descriptor", &IdleNotifier::descriptor),
                         InstanceMethod("count", &IdleNotifier::count),
                         InstanceMethod("dispatch", &IdleNotifier::dispatch),
                     });
}

IdleNotifier::IdleNotifier(const Napi::CallbackInfo& info)
    : ObjectWrap(info), display_(wl_display_connect(nullptr)) {
  if (!display_) throwErrno();
  static constexpr wl_registry_listener kListener{
      .global = wayland::Listener<&IdleNotifier::onGlobal>::call,
      .global_remove = wayland::Listener<&IdleNotifier::onGlobalRemove>::call,
  };
  registry_.reset(wl_display_get_registry(display_.get()));
  wl_registry_add_listener(registry_.get(), &kListener, this);
  if (wl_display_roundtrip(display_.get()) < 0) throwErrno();
}

Napi::Value IdleNotifier::isOffered(const Napi::CallbackInfo& info) {
  return Napi::Boolean::New(info.Env(), notifier_ != nullptr);
}

Napi::Value IdleNotifier::descriptor(const Napi::CallbackInfo& info) {
  return Napi::Number::New(info.Env(), wl_display_get_fd(display_.get()));
}

void IdleNotifier::count(const Napi::CallbackInfo& info) {
  milliseconds_.reset();
  if (!info[0].IsUndefined()) milliseconds_ = binding::integer(info[0], "milliseconds", 1);
  for (auto& [id, seat] : seats_) restart(seat);
  // If this fails, the descriptor becomes readable, and `dispatch` reports it.
  wl_display_flush(display_.get());
}

Napi::Value IdleNotifier::dispatch(const Napi::CallbackInfo& info) {
  wl_display* display = display_.get();
  // Every read is followed by a dispatch, so no event is waiting and preparing cannot fail. The read does not
  // block.
  wl_display_prepare_read(display);
  if (wl_display_read_events(display) < 0 || wl_display_dispatch_pending(display) < 0) throwErrno();
  wl_display_flush(display);
  const bool isIdle = std::ranges::all_of(seats_, [](const auto& entry) { return entry.second.isIdle; });
  return Napi::Boolean::New(info.Env(), isIdle && !seats_.empty());
}

void IdleNotifier::onGlobal(uint32_t id, const char* interface, uint32_t /*version*/) {
  const auto bind = [&](const wl_interface& wanted) {
    return wl_registry_bind(registry_.get(), id, &wanted, 1);
  };
  const std::string_view name = interface;
  if (name == ext_idle_notifier_v1_interface.name && !notifier_) {
    notifier_.reset(static_cast<ext_idle_notifier_v1*>(bind(ext_idle_notifier_v1_interface)));
  } else if (name == wl_seat_interface.name) {
    Seat& seat = seats_[id];
    seat.proxy.reset(static_cast<wl_seat*>(bind(wl_seat_interface)));
    restart(seat);
  }
}

// A notification counts from when it is made. libwayland drops the events of the one that it replaces.
void IdleNotifier::restart(Seat& seat) {
  seat.isIdle = false;
  seat.notification.reset();
  if (!milliseconds_ || !notifier_) return;
  static constexpr ext_idle_notification_v1_listener kListener{
      .idled = wayland::Listener<&Seat::onIdled>::call,
      .resumed = wayland::Listener<&Seat::onResumed>::call,
  };
  seat.notification.reset(
      ext_idle_notifier_v1_get_idle_notification(notifier_.get(), *milliseconds_, seat.proxy.get()));
  ext_idle_notification_v1_add_listener(seat.notification.get(), &kListener, &seat);
}

}  // namespace saver::activity
