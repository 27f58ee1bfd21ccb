#include "wayland/clipboard.h"

#include <fcntl.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <stdexcept>
#include <system_error>
#include <utility>

namespace saver::wayland {

Clipboard::Clipboard(wl_data_device_manager* manager, wl_seat* seat, Events& events)
    : manager_(manager), events_(events), device_(wl_data_device_manager_get_data_device(manager, seat)) {
  static constexpr wl_data_device_listener kListener{
      .data_offer = Listener<&Clipboard::onOffer>::call,
      .enter = Listener<&Clipboard::onDragEnter>::call,
      .leave = Listener<&Clipboard::onDragLeave>::call,
      .motion = kIgnore,
      .drop = Listener<&Clipboard::onDragLeave>::call,
      .selection = Listener<&Clipboard::onSelection>::call,
  };
  wl_data_device_add_listener(device_.get(), &kListener, this);
}

int Clipboard::receive(const std::string& type) const {
  if (!selection_.offer) throw std::runtime_error("the clipboard is empty");
  std::array<int, 2> ends{};
  if (pipe2(ends.data(), O_CLOEXEC) < 0) throw std::system_error(errno, std::generic_category(), "pipe");
  wl_data_offer_receive(selection_.offer.get(), type.c_str(), ends[1]);
  close(ends[1]);
  return ends[0];
}

void Clipboard::offer(uint32_t serial, const std::vector<std::string>& types) {
  static constexpr wl_data_source_listener kListener{
      .target = kIgnore,
      .send = Listener<&Clipboard::onSend>::call,
      .cancelled = Listener<&Clipboard::onCancelled>::call,
      .dnd_drop_performed = kIgnore,
      .dnd_finished = kIgnore,
      .action = kIgnore,
  };
  // The old source goes last, so that the clipboard is never empty in between.
  const auto old =
      std::exchange(source_, Owned<wl_data_source>(wl_data_device_manager_create_data_source(manager_)));
  wl_data_source_add_listener(source_.get(), &kListener, this);
  for (const std::string& type : types) wl_data_source_offer(source_.get(), type.c_str());
  wl_data_device_set_selection(device_.get(), source_.get(), serial);
}

void Clipboard::onOffer(wl_data_offer* offer) {
  static constexpr wl_data_offer_listener kListener{
      .offer = Listener<&Clipboard::onType>::call,
      .source_actions = kIgnore,
      .action = kIgnore,
  };
  announced_ = {Owned<wl_data_offer>(offer), {}};
  wl_data_offer_add_listener(offer, &kListener, this);
}

void Clipboard::onSelection(wl_data_offer* offer) {
  if (offer == selection_.offer.get()) return;
  selection_ = offer ? std::exchange(announced_, {}) : Contents{};
}

void Clipboard::onDragEnter(uint32_t /*serial*/, wl_surface* /*surface*/, wl_fixed_t /*x*/, wl_fixed_t /*y*/,
                            wl_data_offer* /*offer*/) {
  dragged_ = std::exchange(announced_, {}).offer;
}

void Clipboard::onSend(const char* /*type*/, int32_t file) {
  events_.push_back({"clipboard-wanted", {{"descriptor", file}}});
}

}  // namespace saver::wayland
