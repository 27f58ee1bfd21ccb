#pragma once

#include <memory>
#include <optional>

#include "wayland/cursor.h"
#include "wayland/event.h"
#include "wayland/listener.h"
#include "wayland/owned.h"

namespace saver::wayland {

class Pointer {
 public:
  // `cursor` is the connection's choice, and null hides it.
  Pointer(wl_seat* seat, uint32_t seatId, const std::unique_ptr<Cursor>& cursor, Events& events);
  Pointer(const Pointer&) = delete;
  Pointer& operator=(const Pointer&) = delete;

  void applyCursor() const;
  // Does nothing with null.
  void watchRelativeMotion(zwp_relative_pointer_manager_v1* manager);

 private:
  void onEnter(uint32_t serial, wl_surface* surface, wl_fixed_t x, wl_fixed_t y);
  void onLeave(uint32_t serial, wl_surface* surface);
  void onMotion(uint32_t time, wl_fixed_t x, wl_fixed_t y);
  void onButton(uint32_t serial, uint32_t time, uint32_t button, uint32_t state);
  void onAxis(uint32_t time, uint32_t axis, wl_fixed_t distance);

  Owned<wl_pointer> pointer_;
  Owned<zwp_relative_pointer_v1> relative_;
  uint32_t seat_;
  const std::unique_ptr<Cursor>& cursor_;
  Events& events_;
  std::optional<uint32_t> enterSerial_;
};

}  // namespace saver::wayland
