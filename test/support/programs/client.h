// The connection and main loop of a test program that is a Wayland client.
#pragma once

#include <poll.h>
#include <wayland-client.h>

#include "scripted.h"

struct wanted_global {
  const struct wl_interface* interface;
  void* proxy;
};

static void on_global(void* data, struct wl_registry* registry, uint32_t name, const char* interface,
                      uint32_t version) {
  struct wanted_global* wanted = data;
  if (!wanted->proxy && strcmp(interface, wanted->interface->name) == 0) {
    wanted->proxy = wl_registry_bind(registry, name, wanted->interface, 1);
  }
}

static void* bind_global(struct wl_display* display, const struct wl_interface* interface) {
  static const struct wl_registry_listener listener = {.global = on_global};
  struct wanted_global wanted = {interface, NULL};
  struct wl_registry* registry = wl_display_get_registry(display);
  wl_registry_add_listener(registry, &listener, &wanted);
  wl_display_roundtrip(display);
  wl_registry_destroy(registry);
  if (!wanted.proxy) fail("the compositor lacks", interface->name);
  return wanted.proxy;
}

static struct wl_display* connect_display(void) {
  open_pipes();
  struct wl_display* display = wl_display_connect(NULL);
  if (!display) fail("cannot connect", "check WAYLAND_DISPLAY");
  return display;
}

// "ok" follows a round trip: the compositor has acted, and its earlier events have been printed.
static _Noreturn void serve(struct wl_display* display, void (*run_command)(const char* command)) {
  struct pollfd sources[] = {{wl_display_get_fd(display), POLLIN, 0}, {fileno(stdin), POLLIN, 0}};
  for (;;) {
    wl_display_flush(display);
    if (poll(sources, 2, -1) < 0) continue;
    if (sources[0].revents && wl_display_dispatch(display) < 0) exit(1);
    if (!sources[1].revents) continue;
    const char* command = next_command();
    if (strcmp(command, "sync") != 0) {
      run_command(command);
    }
    if (wl_display_roundtrip(display) < 0) exit(1);
    puts("ok");
  }
}
