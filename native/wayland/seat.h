#pragma once

#include <memory>
#include <optional>

#include "wayland/clipboard.h"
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
  // From now on it reports each burst of input, whoever gets that, and every move of the mouse, however
  // small. `relativePointers` may be null.
  void watchActivity(ext_idle_notifier_v1* notifier, zwp_relative_pointer_manager_v1* relativePointers);
  void openClipboard(wl_data_device_manager* manager) { clipboard_.emplace(manager, seat_.get(), events_); }
  // Null until it is opened.
  Clipboard* clipboard() { return clipboard_ ? &*clipboard_ : nullptr; }

 private:
  void onCapabilities(uint32_t capabilities);
  void onTouchDown(uint32_t serial, uint32_t time, wl_surface* surface, int32_t finger, wl_fixed_t x,
                   wl_fixed_t y);
  void onTouchMotion(uint32_t time, int32_t finger, wl_fixed_t x, wl_fixed_t y);
  void onTouchCancel();
  void onTouchUp(uint32_t serial, uint32_t time, int32_t finger);
  void onIdled() { events_.push_back({"activity-ended", {{"seat", id_}}}); }
  void onResumed() { events_.push_back({"activity-began", {{"seat", id_}}}); }

  Owned<wl_seat> seat_;
  uint32_t id_;
  const std::unique_ptr<Cursor>& cursor_;
  Events& events_;
  std::optional<Pointer> pointer_;
  std::optional<Keyboard> keyboard_;
  std::optional<Clipboard> clipboard_;
  Owned<wl_touch> touch_;
  Owned<ext_idle_notification_v1> idle_;
  zwp_relative_pointer_manager_v1* relativePointers_ = nullptr;
};

}  // namespace saver::wayland
