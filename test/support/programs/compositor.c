// usage: compositor SCALE TRANSFORM desktop|locker [GLOBAL_TO_LEAVE_OUT...]
// A compositor for what sway cannot do. It has one 320x180 output and no viewporter, shows nothing, and sends
// only the input that it is told to. Like Hyprland, it answers every frame callback, even of a surface that
// is covered or locked, and tells a new client at once of a lock. Like Smithay, it disconnects a client that
// commits after its layer has gone. As a locker, it keeps to swaylock-plugin's rules, and has a viewporter.
// On command, it gives the keyboard out as niri and COSMIC do, and closes new layers as river does.
#include <wayland-server.h>

#include "compositor-capture.h"
#include "compositor-lock.h"
#include "keymap.h"
#include "viewporter-server.h"
#include "wlr-layer-shell-unstable-v1-server.h"
#include "xdg-output-unstable-v1-server.h"
#include "xdg-shell-server.h"

enum { WIDTH = 320, HEIGHT = 180, MOST_OUTPUTS = 8 };

// The user data of a wl_surface, and of its role.
struct surface {
  struct wl_resource *resource, *layer, *window, *buffer, *feedback, *output;
  char name[64];
  bool is_configured, is_first_on_output, has_lost_layer, refuses_input;
  bool is_mapped, is_closed, wants_keyboard;
  int scale;
  // What it has asked for. With 0, it fills its output.
  int width, height;
  // The last that was configured, the last that was acknowledged, and the viewport's.
  int configured_width, acknowledged_width, viewport_width;
  struct wl_list link;
};

static struct wl_display* display;
static int output_scale, output_transform;
static bool is_locker, closes_new_layers, focuses_new_layers, is_powered_off;
static struct wl_list layers;

// Commands go to the newest of each.
static struct wl_resource *output, *pointer, *keyboard, *touch;
static struct surface* focus;
// The newest resource of each output. FAKE-1 is first.
static struct wl_resource* outputs[MOST_OUTPUTS];
static int output_count;

static uint32_t serial(void) { return wl_display_next_serial(display); }

static void forget(struct wl_resource* resource) {
  struct surface* surface = wl_resource_get_user_data(resource);
  if (surface && resource == surface->layer) {
    puts("layer destroyed");
    surface->layer = NULL;
    wl_list_remove(&surface->link);
    surface->has_lost_layer = true;
  }
  if (focus && resource == focus->resource) focus = NULL;
  wl_list_remove(wl_resource_get_link(resource));
  struct wl_resource** kept[] = {&output, &pointer, &keyboard, &touch};
  for (size_t i = 0; i < sizeof kept / sizeof *kept; i++) {
    if (*kept[i] == resource) *kept[i] = NULL;
  }
}

static void print_frame(const struct surface* surface) {
  struct wl_shm_buffer* pixels = wl_shm_buffer_get(surface->buffer);
  int width = wl_shm_buffer_get_width(pixels), height = wl_shm_buffer_get_height(pixels);
  const char* rows = wl_shm_buffer_get_data(pixels);
  const uint32_t* middle = (const uint32_t*)(rows + height / 2 * wl_shm_buffer_get_stride(pixels));
  printf("frame %dx%d@%d %08x %s\n", width, height, surface->scale, middle[width / 2], surface->name);
}

static void configure_layer(struct surface* surface, int width) {
  surface->configured_width = width;
  zwlr_layer_surface_v1_send_configure(surface->layer, serial(), width,
                                       surface->height ?: HEIGHT / output_scale);
}

static void configure(struct surface* surface) {
  surface->is_configured = true;
  if (!focus || !surface->refuses_input) focus = surface;
  if (surface->window) return xdg_surface_send_configure(surface->window, serial());
  if (output && wl_resource_get_client(output) == wl_resource_get_client(surface->resource)) {
    wl_surface_send_enter(surface->resource, output);
  }
  configure_layer(surface, surface->width ?: WIDTH / output_scale);
}

static void give_keyboard(const struct surface* surface) {
  wl_keyboard_send_enter(keyboard, serial(), surface->resource, &(struct wl_array){0});
}

