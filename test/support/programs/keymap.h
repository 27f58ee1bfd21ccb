#pragma once

#include <sys/mman.h>
#include <unistd.h>
#include <xkbcommon/xkbcommon.h>

#include "scripted.h"

// Wayland carries evdev codes, and XKB numbers the same keys from 8.
enum { XKB_OFFSET = 8 };

static inline struct xkb_keymap* keymap_named(const char* layout) {
  const struct xkb_rule_names names = {.layout = layout};
  struct xkb_keymap* keymap = xkb_keymap_new_from_names(xkb_context_new(0), &names, 0);
  if (!keymap) fail("the XKB data has no layout", layout);
  return keymap;
}

// The keymap as Wayland passes it: text in a file.
static inline int keymap_file(struct xkb_keymap* keymap, uint32_t* bytes) {
  char* text = xkb_keymap_get_as_string(keymap, XKB_KEYMAP_FORMAT_TEXT_V1);
  *bytes = strlen(text) + 1;
  int file = memfd_create("keymap", 0);
  if (write(file, text, *bytes) != (ssize_t)*bytes) fail("cannot write", "keymap");
  free(text);
  return file;
}

static inline xkb_keysym_t unshifted_symbol(struct xkb_keymap* keymap, uint32_t code) {
  const xkb_keysym_t* symbols = NULL;
  int count = xkb_keymap_key_get_syms_by_level(keymap, code + XKB_OFFSET, 0, 0, &symbols);
  return count > 0 ? symbols[0] : XKB_KEY_NoSymbol;
}

static inline uint32_t key_code(struct xkb_keymap* keymap, const char* name) {
  xkb_keysym_t wanted = xkb_keysym_from_name(name, 0);
  for (uint32_t code = 1; wanted != XKB_KEY_NoSymbol && code < 248; code++) {
    if (unshifted_symbol(keymap, code) == wanted) return code;
  }
  fail("no unshifted key is named", name);
}
