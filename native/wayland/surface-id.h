#pragma once

#include <wayland-client.h>

#include <cstdint>

namespace saver::wayland {

// What a Surface keeps as its wl_surface's user data, so that input can say where it landed.
struct SurfaceId {
  // Zero for a surface that has since been destroyed, which libwayland hands to listeners as null.
  static uint32_t of(wl_surface* surface) {
    const void* data = surface == nullptr ? nullptr : wl_surface_get_user_data(surface);
    return data == nullptr ? 0 : static_cast<const SurfaceId*>(data)->id;
  }

  uint32_t id;
};

}  // namespace saver::wayland
