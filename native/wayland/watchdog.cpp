#include "wayland/watchdog.h"

#include <algorithm>
#include <cmath>
#include <string_view>

namespace saver::wayland {

void Watchdog::see(const Event& event) {
  using namespace std::chrono_literals;
  if (!rule_) return;
  const Duration limit = dismisses(event, *rule_) ? Duration(500ms) : Duration(10s);
  remaining_ = std::min(limit, remaining_.value_or(limit));
}

void Watchdog::answered() {
  remaining_.reset();
  baseline_ = pointer_;
}

bool Watchdog::expiresAfter(Duration time) { return remaining_ && (*remaining_ -= time) <= Duration::zero(); }

bool Watchdog::dismisses(const Event& event, const Rule& rule) {
  const std::string_view type = event.type;
  if (type == "key") return rule.key && event.get<bool>("pressed");
  if (type == "button") return rule.click && event.get<bool>("pressed");
  if (type == "scroll") return rule.click && event.get<double>("distance") != 0;
  if (type == "touch") return rule.touch && event.get<bool>("pressed");
  if (type == "activity-began") return rule.activity;
  // After either of these, a pointer has new coordinates without having moved.
  if (type == "pointer-enter" || type == "configure") pointer_ = baseline_ = std::nullopt;
  if (type != "motion") return false;
  const Point point{event.get<double>("x"), event.get<double>("y")};
  const Point from = baseline_.value_or(point);
  pointer_ = point;
  baseline_ = from;
  return rule.move && std::hypot(point.x - from.x, point.y - from.y) > rule.jitter;
}

}  // namespace saver::wayland
