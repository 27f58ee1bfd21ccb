// usage: compositor SCALE with-layer-shell|without-layer-shell
// A compositor for what sway cannot do. It has one 320x180 output and no viewporter, shows nothing,
// and sends only the input that it is told to. It answers every frame callback, even while locked.
#include <wayland-server.h>

#include "hyprland-lock-notify-v1-server.h"
#include "keymap.h"
#include "wlr-layer-shell-unstable-v1-server.h"
#include "wlr-screencopy-unstable-v1-server.h"
#include "xdg-shell-server.h"

enum { WIDTH = 320, HEIGHT = 180 };

static struct wl_display* display;
static int output_scale;

// It serves one client with one overlay or window, so it keeps only the newest object of each kind.
static struct wl_resource *output, *pointer, *keyboard, *touch, *lock, *layer, *surface, *buffer;
static struct wl_resource* window;
static bool is_configured;
static int buffer_scale = 1;

// What screencopy gives: one column of two pixels, with padding after each.
enum { PICTURE_STRIDE = 8 };
static struct { uint32_t format, flags, rows[2]; } picture;

static uint32_t serial(void) { return wl_display_next_serial(display); }

static void forget(struct wl_resource* resource) {
  if (resource == layer) puts("layer destroyed");
  struct wl_resource** kept[] = {&output, &pointer, &keyboard, &touch, &lock, &layer, &surface, &buffer};
  for (size_t i = 0; i < sizeof kept / sizeof *kept; i++) {
    if (*kept[i] == resource) *kept[i] = NULL;
  }
}

static void print_frame(void) {
  struct wl_shm_buffer* pixels = wl_shm_buffer_get(buffer);
  int width = wl_shm_buffer_get_width(pixels), height = wl_shm_buffer_get_height(pixels);
  const char* rows = wl_shm_buffer_get_data(pixels);
  const uint32_t* middle = (const uint32_t*)(rows + height / 2 * wl_shm_buffer_get_stride(pixels));
  printf("frame %dx%d@%d %08x\n", width, height, buffer_scale, middle[width / 2]);
}

static void commit(void) {
  if (!is_configured && layer) {
    is_configured = true;
    if (output) wl_surface_send_enter(surface, output);
    zwlr_layer_surface_v1_send_configure(layer, serial(), WIDTH / output_scale, HEIGHT / output_scale);
  }
  if (!is_configured && window) {
    is_configured = true;
    xdg_surface_send_configure(window, serial());
  }
  if (buffer) {
    print_frame();
    wl_buffer_send_release(buffer);
    buffer = NULL;
  }
}

static void send_keymap(void) {
  uint32_t bytes;
  int file = keymap_file(keymap_named("us"), &bytes);
  wl_keyboard_send_keymap(keyboard, WL_KEYBOARD_KEYMAP_FORMAT_XKB_V1, file, bytes);
  close(file);
}

static void copy_picture(struct wl_resource* frame, struct wl_resource* into) {
  char* bytes = wl_shm_buffer_get_data(wl_shm_buffer_get(into));
  for (int y = 0; y < 2; y++) memcpy(bytes + y * PICTURE_STRIDE, &picture.rows[y], sizeof *picture.rows);
  zwlr_screencopy_frame_v1_send_flags(frame, picture.flags);
  zwlr_screencopy_frame_v1_send_ready(frame, 0, 0, 0);
}

static int on_request(const void* unused, void* target, uint32_t opcode, const struct wl_message* message,
                      union wl_argument* args);

static struct wl_resource* create(struct wl_client* client, const struct wl_interface* interface, int version,
                                  uint32_t id) {
  struct wl_resource* resource = wl_resource_create(client, interface, version, id);
  wl_resource_set_dispatcher(resource, on_request, NULL, NULL, forget);
  return resource;
}

