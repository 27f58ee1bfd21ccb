#include "gl/mpv.h"

#include <dlfcn.h>

#include <string>

namespace saver::gl::mpv {
namespace {

Library load() {
  void* handle = dlopen("libmpv.so.2", RTLD_LAZY);
  if (handle == nullptr) throw NotInstalled(dlerror());
  const auto find = [handle]<typename Function>(Function& function, const char* name) {
    function = reinterpret_cast<Function>(dlsym(handle, name));
    if (function == nullptr) throw NotInstalled(std::string("this libmpv has no ") + name);
  };
  Library all{};
  find(all.create, "mpv_create");
  find(all.setOption, "mpv_set_option_string");
  find(all.initialize, "mpv_initialize");
  find(all.destroy, "mpv_terminate_destroy");
  find(all.command, "mpv_command");
  find(all.getProperty, "mpv_get_property");
  find(all.takeEvent, "mpv_wait_event");
  find(all.onEvent, "mpv_set_wakeup_callback");
  find(all.addProtocol, "mpv_stream_cb_add_ro");
  find(all.describeError, "mpv_error_string");
  find(all.createRenderer, "mpv_render_context_create");
  find(all.destroyRenderer, "mpv_render_context_free");
  find(all.onFrame, "mpv_render_context_set_update_callback");
  find(all.ask, "mpv_render_context_get_info");
  find(all.render, "mpv_render_context_render");
  // mpv takes over FFmpeg's log, but gives it back to stderr as soon as the first of its cores has ended.
  constexpr int kQuiet = -8;
  if (void* setLevel = dlsym(handle, "av_log_set_level")) reinterpret_cast<void (*)(int)>(setLevel)(kQuiet);
  return all;
}

}  // namespace

const Library& library() {
  static const Library loaded = load();
  return loaded;
}

}  // namespace saver::gl::mpv
