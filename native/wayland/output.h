#pragma once

#include <string>

#include "wayland/event.h"
#include "wayland/listener.h"
#include "wayland/owned.h"

namespace saver::wayland {

// A monitor. It is announced, and again after each change, when the compositor has described all of it.
class Output {
 public:
  struct Size {
    int32_t width = 0;
    int32_t height = 0;
  };

  Output(wl_output* output, uint32_t id, Events& events);
  Output(const Output&) = delete;
  Output& operator=(const Output&) = delete;

  // Has its announcements tell where it lies in the layout. wlroots leaves that out of wl_output.
  void watchLayout(zxdg_output_manager_v1* manager);

  wl_output* get() const { return output_.get(); }
  uint32_t id() const { return id_; }
  int32_t transform() const { return transform_; }
  // In pixels, before the transform.
  Size mode() const { return mode_; }
  // It is 0 until the compositor has told it.
  Size logicalSize() const { return logicalSize_; }

 private:
  void onGeometry(int32_t x, int32_t y, int32_t widthMm, int32_t heightMm, int32_t subpixel, const char* make,
                  const char* model, int32_t transform);
  void onMode(uint32_t flags, int32_t width, int32_t height, int32_t refresh);
  void onScale(int32_t scale) { scale_ = scale; }
  void onName(const char* name) { name_ = name; }
  void onDescription(const char* description) { description_ = description; }
  void onPosition(int32_t x, int32_t y);
  void onLogicalSize(int32_t width, int32_t height) { logicalSize_ = {width, height}; }
  void onDone();

  Owned<wl_output> output_;
  Owned<zxdg_output_v1> layout_;
  uint32_t id_;
  Events& events_;
  std::string name_;
  std::string description_;
  std::string makeAndModel_;
  Size mode_;
  double refreshRate_ = 0;
  // Logical pixels.
  int32_t x_ = 0;
  int32_t y_ = 0;
  Size logicalSize_;
  int32_t scale_ = 1;
  int32_t transform_ = 0;
};

}  // namespace saver::wayland