// One dispatcher serves every object. In all these protocols, a request's new object comes first.
static int on_request(const void* unused, void* target, uint32_t opcode, const struct wl_message* message,
                      union wl_argument* args) {
  const char* name = message->name;
  struct wl_resource* made = NULL;
  if (strchr(message->signature, 'n')) {
    made =
        create(wl_resource_get_client(target), message->types[0], wl_resource_get_version(target), args[0].n);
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
  } else if (strcmp(name, "get_lock_notification") == 0) {
    lock = made;
  } else if (strcmp(name, "capture_output") == 0) {
    zwlr_screencopy_frame_v1_send_buffer(made, picture.format, 1, 2, PICTURE_STRIDE);
  } else if (strcmp(name, "copy") == 0) {
    copy_picture(target, (struct wl_resource*)args[0].o);
  } else if (strcmp(name, "get_layer_surface") == 0 && strcmp(args[4].s, "saver-refocus") != 0) {
    layer = made;
    surface = (struct wl_resource*)args[1].o;
    is_configured = false;
    printf("layer %u %s\n", args[3].u, args[4].s);
  } else if (strcmp(name, "get_xdg_surface") == 0) {
    window = made;
    surface = (struct wl_resource*)args[1].o;
  } else if (strcmp(name, "set_cursor") == 0) {
    puts(args[1].o ? "cursor shown" : "cursor hidden");
  } else if (strcmp(name, "set_buffer_scale") == 0) {
    buffer_scale = args[0].i;
  } else if (strcmp(name, "attach") == 0 && target == surface) {
    buffer = (struct wl_resource*)args[0].o;
  } else if (strcmp(name, "frame") == 0) {
    wl_callback_send_done(made, now_ms());
    wl_resource_destroy(made);
  } else if (strcmp(name, "commit") == 0 && target == surface) {
    commit();
  }
  return 0;
}

static void describe_output(void) {
  wl_output_send_geometry(output, 0, 0, 0, 0, 0, "saver", "fixture", WL_OUTPUT_TRANSFORM_NORMAL);
  wl_output_send_mode(output, WL_OUTPUT_MODE_CURRENT, WIDTH, HEIGHT, 60000);
  wl_output_send_scale(output, output_scale);
  if (wl_resource_get_version(output) >= WL_OUTPUT_NAME_SINCE_VERSION) wl_output_send_name(output, "FAKE-1");
  wl_output_send_done(output);
}

static void on_bind(struct wl_client* client, void* interface, uint32_t version, uint32_t id) {
  struct wl_resource* resource = create(client, interface, version, id);
  if (interface == &wl_seat_interface) {
    wl_seat_send_capabilities(
        resource, WL_SEAT_CAPABILITY_POINTER | WL_SEAT_CAPABILITY_KEYBOARD | WL_SEAT_CAPABILITY_TOUCH);
  } else if (interface == &wl_output_interface) {
    output = resource;
    describe_output();
  }
}

static void offer(const struct wl_interface* interface, int version) {
  wl_global_create(display, interface, version, (void*)interface, on_bind);
}

static void obey(const char* command) {
  double x, y;
  struct wl_array no_keys = {0};
  if (strcmp(command, "sync") == 0) return;
  if (sscanf(command, "picture %x %x %x %x", &picture.format, &picture.flags, &picture.rows[0],
             &picture.rows[1]) == 4) {
    wl_display_add_shm_format(display, picture.format);
    return;
  }
  if (!surface) fail("there is no surface for", command);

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
  } else if (keyboard && strcmp(command, "focus") == 0) {
    wl_keyboard_send_enter(keyboard, serial(), surface, &no_keys);
  } else if (keyboard && strcmp(command, "blur") == 0) {
    wl_keyboard_send_leave(keyboard, serial(), surface);
  } else if (lock && strcmp(command, "lock") == 0) {
    hyprland_lock_notification_v1_send_locked(lock);
  } else if (lock && strcmp(command, "unlock") == 0) {
    hyprland_lock_notification_v1_send_unlocked(lock);
  } else if (layer && strcmp(command, "close") == 0) {
    zwlr_layer_surface_v1_send_closed(layer);
  } else {
    fail("unknown command, or the client has no object for it", command);
  }
}

static int on_command(int file, uint32_t mask, void* data) {
  obey(next_command());
  wl_display_flush_clients(display);
  puts("ok");
  return 0;
}

int main(int count, char** args) {
  if (count != 3) fail("usage", "compositor SCALE with-layer-shell|without-layer-shell");
  open_pipes();
  output_scale = atoi(args[1]);
  display = wl_display_create();
  if (wl_display_add_socket(display, NULL) != 0) fail("cannot listen", "check XDG_RUNTIME_DIR");
  wl_display_init_shm(display);
  offer(&wl_compositor_interface, 4);
  offer(&wl_output_interface, 4);
  offer(&wl_seat_interface, 7);
  offer(&xdg_wm_base_interface, 2);
  offer(&zwlr_screencopy_manager_v1_interface, 1);
  offer(&hyprland_lock_notifier_v1_interface, 1);
  if (strcmp(args[2], "with-layer-shell") == 0) offer(&zwlr_layer_shell_v1_interface, 3);
  wl_event_loop_add_fd(wl_display_get_event_loop(display), fileno(stdin), WL_EVENT_READABLE, on_command,
                       NULL);
  wl_display_run(display);
}
