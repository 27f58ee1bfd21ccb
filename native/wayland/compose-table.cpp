#include "wayland/compose-table.h"

#include <array>
#include <stdexcept>

namespace saver::wayland {

ComposeTable::ComposeTable(const std::string& locale) {
  const Owned<xkb_context> context(xkb_context_new(XKB_CONTEXT_NO_DEFAULT_INCLUDES));
  const Owned<xkb_compose_table> table(
      context ? xkb_compose_table_new_from_locale(context.get(), locale.c_str(), XKB_COMPOSE_COMPILE_NO_FLAGS)
              : nullptr);
  if (table) state_.reset(xkb_compose_state_new(table.get(), XKB_COMPOSE_STATE_NO_FLAGS));
  if (!state_) throw std::runtime_error("there is no compose table for " + locale);
}

ComposeTable::Result ComposeTable::lookUp(const std::vector<std::string>& keysyms) {
  xkb_compose_state* state = state_.get();
  xkb_compose_state_reset(state);
  for (const std::string& name : keysyms) {
    const xkb_keysym_t keysym = xkb_keysym_from_name(name.c_str(), XKB_KEYSYM_NO_FLAGS);
    if (xkb_compose_state_feed(state, keysym) == XKB_COMPOSE_FEED_IGNORED) return {"ignored", ""};
  }
  const xkb_compose_status status = xkb_compose_state_get_status(state);
  if (status != XKB_COMPOSE_COMPOSED) return {status == XKB_COMPOSE_COMPOSING ? "composing" : "none", ""};
  // xkbcommon takes no longer text from a file.
  std::array<char, 256> text{};
  xkb_compose_state_get_utf8(state, text.data(), text.size());
  return {"composed", text.data()};
}

}  // namespace saver::wayland
