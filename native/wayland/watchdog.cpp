#include "wayland/watchdog.h"

#include <algorithm>
#include <cmath>
#include <string_view>
#include <utility>

namespace saver::wayland {

void Watchdog::see(const Event& event) {
  using namespace std::chrono_literals;
  if (!rule_) return;
  Duration limit = 10s;
  if (dismisses(event, *rule_)) limit = steers(event, *rule_) ? 3000ms : 500ms;
  waiting_ = std::min(limit, waiting_.value_or(limit));
}

void Watchdog::taken() {
  taken_ = std::exchange(waiting_, std::nullopt);
  baseline_ = pointer_;
}

bool Watchdog::expiresAfter(Duration time) {
  bool hasExpired = false;
  for (std::optional<Duration>* left : {&waiting_, &taken_, &deadline_}) {
    if (*left) hasExpired |= (** left -= time) <= Duration::zero();
  }
  return hasExpired;
}

bool Watchdog::steers(const Event& event, const Rule& rule) {
  if (std::string_view(event.type) != "key") return false;
  const auto keysym = event.get<std::string>("keysym");
  const auto text = event.get<std::string>("text");
  return std::ranges::any_of(rule.steeringKeys,
                             [&](const std::string& key) { return key == keysym || key == text; });
}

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
