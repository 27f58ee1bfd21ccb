// usage: window #RRGGBB window|bar|launcher
// A surface of one colour that prints the input it gets. A bar reserves a strip along the top, on
// the bottom layer as swaybar and waybar do. A
// launcher is the same strip on the overlay layer, and takes the keyboard. A window obeys "fullscreen",
// "windowed", and as a video player does, "inhibit" and "allow".
#include "client.h"
#include "idle-inhibit-unstable-v1-client.h"
#include "keymap.h"
#include "viewporter-client.h"
#include "wlr-layer-shell-unstable-v1-client.h"
#include "xdg-shell-client.h"

enum { PANEL_HEIGHT = 20, TOP_LEFT_RIGHT = 1 | 4 | 8 };

static struct wl_surface* surface;
static struct xdg_toplevel* toplevel;
static struct wl_display* connection;
static struct zwp_idle_inhibitor_v1* inhibitor;
static struct wp_viewport* viewport;
static struct wl_buffer* pixel;
static struct xkb_keymap* keymap;
static int width = 100, height = 100;

static struct wl_buffer* create_pixel(struct wl_display* display, uint32_t colour) {
  int file = memfd_create("pixel", 0);
  if (write(file, &colour, sizeof colour) < 0) fail("cannot write", "a pixel");
  struct wl_shm_pool* pool = wl_shm_create_pool(bind_global(display, &wl_shm_interface), file, sizeof colour);
  return wl_shm_pool_create_buffer(pool, 0, 1, 1, sizeof colour, WL_SHM_FORMAT_XRGB8888);
}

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

static void* watched(void* object, const char* tag);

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
  } else if (strcmp(event, "seat.capabilities") == 0 && args[0].u & WL_SEAT_CAPABILITY_TOUCH) {
    watched(wl_seat_get_touch(object), "touch");
  } else if (strcmp(event, "touch.down") == 0) {
    puts("touch down");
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
  toplevel = watched(xdg_surface_get_toplevel(window), "toplevel");
  xdg_toplevel_set_app_id(toplevel, "below");
}

static void run_command(const char* command) {
  if (strcmp(command, "fullscreen") == 0) {
    xdg_toplevel_set_fullscreen(toplevel, NULL);
  } else if (strcmp(command, "windowed") == 0) {
    xdg_toplevel_unset_fullscreen(toplevel);
  } else if (strcmp(command, "inhibit") == 0) {
    struct zwp_idle_inhibit_manager_v1* manager =
        bind_global(connection, &zwp_idle_inhibit_manager_v1_interface);
    inhibitor = zwp_idle_inhibit_manager_v1_create_inhibitor(manager, surface);
  } else if (strcmp(command, "allow") == 0) {
    zwp_idle_inhibitor_v1_destroy(inhibitor);
  } else {
    fail("unknown command", command);
  }
}

static void become_panel(struct wl_display* display, bool is_launcher) {
  uint32_t layer = is_launcher ? ZWLR_LAYER_SHELL_V1_LAYER_OVERLAY : ZWLR_LAYER_SHELL_V1_LAYER_BOTTOM;
  struct zwlr_layer_shell_v1* shell = bind_global(display, &zwlr_layer_shell_v1_interface);
  struct zwlr_layer_surface_v1* panel =
      watched(zwlr_layer_shell_v1_get_layer_surface(shell, surface, NULL, layer, "panel"), "panel");
  zwlr_layer_surface_v1_set_anchor(panel, TOP_LEFT_RIGHT);
  zwlr_layer_surface_v1_set_size(panel, 0, PANEL_HEIGHT);
  zwlr_layer_surface_v1_set_exclusive_zone(panel, PANEL_HEIGHT);
  zwlr_layer_surface_v1_set_keyboard_interactivity(panel, is_launcher);
}

int main(int count, char** args) {
  uint32_t colour;
  if (count != 3 || sscanf(args[1], "#%6x", &colour) != 1) fail("usage", "window #RRGGBB KIND");
  struct wl_display* display = connection = connect_display();
  keymap = keymap_named("us");

  pixel = create_pixel(display, colour);
  surface = wl_compositor_create_surface(bind_global(display, &wl_compositor_interface));
  viewport = wp_viewporter_get_viewport(bind_global(display, &wp_viewporter_interface), surface);

  struct wl_seat* seat = watched(bind_global(display, &wl_seat_interface), "seat");
  watched(wl_seat_get_keyboard(seat), "keyboard");
  watched(wl_seat_get_pointer(seat), "pointer");

  if (strcmp(args[2], "window") == 0) {
    become_window(display);
  } else {
    become_panel(display, strcmp(args[2], "launcher") == 0);
  }
  wl_surface_commit(surface);
  serve(display, run_command);
}
