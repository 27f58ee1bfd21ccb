#include "wayland/output.h"

namespace saver::wayland {

Output::Output(wl_output* output, uint32_t id, Events& events)
    : output_(output), id_(id), events_(events), name_("output-" + std::to_string(id)) {
  static constexpr wl_output_listener kListener{
      .geometry = Listener<&Output::onGeometry>::call,
      .mode = Listener<&Output::onMode>::call,
      .done = Listener<&Output::onDone>::call,
      .scale = Listener<&Output::onScale>::call,
      .name = Listener<&Output::onName>::call,
      .description = Listener<&Output::onDescription>::call,
  };
  wl_output_add_listener(output, &kListener, this);
}

void Output::watchLayout(zxdg_output_manager_v1* manager) {
  if (manager == nullptr) return;
  // From version 3 on, wl_output's `done` follows these.
  static constexpr zxdg_output_v1_listener kListener{
      .logical_position = Listener<&Output::onPosition>::call,
      .logical_size = Listener<&Output::onLogicalSize>::call,
      .done = kIgnore,
      .name = kIgnore,
      .description = kIgnore,
  };
  layout_.reset(zxdg_output_manager_v1_get_xdg_output(manager, get()));
  zxdg_output_v1_add_listener(layout_.get(), &kListener, this);
}

void Output::onPosition(int32_t x, int32_t y) {
  x_ = x;
  y_ = y;
}

void Output::onGeometry(int32_t /*x*/, int32_t /*y*/, int32_t /*widthMm*/, int32_t /*heightMm*/,
                        int32_t /*subpixel*/, const char* make, const char* model, int32_t transform) {
  makeAndModel_ = std::string(make) + " " + model;
  transform_ = transform;
}

void Output::onMode(uint32_t flags, int32_t width, int32_t height, int32_t refresh) {
  if ((flags & WL_OUTPUT_MODE_CURRENT) == 0) return;
  mode_ = {width, height};
  refreshRate_ = refresh / 1000.0;
}

void Output::onDone() {
  events_.push_back({"output",
                     {{"output", id_},
                      {"name", name_},
                      {"description", description_.empty() ? makeAndModel_ : description_},
                      {"scale", scale_},
                      {"refreshRate", refreshRate_},
                      {"x", x_},
                      {"y", y_},
                      {"width", logicalSize_.width},
                      {"height", logicalSize_.height}}});
}

}  // namespace saver::wayland
