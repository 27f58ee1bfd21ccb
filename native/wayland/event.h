#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <utility>
#include <variant>
#include <vector>

namespace saver::wayland {

// One of the `WaylandEvent`s of src/native/wayland-types.ts.
struct Event {
  struct Field {
    Field(const char* name, bool flag) : name(name), value(flag) {}
    Field(const char* name, double number) : name(name), value(number) {}
    Field(const char* name, int32_t number) : Field(name, static_cast<double>(number)) {}
    Field(const char* name, uint32_t number) : Field(name, static_cast<double>(number)) {}
    Field(const char* name, std::string text) : name(name), value(std::move(text)) {}
    Field(const char* name, const char* text) : Field(name, std::string(text)) {}

    const char* name;
    std::variant<bool, double, std::string> value;
  };

  // The default value if it has no such field.
  template <typename Value>
  Value get(std::string_view name) const {
    for (const Field& field : fields) {
      if (name == field.name) return std::get<Value>(field.value);
    }
    return {};
  }

  const char* type;
  std::vector<Field> fields;
};

// Listeners add to this on the reader thread, and JavaScript takes them later.
using Events = std::vector<Event>;

}  // namespace saver::wayland