static void commit(struct surface* surface) {
  if (surface->has_lost_layer) return wl_resource_post_error(surface->resource, 0, "its layer has gone");
  if (surface->is_closed) return;
  if (!surface->is_configured && (surface->layer || surface->window)) configure(surface);
  if (!surface->buffer && is_locker && surface->acknowledged_width > 0) {
    printf("stretched to %d\n", surface->viewport_width);
  }
  if (!surface->buffer) return;
  if (is_locker && surface->viewport_width != surface->acknowledged_width) {
    return wl_resource_post_error(surface->resource, 0, "its size is not the one acknowledged");
  }
  // swaylock-plugin dies of this only if the output has changed size since it appeared.
  if (is_locker && surface->is_first_on_output) {
    return wl_resource_post_error(surface->resource, 0, "an output's first surface gets a stale configure");
  }
  if (surface->is_configured) print_frame(surface);
  if (!surface->is_mapped && surface->wants_keyboard && focuses_new_layers) give_keyboard(surface);
  surface->is_mapped = true;
  if (surface->feedback) answer_feedback(surface->feedback, surface->name);
  surface->feedback = NULL;
  wl_buffer_send_release(surface->buffer);
  surface->buffer = NULL;
}

static void on_surface_request(const char* name, struct surface* surface, union wl_argument* args) {
  if (strcmp(name, "set_buffer_scale") == 0) surface->scale = args[0].i;
  if (strcmp(name, "set_input_region") == 0) surface->refuses_input = true;
  if (strcmp(name, "set_layer") == 0) printf("layer %u %s\n", args[0].u, surface->name);
  if (strcmp(name, "ack_configure") == 0) surface->acknowledged_width = surface->configured_width;
  if (strcmp(name, "set_destination") == 0) surface->viewport_width = args[0].i;
  if (strcmp(name, "set_size") == 0) surface->width = args[0].u, surface->height = args[1].u;
  if (strcmp(name, "set_keyboard_interactivity") == 0 && (surface->wants_keyboard = args[0].u))
    printf("keyboard for %s\n", surface->name);
  if (strcmp(name, "attach") == 0 && is_locker && !args[0].o)
    wl_resource_post_error(surface->resource, 0, "unmapped");
  if (strcmp(name, "attach") == 0) surface->buffer = (struct wl_resource*)args[0].o;
  if (strcmp(name, "commit") == 0) commit(surface);
}

static void add_layer(struct surface* surface, struct wl_resource* layer, union wl_argument* args) {
  struct surface* other;
  wl_list_for_each(other, &layers, link) {
    if (is_locker && other->output == (struct wl_resource*)args[2].o) {
      wl_resource_post_error(layer, 0, "that output has a surface already");
    }
  }
  static struct wl_resource* last_output;
  surface->is_first_on_output = last_output != (struct wl_resource*)args[2].o;
  last_output = (struct wl_resource*)args[2].o;
  wl_list_insert(&layers, &surface->link);
  surface->layer = layer;
  surface->output = (struct wl_resource*)args[2].o;
  wl_resource_set_user_data(layer, surface);
  snprintf(surface->name, sizeof surface->name, "%s", args[4].s);
  printf("layer %u %s\n", args[3].u, surface->name);
  if ((surface->is_closed = closes_new_layers)) zwlr_layer_surface_v1_send_closed(layer);
}

static struct surface* surface_of(union wl_argument argument) {
  return wl_resource_get_user_data((struct wl_resource*)argument.o);
}

static void send_keymap(void) {
  uint32_t bytes;
  int file = keymap_file(keymap_named("us"), &bytes);
  wl_keyboard_send_keymap(keyboard, WL_KEYBOARD_KEYMAP_FORMAT_XKB_V1, file, bytes);
  close(file);
}

static int on_request(const void* unused, void* target, uint32_t opcode, const struct wl_message* message,
                      union wl_argument* args);

static struct wl_resource* create(struct wl_client* client, const struct wl_interface* interface, int version,
                                  uint32_t id) {
  struct wl_resource* resource = wl_resource_create(client, interface, version, id);
  wl_resource_set_dispatcher(resource, on_request, NULL, NULL, forget);
  wl_list_init(wl_resource_get_link(resource));
  return resource;
}

