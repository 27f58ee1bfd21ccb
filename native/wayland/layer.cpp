#include "wayland/layer.h"

#include <stdexcept>

namespace saver::wayland {
namespace {

uint32_t levelOf(Layer::Kind kind) {
  if (kind == Layer::Kind::Background) return ZWLR_LAYER_SHELL_V1_LAYER_BACKGROUND;
  return kind == Layer::Kind::Bottom ? ZWLR_LAYER_SHELL_V1_LAYER_BOTTOM : ZWLR_LAYER_SHELL_V1_LAYER_OVERLAY;
}

}  // namespace

Layer::Layer(Surface& surface, wl_output* output, Kind kind, const std::string& scope)
    : surface_(surface), level_(levelOf(kind)) {
  zwlr_layer_shell_v1* shell = surface.connection().globals().layerShell.get();
  if (shell == nullptr) throw std::runtime_error("the compositor has no zwlr_layer_shell_v1");
  layer_.reset(zwlr_layer_shell_v1_get_layer_surface(shell, surface.get(), output, level_, scope.c_str()));

  static constexpr zwlr_layer_surface_v1_listener kListener{
      .configure = Listener<&Layer::onConfigure>::call,
      .closed = Listener<&Layer::onClosed>::call,
  };
  zwlr_layer_surface_v1_add_listener(layer_.get(), &kListener, this);
  if (kind == Kind::Keyboard) {
    zwlr_layer_surface_v1_set_anchor(layer_.get(), ZWLR_LAYER_SURFACE_V1_ANCHOR_TOP_LEFT);
    zwlr_layer_surface_v1_set_size(layer_.get(), 1, 1);
  } else {
    zwlr_layer_surface_v1_set_anchor(layer_.get(), ZWLR_LAYER_SURFACE_V1_ANCHOR_ALL);
  }
  // -1 reaches under the space that bars reserve.
  zwlr_layer_surface_v1_set_exclusive_zone(layer_.get(), -1);
  setKeyboard(kind == Kind::Overlay || kind == Kind::Keyboard);
  if (kind != Kind::Overlay && kind != Kind::PointerOverlay) surface.refuseInput();
}

void Layer::setKeyboard(bool isHeld) {
  zwlr_layer_surface_v1_set_keyboard_interactivity(
      layer_.get(), isHeld ? ZWLR_LAYER_SURFACE_V1_KEYBOARD_EXCLUSIVE : ZWLR_LAYER_SURFACE_V1_KEYBOARD_NONE);
}

void Layer::raise() {
  if (zwlr_layer_surface_v1_get_version(layer_.get()) < ZWLR_LAYER_SURFACE_V1_SET_LAYER_SINCE_VERSION) return;
  // There is no request for this, but a surface that joins a layer goes on top of it.
  for (const uint32_t level : {uint32_t{ZWLR_LAYER_SHELL_V1_LAYER_BOTTOM}, level_}) {
    zwlr_layer_surface_v1_set_layer(layer_.get(), level);
    wl_surface_commit(surface_.get());
  }
}

void Layer::onConfigure(uint32_t serial, uint32_t width, uint32_t height) {
  surface_.connection().events().push_back(
      {"configure", {{"surface", surface_.id}, {"serial", serial}, {"width", width}, {"height", height}}});
}

void Layer::onClosed() { surface_.connection().events().push_back({"closed", {{"surface", surface_.id}}}); }

}  // namespace saver::wayland
