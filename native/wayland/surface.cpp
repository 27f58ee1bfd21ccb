#include "wayland/surface.h"

#include <stdexcept>

#include "wayland/shared-memory.h"

namespace saver::wayland {

Surface::Surface(std::shared_ptr<Connection> connection)
    : SurfaceId{connection->newSurfaceId()},
      connection_(std::move(connection)),
      surface_(wl_compositor_create_surface(connection_->globals().compositor.get())),
      feedback_(*connection_, get(), id) {
  static constexpr wl_surface_listener kListener{
      .enter = [](void* data, wl_surface*, wl_output* output) { onOutput(data, output, true); },
      .leave = [](void* data, wl_surface*, wl_output* output) { onOutput(data, output, false); },
  };
  wl_surface_add_listener(get(), &kListener, static_cast<SurfaceId*>(this));

  const Globals& globals = connection_->globals();
  if (!globals.viewporter) return;
  viewport_.reset(wp_viewporter_get_viewport(globals.viewporter.get(), get()));
  if (!globals.fractionalScale) return;
  static constexpr wp_fractional_scale_v1_listener kScaleListener{
      .preferred_scale = Listener<&Surface::onPreferredScale>::call,
  };
  fractionalScale_.reset(
      wp_fractional_scale_manager_v1_get_fractional_scale(globals.fractionalScale.get(), get()));
  wp_fractional_scale_v1_add_listener(fractionalScale_.get(), &kScaleListener, this);
}

Surface::~Surface() {
  const auto lock = connection_->lock();
  withdraw();
  viewport_.reset();
  eglWindow_.reset();
  surface_.reset();
}

void Surface::assume(std::unique_ptr<Role> role) {
  role_ = std::move(role);
  wl_surface_commit(get());
}

void Surface::withdraw() {
  role_.reset();
  feedback_.cancel();
  fractionalScale_.reset();
}

void Surface::setSize(int width, int height, int scale) {
  if (viewport_) return wp_viewport_set_destination(viewport_.get(), width, height);
  wl_surface_set_buffer_scale(get(), scale);
}

Surface::Region Surface::emptyRegion() const {
  return Region(wl_compositor_create_region(connection_->globals().compositor.get()));
}

void Surface::setOpaque(bool opaque) {
  if (!opaque) return wl_surface_set_opaque_region(get(), nullptr);
  const Region everything = emptyRegion();
  wl_region_add(everything.get(), 0, 0, INT32_MAX, INT32_MAX);
  wl_surface_set_opaque_region(get(), everything.get());
}

void Surface::refuseInput() { wl_surface_set_input_region(get(), emptyRegion().get()); }

void Surface::fillBlack(uint8_t alpha, uint32_t width, uint32_t height) {
  if (belongsToEgl_) throw std::logic_error("GL draws on this surface");
  wl_shm* shm = connection_->globals().shm.get();
  if (shm == nullptr) throw std::runtime_error("the compositor has no wl_shm");
  const SharedMemory memory(size_t{4} * width * height);
  const auto bytes = memory.bytes();
  for (size_t at = 3; alpha > 0 && at < bytes.size(); at += 4) bytes[at] = alpha;
  Owned<wl_buffer> buffer = memory.buffer(shm, WL_SHM_FORMAT_ARGB8888, width, height, 4 * width);
  wl_surface_attach(get(), buffer.get(), 0, 0);
  wl_surface_damage(get(), 0, 0, INT32_MAX, INT32_MAX);
  wl_surface_commit(get());
  black_ = std::move(buffer);
}

void* Surface::sized(int width, int height) {
  belongsToEgl_ = true;
  if (eglWindow_) {
    wl_egl_window_resize(eglWindow_.get(), width, height, 0, 0);
  } else {
    eglWindow_.reset(wl_egl_window_create(get(), width, height));
    if (!eglWindow_) throw std::runtime_error("cannot create an EGL window");
  }
  return eglWindow_.get();
}

void Surface::onOutput(void* data, wl_output* output, bool entered) {
  // Null for an output that has been released.
  if (output == nullptr) return;
  const auto* self = static_cast<Surface*>(static_cast<SurfaceId*>(data));
  const uint32_t outputId = static_cast<Output*>(wl_output_get_user_data(output))->id();
  self->connection_->events().push_back(
      {"surface-output", {{"surface", self->id}, {"output", outputId}, {"entered", entered}}});
}

void Surface::onPreferredScale(uint32_t in120ths) {
  connection_->events().push_back({"scale", {{"surface", id}, {"scale", in120ths / 120.0}}});
}

}  // namespace saver::wayland
