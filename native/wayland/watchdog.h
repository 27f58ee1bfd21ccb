#pragma once

#include <chrono>
#include <optional>
#include <string>
#include <vector>

#include "wayland/event.h"

namespace saver::wayland {

// Times how long JavaScript leaves events unanswered. The limit is half a second for input that dismisses the
// screensaver, three for a key that steers it, and ten for any other event. It does nothing until it has a
// rule.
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
    std::vector<std::string> steeringKeys;
  };

  void setRule(const Rule& rule) { rule_ = rule; }
  void see(const Event& event);
  // JavaScript has taken every event so far, and then has run its listeners on them.
  void taken();
  void answered() { taken_.reset(); }
  // A limit that no answer lifts.
  void setDeadline(Duration limit) { deadline_ = limit; }

  bool isCounting() const { return waiting_ || taken_ || deadline_; }
  // Counts this much time against the limits. True if that uses one up.
  [[nodiscard]] bool expiresAfter(Duration time);

 private:
  struct Point {
    double x;
    double y;
  };

  static bool steers(const Event& event, const Rule& rule);
  bool dismisses(const Event& event, const Rule& rule);

  std::optional<Rule> rule_;
  // The time that is left: for the events that wait to be taken, for those being handled, and of the
  // deadline.
  std::optional<Duration> waiting_;
  std::optional<Duration> taken_;
  std::optional<Duration> deadline_;
  std::optional<Point> pointer_;
  // Where the pointer was when JavaScript last took events.
  std::optional<Point> baseline_;
};

}  // namespace saver::wayland