// One dispatcher serves every object. A request's new object comes first, but for `feedback`.
static int on_request(const void* unused, void* target, uint32_t opcode, const struct wl_message* message,
                      union wl_argument* args) {
  const char* name = message->name;
  struct wl_resource* made = NULL;
  if (strchr(message->signature, 'n')) {
    const int place = strcmp(name, "feedback") == 0;
    made = create(wl_resource_get_client(target), message->types[place], wl_resource_get_version(target),
                  args[place].n);
  }

  if (strcmp(name, "destroy") == 0 || strcmp(name, "release") == 0) {
    wl_resource_destroy(target);
  } else if (strcmp(name, "get_pointer") == 0) {
    pointer = made;
  } else if (strcmp(name, "get_touch") == 0) {
    touch = made;
  } else if (strcmp(name, "get_keyboard") == 0) {
    keyboard = made;
    send_keymap();
  } else if (strcmp(name, "create_surface") == 0) {
    struct surface* surface = malloc(sizeof *surface);
    *surface = (struct surface){.resource = made, .scale = 1, .name = "window"};
    wl_resource_set_user_data(made, surface);
  } else if (strcmp(name, "get_layer_surface") == 0) {
    add_layer(surface_of(args[1]), made, args);
  } else if (strcmp(name, "get_xdg_surface") == 0) {
    surface_of(args[1])->window = made;
  } else if (strcmp(name, "get_xdg_output") == 0) {
    const bool is_sideways = output_transform % 2 == 1;
    zxdg_output_v1_send_logical_size(made, (is_sideways ? HEIGHT : WIDTH) / output_scale,
                                     (is_sideways ? WIDTH : HEIGHT) / output_scale);
    wl_output_send_done((struct wl_resource*)args[1].o);
  } else if (strcmp(name, "get_viewport") == 0) {
    wl_resource_set_user_data(made, surface_of(args[1]));
  } else if (strcmp(name, "feedback") == 0) {
    surface_of(args[0])->feedback = made;
  } else if (strcmp(name, "set_cursor") == 0) {
    puts(args[1].o ? "cursor shown" : "cursor hidden");
  } else if (strcmp(name, "frame") == 0) {
    if (!is_powered_off) wl_callback_send_done(made, now_ms());
    wl_resource_destroy(made);
  } else if (wl_resource_get_user_data(target)) {
    on_surface_request(name, wl_resource_get_user_data(target), args);
  } else {
    on_capture_request(name, target, made, args);
    on_lock_request(name, made, args);
  }
  return 0;
}

static void bind_output(struct wl_client* client, void* data, uint32_t version, uint32_t id) {
  struct wl_resource** place = data;
  output = *place = create(client, &wl_output_interface, version, id);
  char name[32];
  snprintf(name, sizeof name, "FAKE-%d", (int)(place - outputs) + 1);
  wl_output_send_geometry(output, 0, 0, 0, 0, 0, "saver", "fixture", output_transform);
  wl_output_send_mode(output, WL_OUTPUT_MODE_CURRENT, WIDTH, HEIGHT, 60000);
  wl_output_send_scale(output, output_scale);
  if (version >= WL_OUTPUT_NAME_SINCE_VERSION) wl_output_send_name(output, name);
  wl_output_send_done(output);
}

static void plug(void) {
  if (output_count == MOST_OUTPUTS) fail("cannot plug", "there are too many outputs");
  wl_global_create(display, &wl_output_interface, 4, &outputs[output_count++], bind_output);
}

static void on_bind(struct wl_client* client, void* interface, uint32_t version, uint32_t id) {
  struct wl_resource* resource = create(client, interface, version, id);
  if (interface == &wl_seat_interface) {
    wl_seat_send_capabilities(
        resource, WL_SEAT_CAPABILITY_POINTER | WL_SEAT_CAPABILITY_KEYBOARD | WL_SEAT_CAPABILITY_TOUCH);
  }
}

static void offer(const struct wl_interface* interface, int version, char** left_out) {
  for (; *left_out; left_out++) {
    if (strcmp(*left_out, interface->name) == 0) return;
  }
  wl_global_create(display, interface, version, (void*)interface, on_bind);
}

// Only a mapped layer on the active output can have the keyboard.
static void press_key_on(const struct wl_resource* active) {
  struct surface* surface;
  wl_list_for_each(surface, &layers, link) {
    if (surface->output != active || !surface->is_mapped || !surface->wants_keyboard) continue;
    give_keyboard(surface);
    wl_keyboard_send_key(keyboard, serial(), now_ms(), 30, WL_KEYBOARD_KEY_STATE_PRESSED);
    wl_keyboard_send_key(keyboard, serial(), now_ms(), 30, WL_KEYBOARD_KEY_STATE_RELEASED);
    return;
  }
  puts("key for a window");
}

static void become_river(void) {
  static const struct wl_interface layer_shell = {.name = "river_layer_shell_v1", .version = 1};
  offer(&layer_shell, 1, (char*[]){NULL});
  closes_new_layers = true;
}

static void become_kwin(void) {
  static const struct wl_interface shell = {.name = "org_kde_plasma_shell", .version = 1};
  offer(&shell, 1, (char*[]){NULL});
}

