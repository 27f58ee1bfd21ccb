#include "wayland/connection.h"

#include <sys/socket.h>

#include <algorithm>
#include <cerrno>
#include <stdexcept>
#include <string_view>
#include <system_error>
#include <utility>

namespace saver::wayland {
namespace {

struct Offer {
  // The proxy, if this is `wanted` at `oldest` or newer. Listeners cover the events up to `newest`.
  template <typename Proxy>
  Proxy* bind(const wl_interface& wanted, uint32_t oldest, uint32_t newest) const {
    if (interface != wanted.name || version < oldest) return nullptr;
    return static_cast<Proxy*>(wl_registry_bind(registry, id, &wanted, std::min(version, newest)));
  }

  template <typename Holder>
  void bindOnce(Holder& holder, const wl_interface& wanted, uint32_t oldest = 1, uint32_t newest = 1) const {
    if (!holder) holder.reset(bind<typename Holder::element_type>(wanted, oldest, newest));
  }

  wl_registry* registry;
  uint32_t id;
  std::string_view interface;
  uint32_t version;
};

}  // namespace

Connection::Connection() : display_(wl_display_connect(nullptr)) {
  if (!display_) throw std::runtime_error(std::generic_category().message(errno));
  static constexpr wl_registry_listener kListener{
      .global = Listener<&Connection::onGlobal>::call,
      .global_remove = Listener<&Connection::onGlobalRemove>::call,
  };
  registry_.reset(wl_display_get_registry(display()));
  wl_registry_add_listener(registry_.get(), &kListener, this);
  if (wl_display_roundtrip(display()) < 0) throw std::runtime_error(failure());
  if (!globals_.compositor) throw std::runtime_error("it offers no wl_compositor of version 3 or newer");
  started_ = true;
  listenToGlobals();
  flush();
}

void Connection::listenToGlobals() {
  for (auto& [id, output] : outputs_) output.watchLayout(globals_.outputLayout.get());
  if (globals_.windowManager) {
    static constexpr xdg_wm_base_listener kListener{.ping = Listener<&Connection::onPing>::call};
    xdg_wm_base_add_listener(globals_.windowManager.get(), &kListener, this);
  }
  if (globals_.presentation) {
    static constexpr wp_presentation_listener kListener{.clock_id = Listener<&Connection::onClock>::call};
    wp_presentation_add_listener(globals_.presentation.get(), &kListener, this);
  }
  if (globals_.lockNotifier) {
    static constexpr hyprland_lock_notification_v1_listener kListener{
        .locked = Listener<&Connection::onLocked>::call,
        .unlocked = Listener<&Connection::onUnlocked>::call,
    };
    lockNotification_.reset(hyprland_lock_notifier_v1_get_lock_notification(globals_.lockNotifier.get()));
    hyprland_lock_notification_v1_add_listener(lockNotification_.get(), &kListener, this);
  }
}

void Connection::onGlobal(uint32_t id, const char* interface, uint32_t version) {
  const Offer offer{registry_.get(), id, interface, version};
  if (auto* output = offer.bind<wl_output>(wl_output_interface, 2, 4)) {
    Output& added = outputs_.try_emplace(id, output, id, events_).first->second;
    if (started_) added.watchLayout(globals_.outputLayout.get());
  }
  if (auto* seat = offer.bind<wl_seat>(wl_seat_interface, 1, 5)) {
    Seat& added = seats_.try_emplace(id, seat, id, cursor_, events_).first->second;
    if (dataDevices_) added.openClipboard(dataDevices_.get());
  }
  // Only outputs and seats come and go.
  if (started_) return;
  offered_.emplace_back(interface);
  if (offer.interface == wl_data_device_manager_interface.name) dataDevicesOffer_ = {id, version};
  offer.bindOnce(globals_.compositor, wl_compositor_interface, 3, 4);
  offer.bindOnce(globals_.shm, wl_shm_interface);
  offer.bindOnce(globals_.layerShell, zwlr_layer_shell_v1_interface, 1, 3);
  offer.bindOnce(globals_.windowManager, xdg_wm_base_interface, 1, 2);
  offer.bindOnce(globals_.decorations, zxdg_decoration_manager_v1_interface);
  offer.bindOnce(globals_.viewporter, wp_viewporter_interface);
  offer.bindOnce(globals_.fractionalScale, wp_fractional_scale_manager_v1_interface);
  offer.bindOnce(globals_.lockNotifier, hyprland_lock_notifier_v1_interface);
  offer.bindOnce(globals_.screencopy, zwlr_screencopy_manager_v1_interface);
  offer.bindOnce(globals_.imageCopy, ext_image_copy_capture_manager_v1_interface);
  offer.bindOnce(globals_.outputSources, ext_output_image_capture_source_manager_v1_interface);
  offer.bindOnce(globals_.idleNotifier, ext_idle_notifier_v1_interface, 2, 2);
  offer.bindOnce(globals_.relativePointers, zwp_relative_pointer_manager_v1_interface);
  offer.bindOnce(globals_.outputLayout, zxdg_output_manager_v1_interface, 3, 3);
  offer.bindOnce(globals_.presentation, wp_presentation_interface);
}

void Connection::onGlobalRemove(uint32_t id) {
  seats_.erase(id);
  if (!outputs_.contains(id)) return;
  removedOutputs_.push_back(id);
  events_.push_back({"output-removed", {{"output", id}}});
}

void Connection::onPing(uint32_t serial) { xdg_wm_base_pong(globals_.windowManager.get(), serial); }

const Output& Connection::output(uint32_t id) const {
  const auto found = outputs_.find(id);
  if (found == outputs_.end()) throw std::invalid_argument("there is no such output");
  return found->second;
}

bool Connection::dispatch() {
  const int count = wl_display_dispatch_pending(display());
  // Listeners may have made requests.
  if (count > 0) flush();
  // With nothing queued, a dispatch succeeds even on a dead connection.
  if (count >= 0 && wl_display_get_error(display()) == 0) return true;
  events_.push_back({"disconnected", {{"reason", failure()}}});
  return false;
}

Events Connection::takeEvents() {
  for (const uint32_t id : std::exchange(removedOutputs_, {})) outputs_.erase(id);
  return std::exchange(events_, {});
}

void Connection::hangUp() const { shutdown(wl_display_get_fd(display()), SHUT_RDWR); }

std::string Connection::failure() const {
  const int error = wl_display_get_error(display());
  if (error != EPROTO) return std::generic_category().message(error);
  const wl_interface* interface = nullptr;
  const uint32_t code = wl_display_get_protocol_error(display(), &interface, nullptr);
  return "protocol error " + std::to_string(code) + " on " + (interface ? interface->name : "a dead object");
}

void Connection::setCursorScale(int scale) {
  if (scale == (cursor_ ? cursor_->scale() : 0) || !globals_.shm) return;
  // The old cursor stays until no pointer shows it.
  const auto old = std::exchange(
      cursor_,
      scale > 0 ? std::make_unique<Cursor>(globals_.compositor.get(), globals_.shm.get(), scale) : nullptr);
  for (const auto& [id, seat] : seats_) seat.applyCursor();
}

void Connection::openClipboard() {
  if (dataDevices_ || !dataDevicesOffer_) return;
  const auto [global, version] = *dataDevicesOffer_;
  const Offer offer{registry_.get(), global, wl_data_device_manager_interface.name, version};
  offer.bindOnce(dataDevices_, wl_data_device_manager_interface, 1, 3);
  for (auto& [id, seat] : seats_) seat.openClipboard(dataDevices_.get());
}

Clipboard& Connection::clipboard(uint32_t seat) {
  const auto found = seats_.find(seat);
  Clipboard* clipboard = found == seats_.end() ? nullptr : found->second.clipboard();
  if (!clipboard) throw std::invalid_argument("that seat has no open clipboard");
  return *clipboard;
}

void Connection::watchActivity() {
  if (!globals_.idleNotifier)
    throw std::runtime_error("the compositor has no ext_idle_notifier_v1 of version 2");
  for (auto& [id, seat] : seats_)
    seat.watchActivity(globals_.idleNotifier.get(), globals_.relativePointers.get());
}

}  // namespace saver::wayland
