// usage: window #RRGGBB window|bar|launcher
// A surface of one colour that prints the input it gets. A bar reserves a strip along the top. A
// launcher is the same strip on the overlay layer, and takes the keyboard.
#include "client.h"
#include "keymap.h"
#include "single-pixel-buffer-v1-client.h"
#include "viewporter-client.h"
#include "wlr-layer-shell-unstable-v1-client.h"
#include "xdg-shell-client.h"

enum { PANEL_HEIGHT = 20, TOP_LEFT_RIGHT = 1 | 4 | 8, LAYER_TOP = 2 };

static struct wl_surface* surface;
static struct wp_viewport* viewport;
static struct wl_buffer* pixel;
static struct xkb_keymap* keymap;
static int width = 100, height = 100;

static void draw(void) {
  wp_viewport_set_destination(viewport, width, height);
  wl_surface_attach(surface, pixel, 0, 0);
  wl_surface_damage(surface, 0, 0, width, height);
  wl_surface_commit(surface);
}

static void print_key(uint32_t code, const char* state) {
  char name[64];
  xkb_keysym_get_name(unshifted_symbol(keymap, code), name, sizeof name);
  printf("key %s %s\n", name, state);
}

// One dispatcher for every object spares a dozen empty listeners. Each object is tagged with a word.
static int on_event(const void* tag, void* object, uint32_t opcode, const struct wl_message* message,
                    union wl_argument* args) {
  char event[64];
  snprintf(event, sizeof event, "%s.%s", (const char*)tag, message->name);
  if (strcmp(event, "shell.ping") == 0) {
    xdg_wm_base_pong(object, args[0].u);
  } else if (strcmp(event, "toplevel.configure") == 0 && args[0].i > 0 && args[1].i > 0) {
    width = args[0].i;
    height = args[1].i;
  } else if (strcmp(event, "window.configure") == 0) {
    xdg_surface_ack_configure(object, args[0].u);
    draw();
  } else if (strcmp(event, "panel.configure") == 0) {
    zwlr_layer_surface_v1_ack_configure(object, args[0].u);
    width = args[1].u;
    height = args[2].u;
    draw();
  } else if (strcmp(event, "keyboard.enter") == 0) {
    puts("focus");
    uint32_t* code;
    wl_array_for_each(code, args[2].a) print_key(*code, "held");
  } else if (strcmp(event, "keyboard.leave") == 0) {
    puts("blur");
  } else if (strcmp(event, "keyboard.key") == 0) {
    print_key(args[2].u, args[3].u ? "down" : "up");
  } else if (strcmp(event, "pointer.button") == 0) {
    printf("button %u %s\n", args[2].u, args[3].u ? "down" : "up");
  } else if (strcmp(event, "pointer.axis") == 0) {
    puts("scroll");
  }
  return 0;
}

static void* watched(void* object, const char* tag) {
  wl_proxy_add_dispatcher(object, on_event, tag, NULL);
  return object;
}

static void become_window(struct wl_display* display) {
  struct xdg_wm_base* shell = watched(bind_global(display, &xdg_wm_base_interface), "shell");
  struct xdg_surface* window = watched(xdg_wm_base_get_xdg_surface(shell, surface), "window");
  xdg_toplevel_set_app_id(watched(xdg_surface_get_toplevel(window), "toplevel"), "below");
}

static void become_panel(struct wl_display* display, bool is_launcher) {
  uint32_t layer = is_launcher ? ZWLR_LAYER_SHELL_V1_LAYER_OVERLAY : LAYER_TOP;
  struct zwlr_layer_shell_v1* shell = bind_global(display, &zwlr_layer_shell_v1_interface);
  struct zwlr_layer_surface_v1* panel =
      watched(zwlr_layer_shell_v1_get_layer_surface(shell, surface, NULL, layer, "panel"), "panel");
  zwlr_layer_surface_v1_set_anchor(panel, TOP_LEFT_RIGHT);
  zwlr_layer_surface_v1_set_size(panel, 0, PANEL_HEIGHT);
  zwlr_layer_surface_v1_set_exclusive_zone(panel, PANEL_HEIGHT);
  zwlr_layer_surface_v1_set_keyboard_interactivity(panel, is_launcher);
}

int main(int count, char** args) {
  unsigned red, green, blue;
  if (count != 3 || sscanf(args[1], "#%2x%2x%2x", &red, &green, &blue) != 3)
    fail("usage", "window #RRGGBB KIND");
  struct wl_display* display = connect_display();
  keymap = keymap_named("us");

  const uint32_t byte = UINT32_MAX / 255;
  pixel = wp_single_pixel_buffer_manager_v1_create_u32_rgba_buffer(
      bind_global(display, &wp_single_pixel_buffer_manager_v1_interface), red * byte, green * byte,
      blue * byte, UINT32_MAX);
  surface = wl_compositor_create_surface(bind_global(display, &wl_compositor_interface));
  viewport = wp_viewporter_get_viewport(bind_global(display, &wp_viewporter_interface), surface);

  struct wl_seat* seat = bind_global(display, &wl_seat_interface);
  watched(wl_seat_get_keyboard(seat), "keyboard");
  watched(wl_seat_get_pointer(seat), "pointer");

  if (strcmp(args[2], "window") == 0) {
    become_window(display);
  } else {
    become_panel(display, strcmp(args[2], "launcher") == 0);
  }
  wl_surface_commit(surface);
  serve(display, NULL);
}
