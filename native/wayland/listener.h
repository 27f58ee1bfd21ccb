#pragma once

namespace saver::wayland {

// libwayland aborts on an event whose listener is null, so those that saver has no use for get this.
inline constexpr auto kIgnore = [](auto...) {};

// Turns a member function into a listener whose user data is the object.
template <auto Method>
struct Listener;

template <typename Owner, typename... Arguments, void (Owner::*Method)(Arguments...)>
struct Listener<Method> {
  template <typename Proxy>
  static void call(void* owner, Proxy* /*proxy*/, Arguments... arguments) {
    (static_cast<Owner*>(owner)->*Method)(arguments...);
  }
};

}  // namespace saver::wayland