static void run_command(const char* command) {
  double x, y;
  if (strcmp(command, "sync") == 0 || run_capture_command(display, command) || run_lock_command(command))
    return;
  if (strcmp(command, "plug") == 0) return plug();
  if (sscanf(command, "key-on FAKE-%lf", &x) == 1) return press_key_on(outputs[(int)x - 1]);
  if (sscanf(command, "focus-new-layers %lf", &x) == 1) return (void)(focuses_new_layers = x);
  if (strcmp(command, "power-off") == 0) return (void)(is_powered_off = true);
  if (strcmp(command, "become-kwin") == 0) return become_kwin();
  if (strcmp(command, "become-river") == 0) return become_river();
  if (strcmp(command, "start-window-manager") == 0) return (void)(closes_new_layers = false);
  if (!focus) fail("there is no surface for", command);
  struct wl_resource *surface = focus->resource, *layer = focus->layer;

  if (pointer && sscanf(command, "enter %lf %lf", &x, &y) == 2) {
    wl_pointer_send_enter(pointer, serial(), surface, wl_fixed_from_double(x), wl_fixed_from_double(y));
    wl_pointer_send_frame(pointer);
  } else if (pointer && sscanf(command, "motion %lf %lf", &x, &y) == 2) {
    wl_pointer_send_motion(pointer, now_ms(), wl_fixed_from_double(x), wl_fixed_from_double(y));
    wl_pointer_send_frame(pointer);
  } else if (pointer && strcmp(command, "leave") == 0) {
    wl_pointer_send_leave(pointer, serial(), surface);
    wl_pointer_send_frame(pointer);
  } else if (touch && strcmp(command, "tap") == 0) {
    wl_touch_send_down(touch, serial(), now_ms(), surface, 0, wl_fixed_from_int(9), wl_fixed_from_int(9));
    wl_touch_send_frame(touch);
    wl_touch_send_up(touch, serial(), now_ms(), 0);
    wl_touch_send_frame(touch);
  } else if (keyboard && sscanf(command, "key %lf", &x) == 1) {
    wl_keyboard_send_key(keyboard, serial(), now_ms(), 30, x);
  } else if (keyboard && strcmp(command, "focus") == 0) {
    give_keyboard(focus);
  } else if (keyboard && strcmp(command, "blur") == 0) {
    wl_keyboard_send_leave(keyboard, serial(), surface);
  } else if (layer && sscanf(command, "resize %lf", &x) == 1) {
    configure_layer(focus, x);
  } else if (layer && strcmp(command, "close") == 0) {
    zwlr_layer_surface_v1_send_closed(layer);
  } else {
    fail("unknown command, or the client has no object for it", command);
  }
}

static int on_command(int file, uint32_t mask, void* data) {
  run_command(next_command());
  wl_display_flush_clients(display);
  puts("ok");
  return 0;
}

int main(int count, char** args) {
  if (count < 4) fail("usage", "compositor SCALE TRANSFORM desktop|locker [GLOBAL_TO_LEAVE_OUT...]");
  open_pipes();
  output_scale = atoi(args[1]);
  output_transform = atoi(args[2]);
  is_locker = strcmp(args[3], "locker") == 0;
  wl_list_init(&layers);
  init_lock();
  display = wl_display_create();
  if (wl_display_add_socket(display, NULL) != 0) fail("cannot listen", "check XDG_RUNTIME_DIR");
  wl_display_init_shm(display);
  char** left_out = args + 4;
  offer(&wl_compositor_interface, 4, left_out);
  plug();
  offer(&zwlr_layer_shell_v1_interface, 3, left_out);
  if (is_locker) {
    offer(&wp_viewporter_interface, 1, left_out);
  } else {
    offer(&wl_seat_interface, 7, left_out);
    offer(&xdg_wm_base_interface, 2, left_out);
    offer(&zxdg_output_manager_v1_interface, 3, left_out);
    offer(&zwlr_screencopy_manager_v1_interface, 1, left_out);
    offer(&ext_image_copy_capture_manager_v1_interface, 1, left_out);
    offer(&ext_output_image_capture_source_manager_v1_interface, 1, left_out);
    offer(&hyprland_lock_notifier_v1_interface, 1, left_out);
    offer(&ext_idle_notifier_v1_interface, 2, left_out);
    offer(&zwp_relative_pointer_manager_v1_interface, 1, left_out);
    offer(&wp_presentation_interface, 1, left_out);
  }
  wl_event_loop_add_fd(wl_display_get_event_loop(display), fileno(stdin), WL_EVENT_READABLE, on_command,
                       NULL);
  wl_display_run(display);
}
