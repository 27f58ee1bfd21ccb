#include "binding/wayland-handle.h"

#include <sys/socket.h>

#include <stdexcept>
#include <variant>

#include "binding/arguments.h"
#include "wayland/image-copy.h"
#include "wayland/screencopy.h"

namespace saver::binding {
namespace {

Napi::Object toObject(Napi::Env env, const wayland::Event& event) {
  auto result = Napi::Object::New(env);
  result.Set("type", event.type);
  for (const auto& field : event.fields) {
    std::visit([&](const auto& value) { result.Set(field.name, value); }, field.value);
  }
  return result;
}

}  // namespace

Napi::Function WaylandHandle::define(Napi::Env env) {
  return DefineClass(env, "Wayland",
                     {
                         InstanceMethod("offered", &WaylandHandle::offered),
                         InstanceMethod("descriptor", &WaylandHandle::descriptor),
                         InstanceMethod("imageCopy", &WaylandHandle::imageCopy),
                         InstanceMethod("screencopy", &WaylandHandle::screencopy),
                         InstanceMethod("setCursorScale", &WaylandHandle::setCursorScale),
                         InstanceMethod("exitIfUnresponsive", &WaylandHandle::exitIfUnresponsive),
                         InstanceMethod("watchActivity", &WaylandHandle::watchActivity),
                         InstanceMethod("dispatch", &WaylandHandle::dispatch),
                         InstanceMethod("hangUp", &WaylandHandle::hangUp),
                         InstanceMethod("close", &WaylandHandle::close),
                     });
}

WaylandHandle::WaylandHandle(const Napi::CallbackInfo& info) : ObjectWrap(info) {
  if (!info[0].IsFunction()) wrongType(info[0], "listener", "a function");
  listener_ = Napi::Persistent(info[0].As<Napi::Function>());
  connection_ = std::make_shared<wayland::Connection>();
  eglDisplay_ = std::make_shared<gl::Display>(std::shared_ptr<void>(connection_, connection_->display()));
  jsQueue_ = JsThreadQueue::open(info.Env());
  reader_ = std::make_unique<wayland::Reader>(connection_->display(), connection_->deferredQueue(), [this] {
    jsQueue_->post([this](Napi::Env env) { deliver(env); });
  });
  info.This().As<Napi::Object>().TypeTag(&kTag);
  // Like a socket, it lives until it is closed.
  Ref();
}

const std::shared_ptr<wayland::Connection>& WaylandHandle::connection() const {
  if (!connection_) throw std::logic_error("the Wayland connection is closed");
  return connection_;
}

const std::shared_ptr<gl::Display>& WaylandHandle::eglDisplay() const {
  connection();
  return eglDisplay_;
}

void WaylandHandle::deliver(Napi::Env env) {
  // The listener may close the connection and drop the last reference to this object.
  const Napi::Object self = Value();
  reader_->answered();
  for (const wayland::Event& event : connection_->dispatch()) {
    if (connection_) listener_.Call(self, {toObject(env, event)});
  }
  captures_.collect(env);
  if (connection_) connection_->flush();
}

Napi::Value WaylandHandle::offered(const Napi::CallbackInfo& info) {
  auto names = Napi::Array::New(info.Env());
  for (const std::string& name : connection()->offered()) names.Set(names.Length(), name);
  return names;
}

Napi::Value WaylandHandle::descriptor(const Napi::CallbackInfo& info) {
  return Napi::Number::New(info.Env(), wl_display_get_fd(connection()->display()));
}

Napi::Value WaylandHandle::imageCopy(const Napi::CallbackInfo& info) {
  const uint32_t output = unsignedInteger(info[0], "output");
  return captures_.start(info.Env(), std::make_unique<wayland::ImageCopy>(connection(), output));
}

Napi::Value WaylandHandle::screencopy(const Napi::CallbackInfo& info) {
  const uint32_t output = unsignedInteger(info[0], "output");
  const bool isUpright = flag(info[1], "isUpright");
  return captures_.start(info.Env(), std::make_unique<wayland::Screencopy>(connection(), output, isUpright));
}

void WaylandHandle::setCursorScale(const Napi::CallbackInfo& info) {
  connection()->setCursorScale(integer(info[0], "scale", 0, 16));
  connection()->flush();
}

void WaylandHandle::exitIfUnresponsive(const Napi::CallbackInfo& info) {
  const std::chrono::milliseconds limit(integer(info[0], "milliseconds"));
  connection();
  reader_->exitIfIgnoredFor(limit);
}

void WaylandHandle::watchActivity(const Napi::CallbackInfo& /*info*/) {
  connection()->watchActivity();
  connection()->flush();
}

void WaylandHandle::dispatch(const Napi::CallbackInfo& info) {
  connection();
  deliver(info.Env());
}

void WaylandHandle::hangUp(const Napi::CallbackInfo& /*info*/) {
  shutdown(wl_display_get_fd(connection()->display()), SHUT_RDWR);
}

void WaylandHandle::close(const Napi::CallbackInfo& info) {
  if (!connection_) return;
  captures_.rejectAll(info.Env(), "the Wayland connection is closed");
  shutDown();
  listener_.Reset();
  Unref();
}

void WaylandHandle::shutDown() {
  reader_.reset();
  if (jsQueue_) jsQueue_->close();
  // Surfaces and GL threads may still hold the connection. The last of them disconnects.
  eglDisplay_.reset();
  connection_.reset();
}

}  // namespace saver::binding
