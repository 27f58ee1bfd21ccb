// The fixture compositor's two capture protocols. Its picture is two pixels, as a column or a row.
#pragma once

#include <wayland-server.h>

#include "ext-image-copy-capture-v1-server.h"
#include "scripted.h"
#include "wlr-screencopy-unstable-v1-server.h"

enum { SCREENCOPY_STRIDE = 12, UNREADABLE_FORMAT = WL_SHM_FORMAT_YUYV };

static struct {
  uint32_t format, flags, pixels[2];
  int width, height;
  // What ext-image-copy-capture reports.
  uint32_t transform;
  // As on Hyprland 0.57, screencopy of the whole output then has the shape from before a quarter turn.
  bool has_turned;
  struct wl_resource* attached;
} picture = {.format = WL_SHM_FORMAT_XRGB8888, .width = 1, .height = 2};

static void copy_picture(struct wl_resource* into) {
  struct wl_shm_buffer* buffer = wl_shm_buffer_get(into);
  const int step = picture.width == 1 ? wl_shm_buffer_get_stride(buffer) : 4;
  char* bytes = wl_shm_buffer_get_data(buffer);
  for (int i = 0; i < 2; i++) memcpy(bytes + i * step, &picture.pixels[i], step < 4 ? step : 4);
}

static void on_capture_request(const char* name, struct wl_resource* target, struct wl_resource* made,
                               union wl_argument* args) {
  if (strcmp(name, "capture_output_region") == 0)
    printf("region %d,%d %dx%d\n", args[3].i, args[4].i, args[5].i, args[6].i);
  if (strcmp(name, "capture_output") == 0 && picture.has_turned) {
    zwlr_screencopy_frame_v1_send_buffer(made, picture.format, picture.height, picture.width,
                                         SCREENCOPY_STRIDE);
  } else if (strcmp(name, "capture_output") == 0 || strcmp(name, "capture_output_region") == 0) {
    zwlr_screencopy_frame_v1_send_buffer(made, picture.format, picture.width, picture.height,
                                         SCREENCOPY_STRIDE);
  } else if (strcmp(name, "copy") == 0) {
    copy_picture((struct wl_resource*)args[0].o);
    zwlr_screencopy_frame_v1_send_flags(target, picture.flags);
    zwlr_screencopy_frame_v1_send_ready(target, 0, 0, 0);
    puts("captured screencopy");
  } else if (strcmp(name, "create_session") == 0) {
    ext_image_copy_capture_session_v1_send_shm_format(made, UNREADABLE_FORMAT);
    ext_image_copy_capture_session_v1_send_shm_format(made, picture.format);
    ext_image_copy_capture_session_v1_send_buffer_size(made, picture.width, picture.height);
    ext_image_copy_capture_session_v1_send_done(made);
  } else if (strcmp(name, "attach_buffer") == 0) {
    picture.attached = (struct wl_resource*)args[0].o;
  } else if (strcmp(name, "capture") == 0 && picture.flags != 0) {
    // This protocol has no way to say that rows come from the bottom up.
    ext_image_copy_capture_frame_v1_send_failed(target, 0);
  } else if (strcmp(name, "capture") == 0) {
    copy_picture(picture.attached);
    ext_image_copy_capture_frame_v1_send_transform(target, picture.transform);
    ext_image_copy_capture_frame_v1_send_ready(target);
    puts("captured image-copy");
  }
}

static bool run_capture_command(struct wl_display* display, const char* command) {
  if (sscanf(command, "picture %x %x %x %x", &picture.format, &picture.flags, &picture.pixels[0],
             &picture.pixels[1]) == 4) {
    wl_display_add_shm_format(display, picture.format);
    return true;
  }
  if (strcmp(command, "turned-since-capture") == 0) return picture.has_turned = true;
  return sscanf(command, "picture-layout %dx%d %u", &picture.width, &picture.height, &picture.transform) == 3;
}
