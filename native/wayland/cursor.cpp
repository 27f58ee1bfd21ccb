#include "wayland/cursor.h"

#include <cstdlib>

namespace saver::wayland {
namespace {

int preferredSize() {
  const char* setting = std::getenv("XCURSOR_SIZE");
  const long size = setting == nullptr ? 0 : std::strtol(setting, nullptr, 10);
  return size > 0 && size <= 256 ? static_cast<int>(size) : 24;
}

}  // namespace

Cursor::Cursor(wl_compositor* compositor, wl_shm* shm, int scale)
    : scale_(scale),
      theme_(wl_cursor_theme_load(std::getenv("XCURSOR_THEME"), preferredSize() * scale, shm)),
      surface_(wl_compositor_create_surface(compositor)) {}

void Cursor::show(wl_pointer* pointer, uint32_t enterSerial) const {
  if (!theme_) return;
  wl_cursor* arrow = wl_cursor_theme_get_cursor(theme_.get(), "default");
  if (arrow == nullptr) arrow = wl_cursor_theme_get_cursor(theme_.get(), "left_ptr");
  if (arrow == nullptr) return;

  wl_cursor_image* image = arrow->images[0];
  // A buffer whose size the scale does not divide is a protocol error.
  const int scale = image->width % scale_ == 0 && image->height % scale_ == 0 ? scale_ : 1;
  wl_pointer_set_cursor(pointer, enterSerial, surface_.get(), static_cast<int>(image->hotspot_x) / scale,
                        static_cast<int>(image->hotspot_y) / scale);
  wl_surface_set_buffer_scale(surface_.get(), scale);
  wl_surface_attach(surface_.get(), wl_cursor_image_get_buffer(image), 0, 0);
  wl_surface_damage(surface_.get(), 0, 0, INT32_MAX, INT32_MAX);
  wl_surface_commit(surface_.get());
}

}  // namespace saver::wayland
