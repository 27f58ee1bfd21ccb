// A virtual keyboard and mouse.
#include "client.h"
#include "keymap.h"
#include "virtual-input-client.h"

enum { PIXELS_A_NOTCH = 15 };

static struct zwp_virtual_keyboard_v1* keyboard;
static struct zwlr_virtual_pointer_v1* pointer;
static struct xkb_state* keys;

// The compositor leaves it to a virtual keyboard to work out its modifiers.
static void send_key(const char* name, bool down) {
  uint32_t code = key_code(xkb_state_get_keymap(keys), name);
  zwp_virtual_keyboard_v1_key(keyboard, now_ms(), code, down);
  if (xkb_state_update_key(keys, code + XKB_OFFSET, down ? XKB_KEY_DOWN : XKB_KEY_UP)) {
    zwp_virtual_keyboard_v1_modifiers(keyboard, xkb_state_serialize_mods(keys, XKB_STATE_MODS_DEPRESSED), 0,
                                      xkb_state_serialize_mods(keys, XKB_STATE_MODS_LOCKED), 0);
  }
}

static void use_layout(const char* layout) {
  struct xkb_keymap* keymap = keymap_named(layout);
  keys = xkb_state_new(keymap);
  uint32_t bytes;
  int file = keymap_file(keymap, &bytes);
  zwp_virtual_keyboard_v1_keymap(keyboard, WL_KEYBOARD_KEYMAP_FORMAT_XKB_V1, file, bytes);
}

static void run_command(const char* command) {
  char name[64];
  int down, button, notches, width, height;
  double x, y;
  if (sscanf(command, "key %63s %d", name, &down) == 2) {
    send_key(name, down);
    return;
  }
  if (sscanf(command, "layout %63s", name) == 1) {
    use_layout(name);
    return;
  }
  if (sscanf(command, "move-by %lf %lf", &x, &y) == 2) {
    zwlr_virtual_pointer_v1_move_by(pointer, now_ms(), wl_fixed_from_double(x), wl_fixed_from_double(y));
  } else if (sscanf(command, "move-to %lf %lf %d %d", &x, &y, &width, &height) == 4) {
    zwlr_virtual_pointer_v1_move_to(pointer, now_ms(), x, y, width, height);
  } else if (sscanf(command, "button %d %d", &button, &down) == 2) {
    zwlr_virtual_pointer_v1_button(pointer, now_ms(), button, down);
  } else if (sscanf(command, "scroll %d", &notches) == 1) {
    zwlr_virtual_pointer_v1_scroll_notches(pointer, now_ms(), WL_POINTER_AXIS_VERTICAL_SCROLL,
                                           wl_fixed_from_int(notches * PIXELS_A_NOTCH), notches);
  } else {
    fail("unknown command", command);
  }
  zwlr_virtual_pointer_v1_frame(pointer);
}

int main(void) {
  struct wl_display* display = connect_display();
  struct wl_seat* seat = bind_global(display, &wl_seat_interface);
  pointer = zwlr_virtual_pointer_manager_v1_create(
      bind_global(display, &zwlr_virtual_pointer_manager_v1_interface), seat);
  keyboard = zwp_virtual_keyboard_manager_v1_create(
      bind_global(display, &zwp_virtual_keyboard_manager_v1_interface), seat);

  use_layout("us");
  serve(display, run_command);
}
