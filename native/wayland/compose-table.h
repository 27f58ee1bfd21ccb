#pragma once

#include <string>
#include <vector>

#include "wayland/owned.h"

namespace saver::wayland {

// The sequences of dead keys and Compose: the user's own file, or else the system's for a locale.
class ComposeTable {
 public:
  struct Result {
    // As `ComposeTable` in src/native/wayland-types.ts names it.
    const char* status;
    std::string text;
  };

  // The locale only picks a file, and need not be installed. Throws if no table can be read.
  explicit ComposeTable(const std::string& locale);

  Result lookUp(const std::vector<std::string>& keysyms);

 private:
  Owned<xkb_compose_state> state_;
};

}  // namespace saver::wayland
