#include "wayland/pointer.h"

#include "wayland/surface-id.h"

namespace saver::wayland {

Pointer::Pointer(wl_seat* seat, uint32_t seatId, const std::unique_ptr<Cursor>& cursor, Events& events)
    : pointer_(wl_seat_get_pointer(seat)), seat_(seatId), cursor_(cursor), events_(events) {
  static constexpr wl_pointer_listener kListener{
      .enter = Listener<&Pointer::onEnter>::call,
      .leave = Listener<&Pointer::onLeave>::call,
      .motion = Listener<&Pointer::onMotion>::call,
      .button = Listener<&Pointer::onButton>::call,
      .axis = Listener<&Pointer::onAxis>::call,
      .frame = kIgnore,
      .axis_source = kIgnore,
      .axis_stop = kIgnore,
      .axis_discrete = kIgnore,
  };
  wl_pointer_add_listener(pointer_.get(), &kListener, this);
}

void Pointer::applyCursor() const {
  if (!enterSerial_) return;
  if (cursor_) return cursor_->show(pointer_.get(), *enterSerial_);
  wl_pointer_set_cursor(pointer_.get(), *enterSerial_, nullptr, 0, 0);
}

void Pointer::watchRelativeMotion(zwp_relative_pointer_manager_v1* manager) {
  if (manager == nullptr) return;
  static constexpr zwp_relative_pointer_v1_listener kListener{
      .relative_motion =
          [](void* data, auto... /*distances*/) {
            const auto* self = static_cast<Pointer*>(data);
            self->events_.push_back({"relative-motion", {{"seat", self->seat_}}});
          },
  };
  relative_.reset(zwp_relative_pointer_manager_v1_get_relative_pointer(manager, pointer_.get()));
  zwp_relative_pointer_v1_add_listener(relative_.get(), &kListener, this);
}

void Pointer::onEnter(uint32_t serial, wl_surface* surface, wl_fixed_t x, wl_fixed_t y) {
  enterSerial_ = serial;
  applyCursor();
  events_.push_back({"pointer-enter",
                     {{"seat", seat_},
                      {"surface", SurfaceId::of(surface)},
                      {"x", wl_fixed_to_double(x)},
                      {"y", wl_fixed_to_double(y)}}});
}

void Pointer::onLeave(uint32_t /*serial*/, wl_surface* /*surface*/) {
  enterSerial_.reset();
  events_.push_back({"pointer-leave", {{"seat", seat_}}});
}

void Pointer::onMotion(uint32_t /*time*/, wl_fixed_t x, wl_fixed_t y) {
  events_.push_back(
      {"motion", {{"seat", seat_}, {"x", wl_fixed_to_double(x)}, {"y", wl_fixed_to_double(y)}}});
}

void Pointer::onButton(uint32_t /*serial*/, uint32_t /*time*/, uint32_t button, uint32_t state) {
  events_.push_back(
      {"button", {{"seat", seat_}, {"code", button}, {"pressed", state == WL_POINTER_BUTTON_STATE_PRESSED}}});
}

void Pointer::onAxis(uint32_t /*time*/, uint32_t axis, wl_fixed_t distance) {
  events_.push_back({"scroll",
                     {{"seat", seat_},
                      {"vertical", axis == WL_POINTER_AXIS_VERTICAL_SCROLL},
                      {"distance", wl_fixed_to_double(distance)}}});
}

}  // namespace saver::wayland
