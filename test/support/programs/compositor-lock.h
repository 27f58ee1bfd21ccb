// The fixture compositor's lock, which follows Hyprland's: who is told of it, what shows above it, and what a
// client hears of input that goes to the locker.
#pragma once

#include <wayland-server.h>

#include "ext-idle-notify-v1-server.h"
#include "hyprland-lock-notify-v1-server.h"
#include "presentation-time-server.h"
#include "relative-pointer-unstable-v1-server.h"
#include "scripted.h"

static bool is_locked, has_lock_rule, are_keys_held;
// 0 is a refresh rate that varies.
static uint32_t refresh_ns;
static struct wl_list lock_watchers, idle_watchers, relative_pointers;

static void init_lock(void) {
  wl_list_init(&lock_watchers);
  wl_list_init(&idle_watchers);
  wl_list_init(&relative_pointers);
}

static void send_activity(bool is_mouse);

static void on_lock_request(const char* name, struct wl_resource* made, union wl_argument* args) {
  if (strcmp(name, "get_lock_notification") == 0) {
    wl_list_insert(&lock_watchers, wl_resource_get_link(made));
    if (is_locked) hyprland_lock_notification_v1_send_locked(made);
  } else if (strcmp(name, "get_input_idle_notification") == 0) {
    // With a timeout of 0, it stays idle for ever.
    if (args[1].u > 0) wl_list_insert(&idle_watchers, wl_resource_get_link(made));
    ext_idle_notification_v1_send_idled(made);
    if (are_keys_held) send_activity(false);
  } else if (strcmp(name, "get_relative_pointer") == 0) {
    wl_list_insert(&relative_pointers, wl_resource_get_link(made));
  }
}

// A layer that is not drawn gets no feedback at all.
static void answer_feedback(struct wl_resource* feedback, const char* layer) {
  if (is_locked && !(has_lock_rule && strcmp(layer, "saver-lock") == 0)) return;
  uint64_t time = 1000000ULL * now_ms();
  if (refresh_ns > 0) time -= time % refresh_ns;
  wp_presentation_feedback_send_presented(feedback, 0, time / 1000000000, time % 1000000000, refresh_ns, 0, 0,
                                          0);
  wl_resource_destroy(feedback);
}

// One burst of input. A mouse that moves less than a pixel sends no wl_pointer.motion.
static void send_activity(bool is_mouse) {
  struct wl_resource* each;
  wl_resource_for_each(each, &relative_pointers) {
    if (is_mouse) zwp_relative_pointer_v1_send_relative_motion(each, 0, 0, 1, 1, 1, 1);
  }
  wl_resource_for_each(each, &idle_watchers) {
    ext_idle_notification_v1_send_resumed(each);
    ext_idle_notification_v1_send_idled(each);
  }
}

static void set_locked(bool locked) {
  is_locked = locked;
  struct wl_resource* each;
  wl_resource_for_each(each, &lock_watchers) {
    (locked ? hyprland_lock_notification_v1_send_locked : hyprland_lock_notification_v1_send_unlocked)(each);
  }
}

static bool run_lock_command(const char* command) {
  double hertz;
  if (sscanf(command, "refresh %lf", &hertz) == 1) {
    refresh_ns = 1e9 / hertz;
  } else if (strcmp(command, "hold-keys") == 0) {
    are_keys_held = true;
  } else if (strcmp(command, "lock") == 0 || strcmp(command, "unlock") == 0) {
    set_locked(*command == 'l');
  } else if (strcmp(command, "add-lock-rule") == 0) {
    has_lock_rule = true;
  } else if (strcmp(command, "key-for-locker") == 0 || strcmp(command, "jitter") == 0) {
    send_activity(*command == 'j');
  } else {
    return false;
  }
  return true;
}
