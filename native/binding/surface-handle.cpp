#include "binding/surface-handle.h"

#include <stdexcept>
#include <utility>

#include "binding/arguments.h"
#include "binding/wayland-handle.h"

namespace saver::binding {
namespace {

// A string must fit one Wayland message of 4096 bytes, or libwayland gives up on the connection.
std::string shortText(const Napi::Value& value, const char* name) {
  std::string result = text(value, name);
  if (result.size() > 1024) throw std::length_error(std::string(name) + " must be at most 1024 bytes");
  return result;
}

wayland::Layer::Kind layerKind(const std::string& role) {
  if (role == "overlay") return wayland::Layer::Kind::Overlay;
  if (role == "pointer-overlay") return wayland::Layer::Kind::PointerOverlay;
  if (role == "inert-overlay") return wayland::Layer::Kind::InertOverlay;
  if (role == "keyboard") return wayland::Layer::Kind::Keyboard;
  if (role == "bottom") return wayland::Layer::Kind::Bottom;
  if (role == "background") return wayland::Layer::Kind::Background;
  throw std::invalid_argument("unknown role " + role);
}

std::unique_ptr<wayland::Role> createRole(wayland::Surface& surface, const Napi::Object& options) {
  const std::string role = text(options.Get("role"), "role");
  const std::string name = shortText(options.Get("name"), "name");
  if (role == "window") {
    return std::make_unique<wayland::Window>(surface, name, integer(options.Get("minWidth"), "minWidth"),
                                             integer(options.Get("minHeight"), "minHeight"));
  }
  wl_output* output = surface.connection().output(unsignedInteger(options.Get("output"), "output")).get();
  if (role != "full-screen") return std::make_unique<wayland::Layer>(surface, output, layerKind(role), name);
  auto window = std::make_unique<wayland::Window>(surface, name, 0, 0);
  window->setTitle(name);
  window->setFullscreen(true, output);
  return window;
}

}  // namespace

Napi::Function SurfaceHandle::define(Napi::Env env) {
  return DefineClass(env, "Surface",
                     {
                         InstanceMethod("acknowledge", &SurfaceHandle::acknowledge),
                         InstanceMethod("setSize", &SurfaceHandle::setSize),
                         InstanceMethod("setOpaque", &SurfaceHandle::setOpaque),
                         InstanceMethod("requestFeedback", &SurfaceHandle::requestFeedback),
                         InstanceMethod("feedback", &SurfaceHandle::feedback),
                         InstanceMethod("commit", &SurfaceHandle::commit),
                         InstanceMethod("setKeyboard", &SurfaceHandle::setKeyboard),
                         InstanceMethod("fillBlack", &SurfaceHandle::fillBlack),
                         InstanceMethod("raise", &SurfaceHandle::raise),
                         InstanceMethod("setTitle", &SurfaceHandle::setTitle),
                         InstanceMethod("setFullscreen", &SurfaceHandle::setFullscreen),
                         InstanceMethod("destroy", &SurfaceHandle::destroy),
                     });
}

SurfaceHandle::SurfaceHandle(const Napi::CallbackInfo& info) : ObjectWrap(info) {
  const auto& connection = handle<WaylandHandle>(info[0], "wayland").connection();
  const auto lock = connection->lock();
  surface_ = std::make_shared<wayland::Surface>(connection);
  surface_->assume(createRole(*surface_, object(info[1], "options")));
  connection->flush();
  const auto self = info.This().As<Napi::Object>();
  self.TypeTag(&kTag);
  self.Set("id", surface_->id);
}

const std::shared_ptr<wayland::Surface>& SurfaceHandle::surface() const {
  if (!surface_) throw std::logic_error("the surface is destroyed");
  return surface_;
}

wayland::Window& SurfaceHandle::window() const {
  auto* window = dynamic_cast<wayland::Window*>(surface()->role());
  if (window == nullptr) throw std::logic_error("the surface is not a window");
  return *window;
}

wayland::Layer& SurfaceHandle::layer() const {
  auto* layer = dynamic_cast<wayland::Layer*>(surface()->role());
  if (layer == nullptr) throw std::logic_error("the surface is not a layer");
  return *layer;
}

void SurfaceHandle::acknowledge(const Napi::CallbackInfo& info) {
  const auto lock = lockConnection();
  surface_->role()->acknowledge(unsignedInteger(info[0], "serial"));
}

void SurfaceHandle::setSize(const Napi::CallbackInfo& info) {
  const auto lock = lockConnection();
  surface_->setSize(integer(info[0], "width"), integer(info[1], "height"), integer(info[2], "scale"));
}

void SurfaceHandle::setOpaque(const Napi::CallbackInfo& info) {
  const auto lock = lockConnection();
  surface_->setOpaque(flag(info[0], "opaque"));
}

void SurfaceHandle::setKeyboard(const Napi::CallbackInfo& info) {
  const auto lock = lockConnection();
  layer().setKeyboard(flag(info[0], "isHeld"));
}

void SurfaceHandle::requestFeedback(const Napi::CallbackInfo& /*info*/) {
  const auto lock = lockConnection();
  surface_->feedback().request();
}

Napi::Value SurfaceHandle::feedback(const Napi::CallbackInfo& info) {
  auto lock = lockConnection();
  const auto summary = surface_->feedback().summary();
  lock.unlock();
  auto result = Napi::Object::New(info.Env());
  result.Set("callback", summary.callback);
  result.Set("callbacks", summary.callbacks);
  result.Set("refreshTime", summary.refreshTime);
  result.Set("refreshPeriod", summary.refreshPeriod);
  return result;
}

void SurfaceHandle::commit(const Napi::CallbackInfo& /*info*/) {
  const auto lock = lockConnection();
  wl_surface_commit(surface_->get());
  surface_->feedback().committed();
  surface_->connection().flush();
}

void SurfaceHandle::fillBlack(const Napi::CallbackInfo& info) {
  // The size of a `wl_shm_pool` is a signed 32-bit number.
  constexpr int kLongestSide = 1 << 14;
  const auto lock = lockConnection();
  surface_->fillBlack(integer(info[0], "alpha", 0, UINT8_MAX), integer(info[1], "width", 1, kLongestSide),
                      integer(info[2], "height", 1, kLongestSide));
  surface_->connection().flush();
}

void SurfaceHandle::raise(const Napi::CallbackInfo& /*info*/) {
  const auto lock = lockConnection();
  layer().raise();
  surface_->connection().flush();
}

void SurfaceHandle::setTitle(const Napi::CallbackInfo& info) {
  const auto lock = lockConnection();
  window().setTitle(shortText(info[0], "title"));
  surface_->connection().flush();
}

void SurfaceHandle::setFullscreen(const Napi::CallbackInfo& info) {
  const auto lock = lockConnection();
  wl_output* output = nullptr;
  if (!info[1].IsUndefined())
    output = surface_->connection().output(unsignedInteger(info[1], "output")).get();
  window().setFullscreen(flag(info[0], "fullscreen"), output);
  surface_->connection().flush();
}

void SurfaceHandle::destroy(const Napi::CallbackInfo& /*info*/) {
  // It may hold the last reference to the connection, so it must outlive the lock.
  const auto surface = std::exchange(surface_, nullptr);
  if (!surface) return;
  const auto lock = surface->connection().lock();
  surface->withdraw();
  surface->connection().flush();
}

}  // namespace saver::binding
