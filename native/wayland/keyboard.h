#pragma once

#include <array>
#include <string>

#include "wayland/event.h"
#include "wayland/listener.h"
#include "wayland/owned.h"

namespace saver::wayland {

class Keyboard {
 public:
  Keyboard(wl_seat* seat, uint32_t seatId, Events& events);
  Keyboard(const Keyboard&) = delete;
  Keyboard& operator=(const Keyboard&) = delete;

 private:
  void onKeymap(uint32_t format, int32_t file, uint32_t size);
  void onEnter(uint32_t serial, wl_surface* surface, wl_array* keys);
  void onLeave(uint32_t serial, wl_surface* surface);
  void onKey(uint32_t serial, uint32_t time, uint32_t key, uint32_t state);
  void onModifiers(uint32_t serial, uint32_t depressed, uint32_t latched, uint32_t locked, uint32_t group);
  void onRepeatInfo(int32_t rate, int32_t delay);

  // Compiling a keymap takes milliseconds, so it waits for the first key. Null if there is none to use.
  xkb_state* state();

  Owned<wl_keyboard> keyboard_;
  uint32_t seat_;
  Events& events_;
  std::string uncompiledKeymap_;
  Owned<xkb_state> state_;
  std::array<uint32_t, 4> modifiers_{};
};

}  // namespace saver::wayland
