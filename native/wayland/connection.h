#pragma once

#include <ctime>
#include <map>
#include <memory>
#include <mutex>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "wayland/cursor.h"
#include "wayland/event.h"
#include "wayland/listener.h"
#include "wayland/output.h"
#include "wayland/owned.h"
#include "wayland/seat.h"

namespace saver::wayland {

// Each is null where the compositor lacks it.
struct Globals {
  Owned<wl_compositor> compositor;
  Owned<wl_shm> shm;
  Owned<zwlr_layer_shell_v1> layerShell;
  Owned<xdg_wm_base> windowManager;
  Owned<zxdg_decoration_manager_v1> decorations;
  Owned<wp_viewporter> viewporter;
  Owned<wp_fractional_scale_manager_v1> fractionalScale;
  Owned<hyprland_lock_notifier_v1> lockNotifier;
  Owned<zwlr_screencopy_manager_v1> screencopy;
  Owned<ext_image_copy_capture_manager_v1> imageCopy;
  Owned<ext_output_image_capture_source_manager_v1> outputSources;
  Owned<ext_idle_notifier_v1> idleNotifier;
  Owned<zwp_relative_pointer_manager_v1> relativePointers;
  Owned<wp_presentation> presentation;
  Owned<zxdg_output_manager_v1> outputLayout;
};

// The socket to the compositor and what it offers. Listeners run on the reader thread, so any thread must
// hold `lock` while it uses an object that has a listener, this one included.
class Connection {
 public:
  Connection();
  Connection(const Connection&) = delete;
  Connection& operator=(const Connection&) = delete;

  [[nodiscard]] std::unique_lock<std::recursive_mutex> lock() const { return std::unique_lock(mutex_); }

  wl_display* display() const { return display_.get(); }
  const Globals& globals() const { return globals_; }
  // The interface of every global that was offered at the start.
  const std::vector<std::string>& offered() const { return offered_; }
  // Throws once the event of its removal has been taken.
  const Output& output(uint32_t id) const;
  // The clock of presentation times.
  clockid_t presentationClock() const { return presentationClock_; }
  Events& events() { return events_; }
  uint32_t newSurfaceId() { return ++lastSurfaceId_; }

  // Runs the listeners of all that has been read. False if the connection has failed.
  bool dispatch();
  Events takeEvents();
  // Takes every surface off the screen at once. Nothing more reaches the compositor.
  void hangUp() const;
  void flush() const { wl_display_flush(display()); }
  // An arrow drawn for this scale, or no cursor at 0.
  void setCursorScale(int scale);
  // See `Seat::watchActivity`. It is for the seats that there are now.
  void watchActivity();
  // Binds the clipboard of every seat, now and later. It does nothing where the compositor has none.
  void openClipboard();
  // Throws unless that seat's clipboard is open.
  Clipboard& clipboard(uint32_t seat);

 private:
  void onGlobal(uint32_t id, const char* interface, uint32_t version);
  void onGlobalRemove(uint32_t id);
  void onPing(uint32_t serial);
  void onClock(uint32_t clock) { presentationClock_ = static_cast<clockid_t>(clock); }
  void onLocked() { events_.push_back({"locked", {}}); }
  void onUnlocked() { events_.push_back({"unlocked", {}}); }
  void listenToGlobals();
  std::string failure() const;

  mutable std::recursive_mutex mutex_;
  Owned<wl_display> display_;
  Owned<wl_registry> registry_;
  Events events_;
  Globals globals_;
  std::vector<std::string> offered_;
  bool started_ = false;
  Owned<hyprland_lock_notification_v1> lockNotification_;
  std::unique_ptr<Cursor> cursor_;
  std::map<uint32_t, Output> outputs_;
  // Kept until JavaScript has heard that they are gone, since it may still name them.
  std::vector<uint32_t> removedOutputs_;
  // Only a window binds this global, so its id and version are kept until then.
  std::optional<std::pair<uint32_t, uint32_t>> dataDevicesOffer_;
  Owned<wl_data_device_manager> dataDevices_;
  std::map<uint32_t, Seat> seats_;
  uint32_t lastSurfaceId_ = 0;
  clockid_t presentationClock_ = CLOCK_MONOTONIC;
};

}  // namespace saver::wayland
