#include "wayland/window.h"

#include <stdexcept>

namespace saver::wayland {

Window::Window(Surface& surface, const std::string& appId, int minWidth, int minHeight) : surface_(surface) {
  const Globals& globals = surface.connection().globals();
  if (!globals.windowManager) throw std::runtime_error("the compositor has no xdg_wm_base");

  static constexpr xdg_surface_listener kSurfaceListener{.configure = Listener<&Window::onConfigure>::call};
  xdgSurface_.reset(xdg_wm_base_get_xdg_surface(globals.windowManager.get(), surface.get()));
  xdg_surface_add_listener(xdgSurface_.get(), &kSurfaceListener, this);

  static constexpr xdg_toplevel_listener kToplevelListener{
      .configure = Listener<&Window::onToplevelConfigure>::call,
      .close = Listener<&Window::onClose>::call,
  };
  toplevel_.reset(xdg_surface_get_toplevel(xdgSurface_.get()));
  xdg_toplevel_add_listener(toplevel_.get(), &kToplevelListener, this);
  xdg_toplevel_set_app_id(toplevel_.get(), appId.c_str());
  xdg_toplevel_set_min_size(toplevel_.get(), minWidth, minHeight);

  if (!globals.decorations) return;
  decoration_.reset(
      zxdg_decoration_manager_v1_get_toplevel_decoration(globals.decorations.get(), toplevel_.get()));
  zxdg_toplevel_decoration_v1_set_mode(decoration_.get(), ZXDG_TOPLEVEL_DECORATION_V1_MODE_SERVER_SIDE);
}

void Window::setFullscreen(bool fullscreen, wl_output* output) {
  if (fullscreen) return xdg_toplevel_set_fullscreen(toplevel_.get(), output);
  xdg_toplevel_unset_fullscreen(toplevel_.get());
}

void Window::onToplevelConfigure(int32_t width, int32_t height, wl_array* /*states*/) {
  width_ = width;
  height_ = height;
}

void Window::onConfigure(uint32_t serial) {
  surface_.connection().events().push_back(
      {"configure", {{"surface", surface_.id}, {"serial", serial}, {"width", width_}, {"height", height_}}});
}

void Window::onClose() { surface_.connection().events().push_back({"closed", {{"surface", surface_.id}}}); }

}  // namespace saver::wayland
