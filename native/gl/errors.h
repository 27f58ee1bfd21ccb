#pragma once

#include <string>
#include <string_view>

namespace saver::gl {

// Throws for the EGL call that has just failed.
[[noreturn]] void throwEglError(const std::string& action);

// Throws if any GL call has failed since the last check.
void checkGl(std::string_view action);

}  // namespace saver::gl
