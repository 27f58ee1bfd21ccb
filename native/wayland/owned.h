#pragma once

#include <ext-idle-notify-v1.h>
#include <ext-image-copy-capture-v1.h>
#include <fractional-scale-v1.h>
#include <hyprland-lock-notify-v1.h>
#include <presentation-time.h>
#include <relative-pointer-unstable-v1.h>
#include <viewporter.h>
#include <wayland-client.h>
#include <wayland-cursor.h>
#include <wayland-egl.h>
#include <wlr-layer-shell-unstable-v1.h>
#include <wlr-screencopy-unstable-v1.h>
#include <xdg-decoration-unstable-v1.h>
#include <xdg-output-unstable-v1.h>
#include <xdg-shell.h>
#include <xkbcommon/xkbcommon-compose.h>
#include <xkbcommon/xkbcommon.h>

#include <memory>

namespace saver::wayland {

// How each kind of object ends.
struct Destroyer {
  void operator()(wl_display* it) const { wl_display_disconnect(it); }
  void operator()(wl_buffer* it) const { wl_buffer_destroy(it); }
  void operator()(wl_callback* it) const { wl_callback_destroy(it); }
  void operator()(wl_compositor* it) const { wl_compositor_destroy(it); }
  void operator()(wl_cursor_theme* it) const { wl_cursor_theme_destroy(it); }
  void operator()(wl_data_device_manager* it) const { wl_data_device_manager_destroy(it); }
  void operator()(wl_data_offer* it) const { wl_data_offer_destroy(it); }
  void operator()(wl_data_source* it) const { wl_data_source_destroy(it); }
  void operator()(wl_egl_window* it) const { wl_egl_window_destroy(it); }
  void operator()(wl_region* it) const { wl_region_destroy(it); }
  void operator()(wl_registry* it) const { wl_registry_destroy(it); }
  void operator()(wl_shm* it) const { wl_shm_destroy(it); }
  void operator()(wl_shm_pool* it) const { wl_shm_pool_destroy(it); }
  void operator()(wl_surface* it) const { wl_surface_destroy(it); }
  void operator()(ext_idle_notification_v1* it) const { ext_idle_notification_v1_destroy(it); }
  void operator()(ext_idle_notifier_v1* it) const { ext_idle_notifier_v1_destroy(it); }
  void operator()(ext_image_capture_source_v1* it) const { ext_image_capture_source_v1_destroy(it); }
  void operator()(ext_image_copy_capture_frame_v1* it) const { ext_image_copy_capture_frame_v1_destroy(it); }
  void operator()(ext_image_copy_capture_manager_v1* it) const {
    ext_image_copy_capture_manager_v1_destroy(it);
  }
  void operator()(ext_image_copy_capture_session_v1* it) const {
    ext_image_copy_capture_session_v1_destroy(it);
  }
  void operator()(ext_output_image_capture_source_manager_v1* it) const {
    ext_output_image_capture_source_manager_v1_destroy(it);
  }
  void operator()(hyprland_lock_notification_v1* it) const { hyprland_lock_notification_v1_destroy(it); }
  void operator()(hyprland_lock_notifier_v1* it) const { hyprland_lock_notifier_v1_destroy(it); }
  void operator()(wp_fractional_scale_manager_v1* it) const { wp_fractional_scale_manager_v1_destroy(it); }
  void operator()(wp_fractional_scale_v1* it) const { wp_fractional_scale_v1_destroy(it); }
  void operator()(zxdg_output_manager_v1* it) const { zxdg_output_manager_v1_destroy(it); }
  void operator()(zxdg_output_v1* it) const { zxdg_output_v1_destroy(it); }
  void operator()(wp_presentation* it) const { wp_presentation_destroy(it); }
  void operator()(struct wp_presentation_feedback* it) const { wp_presentation_feedback_destroy(it); }
  void operator()(wp_viewport* it) const { wp_viewport_destroy(it); }
  void operator()(wp_viewporter* it) const { wp_viewporter_destroy(it); }
  void operator()(xdg_surface* it) const { xdg_surface_destroy(it); }
  void operator()(xdg_toplevel* it) const { xdg_toplevel_destroy(it); }
  void operator()(xdg_wm_base* it) const { xdg_wm_base_destroy(it); }
  void operator()(zwlr_layer_surface_v1* it) const { zwlr_layer_surface_v1_destroy(it); }
  void operator()(zwlr_screencopy_frame_v1* it) const { zwlr_screencopy_frame_v1_destroy(it); }
  void operator()(zwlr_screencopy_manager_v1* it) const { zwlr_screencopy_manager_v1_destroy(it); }
  void operator()(zwp_relative_pointer_manager_v1* it) const { zwp_relative_pointer_manager_v1_destroy(it); }
  void operator()(zwp_relative_pointer_v1* it) const { zwp_relative_pointer_v1_destroy(it); }
  void operator()(zxdg_decoration_manager_v1* it) const { zxdg_decoration_manager_v1_destroy(it); }
  void operator()(zxdg_toplevel_decoration_v1* it) const { zxdg_toplevel_decoration_v1_destroy(it); }
  void operator()(xkb_compose_state* it) const { xkb_compose_state_unref(it); }
  void operator()(xkb_compose_table* it) const { xkb_compose_table_unref(it); }
  void operator()(xkb_context* it) const { xkb_context_unref(it); }
  void operator()(xkb_keymap* it) const { xkb_keymap_unref(it); }
  void operator()(xkb_state* it) const { xkb_state_unref(it); }

  void operator()(wl_data_device* it) const {
    since(WL_DATA_DEVICE_RELEASE_SINCE_VERSION, wl_data_device_release, it);
  }
  void operator()(wl_keyboard* it) const {
    since(WL_KEYBOARD_RELEASE_SINCE_VERSION, wl_keyboard_release, it);
  }
  void operator()(wl_output* it) const { since(WL_OUTPUT_RELEASE_SINCE_VERSION, wl_output_release, it); }
  void operator()(wl_pointer* it) const { since(WL_POINTER_RELEASE_SINCE_VERSION, wl_pointer_release, it); }
  void operator()(wl_seat* it) const { since(WL_SEAT_RELEASE_SINCE_VERSION, wl_seat_release, it); }
  void operator()(wl_touch* it) const { since(WL_TOUCH_RELEASE_SINCE_VERSION, wl_touch_release, it); }
  void operator()(zwlr_layer_shell_v1* it) const {
    since(ZWLR_LAYER_SHELL_V1_DESTROY_SINCE_VERSION, zwlr_layer_shell_v1_destroy, it);
  }

 private:
  // Before `version` the interface has no request that ends it, and only our side can let go.
  template <typename T>
  static void since(uint32_t version, void (*request)(T*), T* object) {
    auto* proxy = reinterpret_cast<wl_proxy*>(object);
    if (wl_proxy_get_version(proxy) >= version) return request(object);
    wl_proxy_destroy(proxy);
  }
};

template <typename T>
using Owned = std::unique_ptr<T, Destroyer>;

}  // namespace saver::wayland
