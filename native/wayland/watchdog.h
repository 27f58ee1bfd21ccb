#pragma once

#include <chrono>
#include <optional>

#include "wayland/event.h"

namespace saver::wayland {

// Times how long JavaScript leaves events unanswered. The limit is half a second for input that dismisses the
// screensaver, and ten seconds for any other event. It does nothing until it has a rule.
class Watchdog {
 public:
  using Duration = std::chrono::steady_clock::duration;

  // `DismissingInput` in src/native/wayland-types.ts.
  struct Rule {
    bool key;
    bool click;
    bool move;
    bool touch;
    bool activity;
    double jitter;
  };

  void setRule(const Rule& rule) { rule_ = rule; }
  void see(const Event& event);
  // JavaScript has taken every event so far.
  void answered();

  bool isCounting() const { return remaining_.has_value(); }
  // Counts this much time against the limit. True if that uses it up.
  [[nodiscard]] bool expiresAfter(Duration time);

 private:
  struct Point {
    double x;
    double y;
  };

  bool dismisses(const Event& event, const Rule& rule);

  std::optional<Rule> rule_;
  std::optional<Duration> remaining_;
  std::optional<Point> pointer_;
  // Where the pointer was when JavaScript last answered.
  std::optional<Point> baseline_;
};

}  // namespace saver::wayland
