#pragma once

#include <string>
#include <vector>

#include "wayland/event.h"
#include "wayland/listener.h"
#include "wayland/owned.h"

namespace saver::wayland {

// A seat's clipboard. It only hands out descriptors: JavaScript reads and writes them.
class Clipboard {
 public:
  Clipboard(wl_data_device_manager* manager, wl_seat* seat, Events& events);
  Clipboard(const Clipboard&) = delete;
  Clipboard& operator=(const Clipboard&) = delete;

  // The MIME types of what it holds.
  const std::vector<std::string>& types() const { return selection_.types; }
  // The reading end of a pipe, which the caller must close.
  int receive(const std::string& type) const;
  // `serial` is that of the input that asked for the copy.
  void offer(uint32_t serial, const std::vector<std::string>& types);

 private:
  struct Contents {
    Owned<wl_data_offer> offer;
    std::vector<std::string> types;
  };

  void onOffer(wl_data_offer* offer);
  void onType(const char* type) { announced_.types.emplace_back(type); }
  void onSelection(wl_data_offer* offer);
  void onDragEnter(uint32_t serial, wl_surface* surface, wl_fixed_t x, wl_fixed_t y, wl_data_offer* offer);
  void onDragLeave() { dragged_.reset(); }
  void onSend(const char* type, int32_t file);
  void onCancelled() { source_.reset(); }

  wl_data_device_manager* manager_;
  Events& events_;
  Owned<wl_data_device> device_;
  // An offer is announced with its types first. The next event says whether it is the selection or a drag.
  Contents announced_;
  Contents selection_;
  // saver takes no drops. But to destroy the offer while it is over the window would cancel the user's drag.
  Owned<wl_data_offer> dragged_;
  Owned<wl_data_source> source_;
};

}  // namespace saver::wayland
