#pragma once

#include "wayland/owned.h"

namespace saver::wayland {

// The arrow of the user's cursor theme.
class Cursor {
 public:
  Cursor(wl_compositor* compositor, wl_shm* shm, int scale);

  int scale() const { return scale_; }
  void show(wl_pointer* pointer, uint32_t enterSerial) const;

 private:
  int scale_;
  Owned<wl_cursor_theme> theme_;
  Owned<wl_surface> surface_;
};

}  // namespace saver::wayland
