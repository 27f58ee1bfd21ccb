#include "wayland/seat.h"

namespace saver::wayland {

Seat::Seat(wl_seat* seat, uint32_t id, const std::unique_ptr<Cursor>& cursor, Events& events)
    : seat_(seat), id_(id), cursor_(cursor), events_(events) {
  static constexpr wl_seat_listener kListener{
      .capabilities = Listener<&Seat::onCapabilities>::call,
      .name = kIgnore,
  };
  wl_seat_add_listener(seat, &kListener, this);
}

void Seat::applyCursor() const {
  if (pointer_) pointer_->applyCursor();
}

void Seat::watchActivity(ext_idle_notifier_v1* notifier, zwp_relative_pointer_manager_v1* relativePointers) {
  // With 0, Hyprland never reports a resume.
  constexpr uint32_t kShortestPauseMs = 1;
  static constexpr ext_idle_notification_v1_listener kListener{
      .idled = Listener<&Seat::onIdled>::call,
      .resumed = Listener<&Seat::onResumed>::call,
  };
  idle_.reset(ext_idle_notifier_v1_get_input_idle_notification(notifier, kShortestPauseMs, seat_.get()));
  ext_idle_notification_v1_add_listener(idle_.get(), &kListener, this);
  relativePointers_ = relativePointers;
  if (pointer_) pointer_->watchRelativeMotion(relativePointers_);
}

void Seat::onCapabilities(uint32_t capabilities) {
  if ((capabilities & WL_SEAT_CAPABILITY_POINTER) == 0) {
    pointer_.reset();
  } else if (!pointer_) {
    pointer_.emplace(seat_.get(), id_, cursor_, events_);
    pointer_->watchRelativeMotion(relativePointers_);
  }

  if ((capabilities & WL_SEAT_CAPABILITY_KEYBOARD) == 0) {
    keyboard_.reset();
  } else if (!keyboard_) {
    keyboard_.emplace(seat_.get(), id_, events_);
  }

  if ((capabilities & WL_SEAT_CAPABILITY_TOUCH) == 0) {
    touch_.reset();
  } else if (!touch_) {
    static constexpr wl_touch_listener kListener{
        .down = Listener<&Seat::onTouchDown>::call,
        .up = Listener<&Seat::onTouchUp>::call,
        .motion = Listener<&Seat::onTouchMotion>::call,
        .frame = kIgnore,
        .cancel = Listener<&Seat::onTouchCancel>::call,
    };
    touch_.reset(wl_seat_get_touch(seat_.get()));
    wl_touch_add_listener(touch_.get(), &kListener, this);
  }
}

void Seat::onTouchDown(uint32_t /*serial*/, uint32_t /*time*/, wl_surface* /*surface*/, int32_t finger,
                       wl_fixed_t x, wl_fixed_t y) {
  events_.push_back({"touch",
                     {{"seat", id_},
                      {"code", finger},
                      {"pressed", true},
                      {"x", wl_fixed_to_double(x)},
                      {"y", wl_fixed_to_double(y)}}});
}

void Seat::onTouchMotion(uint32_t /*time*/, int32_t finger, wl_fixed_t x, wl_fixed_t y) {
  events_.push_back(
      {"touch-motion",
       {{"seat", id_}, {"code", finger}, {"x", wl_fixed_to_double(x)}, {"y", wl_fixed_to_double(y)}}});
}

void Seat::onTouchCancel() { events_.push_back({"touch-cancel", {{"seat", id_}}}); }

void Seat::onTouchUp(uint32_t /*serial*/, uint32_t /*time*/, int32_t finger) {
  events_.push_back({"touch", {{"seat", id_}, {"code", finger}, {"pressed", false}}});
}

}  // namespace saver::wayland
