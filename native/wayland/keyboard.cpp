#include "wayland/keyboard.h"

#include <sys/mman.h>
#include <unistd.h>

#include <cstring>
#include <utility>

namespace saver::wayland {

Keyboard::Keyboard(wl_seat* seat, uint32_t seatId, Events& events)
    : keyboard_(wl_seat_get_keyboard(seat)), seat_(seatId), events_(events) {
  static constexpr wl_keyboard_listener kListener{
      .keymap = Listener<&Keyboard::onKeymap>::call,
      .enter = Listener<&Keyboard::onEnter>::call,
      .leave = Listener<&Keyboard::onLeave>::call,
      .key = Listener<&Keyboard::onKey>::call,
      .modifiers = Listener<&Keyboard::onModifiers>::call,
      .repeat_info = Listener<&Keyboard::onRepeatInfo>::call,
  };
  wl_keyboard_add_listener(keyboard_.get(), &kListener, this);
}

void Keyboard::onKeymap(uint32_t format, int32_t file, uint32_t size) {
  state_.reset();
  uncompiledKeymap_.clear();
  void* text = format == WL_KEYBOARD_KEYMAP_FORMAT_XKB_V1
                   ? mmap(nullptr, size, PROT_READ, MAP_PRIVATE, file, 0)
                   : MAP_FAILED;
  close(file);
  if (text == MAP_FAILED) return;
  uncompiledKeymap_.assign(static_cast<char*>(text), strnlen(static_cast<char*>(text), size));
  munmap(text, size);
}

xkb_state* Keyboard::state() {
  if (const std::string text = std::exchange(uncompiledKeymap_, {}); !text.empty()) {
    // The compositor's keymap is complete, and the default folders may be on a share that hangs.
    const Owned<xkb_context> context(xkb_context_new(XKB_CONTEXT_NO_DEFAULT_INCLUDES));
    const Owned<xkb_keymap> keymap(context ? xkb_keymap_new_from_string(context.get(), text.c_str(),
                                                                        XKB_KEYMAP_FORMAT_TEXT_V1,
                                                                        XKB_KEYMAP_COMPILE_NO_FLAGS)
                                           : nullptr);
    if (keymap) state_.reset(xkb_state_new(keymap.get()));
  }
  const auto [depressed, latched, locked, group] = modifiers_;
  if (state_) xkb_state_update_mask(state_.get(), depressed, latched, locked, 0, 0, group);
  return state_.get();
}

// Keys that are already down are not presses.
void Keyboard::onEnter(uint32_t /*serial*/, wl_surface* /*surface*/, wl_array* /*keys*/) {
  events_.push_back({"keyboard-enter", {{"seat", seat_}}});
}

void Keyboard::onLeave(uint32_t /*serial*/, wl_surface* /*surface*/) {
  events_.push_back({"keyboard-leave", {{"seat", seat_}}});
}

void Keyboard::onKey(uint32_t serial, uint32_t /*time*/, uint32_t key, uint32_t keyState) {
  // XKB numbers keys 8 above the kernel.
  const xkb_keycode_t code = key + 8;
  std::array<char, 64> keysym{};
  std::array<char, 64> text{};
  xkb_state* xkb = state();
  if (xkb) {
    xkb_keysym_get_name(xkb_state_key_get_one_sym(xkb, code), keysym.data(), keysym.size());
    xkb_state_key_get_utf8(xkb, code, text.data(), text.size());
  }
  const auto isActive = [xkb](const char* modifier) {
    return xkb && xkb_state_mod_name_is_active(xkb, modifier, XKB_STATE_MODS_EFFECTIVE) > 0;
  };
  events_.push_back({"key",
                     {{"seat", seat_},
                      {"code", key},
                      {"pressed", keyState == WL_KEYBOARD_KEY_STATE_PRESSED},
                      {"keysym", keysym.data()},
                      {"text", text.data()},
                      {"serial", serial},
                      {"control", isActive(XKB_MOD_NAME_CTRL)},
                      {"shift", isActive(XKB_MOD_NAME_SHIFT)},
                      {"alt", isActive(XKB_MOD_NAME_ALT)}}});
}

void Keyboard::onModifiers(uint32_t /*serial*/, uint32_t depressed, uint32_t latched, uint32_t locked,
                           uint32_t group) {
  modifiers_ = {depressed, latched, locked, group};
}

void Keyboard::onRepeatInfo(int32_t rate, int32_t delay) {
  events_.push_back({"key-repeat", {{"seat", seat_}, {"rate", rate}, {"delay", delay}}});
}

}  // namespace saver::wayland
