#pragma once

#include <string>

#include "wayland/surface.h"

namespace saver::wayland {

// A desktop window.
class Window : public Role {
 public:
  Window(Surface& surface, const std::string& appId, int minWidth, int minHeight);

  void acknowledge(uint32_t serial) override { xdg_surface_ack_configure(xdgSurface_.get(), serial); }
  void setTitle(const std::string& title) { xdg_toplevel_set_title(toplevel_.get(), title.c_str()); }
  // With no output, the compositor picks one.
  void setFullscreen(bool fullscreen, wl_output* output = nullptr);

 private:
  void onToplevelConfigure(int32_t width, int32_t height, wl_array* states);
  void onConfigure(uint32_t serial);
  void onClose();

  Surface& surface_;
  Owned<xdg_surface> xdgSurface_;
  Owned<xdg_toplevel> toplevel_;
  Owned<zxdg_toplevel_decoration_v1> decoration_;
  int32_t width_ = 0;
  int32_t height_ = 0;
};

}  // namespace saver::wayland
