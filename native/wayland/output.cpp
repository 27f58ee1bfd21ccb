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

void Output::onGeometry(int32_t /*x*/, int32_t /*y*/, int32_t /*widthMm*/, int32_t /*heightMm*/,
                        int32_t /*subpixel*/, const char* make, const char* model, int32_t transform) {
  makeAndModel_ = std::string(make) + " " + model;
  transform_ = transform;
}

void Output::onMode(uint32_t flags, int32_t width, int32_t height, int32_t /*refresh*/) {
  if ((flags & WL_OUTPUT_MODE_CURRENT) != 0) mode_ = {width, height};
}

void Output::onDone() {
  events_.push_back({"output",
                     {{"output", id_},
                      {"name", name_},
                      {"description", description_.empty() ? makeAndModel_ : description_},
                      {"scale", scale_}}});
}

}  // namespace saver::wayland
