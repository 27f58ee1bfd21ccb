#pragma once

#include <memory>
#include <optional>

#include "wayland/event.h"
#include "wayland/keyboard.h"
#include "wayland/listener.h"
#include "wayland/owned.h"
#include "wayland/pointer.h"

namespace saver::wayland {

// A seat, which holds a pointer, a keyboard and a touch screen for as long as the compositor offers them.
class Seat {
 public:
  Seat(wl_seat* seat, uint32_t id, const std::unique_ptr<Cursor>& cursor, Events& events);
  Seat(const Seat&) = delete;
  Seat& operator=(const Seat&) = delete;

  void applyCursor() const;

 private:
  void onCapabilities(uint32_t capabilities);
  void onTouchDown(uint32_t serial, uint32_t time, wl_surface* surface, int32_t finger, wl_fixed_t x,
                   wl_fixed_t y);
  void onTouchUp(uint32_t serial, uint32_t time, int32_t finger);

  Owned<wl_seat> seat_;
  uint32_t id_;
  const std::unique_ptr<Cursor>& cursor_;
  Events& events_;
  std::optional<Pointer> pointer_;
  std::optional<Keyboard> keyboard_;
  Owned<wl_touch> touch_;
};

}  // namespace saver::wayland
