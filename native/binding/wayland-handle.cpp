#include "binding/wayland-handle.h"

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

Napi::Array toArray(Napi::Env env, const std::vector<std::string>& names) {
  auto result = Napi::Array::New(env);
  for (const std::string& name : names) result.Set(result.Length(), name);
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
                         InstanceMethod("exitIfUnanswered", &WaylandHandle::exitIfUnanswered),
                         InstanceMethod("exitWithin", &WaylandHandle::exitWithin),
                         InstanceMethod("watchActivity", &WaylandHandle::watchActivity),
                         InstanceMethod("openClipboard", &WaylandHandle::openClipboard),
                         InstanceMethod("clipboardTypes", &WaylandHandle::clipboardTypes),
                         InstanceMethod("receiveClipboard", &WaylandHandle::receiveClipboard),
                         InstanceMethod("offerClipboard", &WaylandHandle::offerClipboard),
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
  reader_ = std::make_unique<wayland::Reader>(
      *connection_, [this] { jsQueue_->post([this](Napi::Env env) { deliver(env); }); });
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
  auto lock = connection_->lock();
  const wayland::Events events = reader_->takeEvents();
  captures_.collect(env);
  lock.unlock();
  for (const wayland::Event& event : events) {
    if (connection_) listener_.Call(self, {toObject(env, event)});
  }
  if (!connection_) return;
  lock.lock();
  reader_->watchdog().answered();
  connection_->flush();
}

Napi::Value WaylandHandle::offered(const Napi::CallbackInfo& info) {
  return toArray(info.Env(), connection()->offered());
}

Napi::Value WaylandHandle::descriptor(const Napi::CallbackInfo& info) {
  return Napi::Number::New(info.Env(), wl_display_get_fd(connection()->display()));
}

Napi::Value WaylandHandle::imageCopy(const Napi::CallbackInfo& info) {
  const uint32_t output = unsignedInteger(info[0], "output");
  const auto lock = connection()->lock();
  return captures_.start(info.Env(), std::make_unique<wayland::ImageCopy>(connection(), output));
}

Napi::Value WaylandHandle::screencopy(const Napi::CallbackInfo& info) {
  const uint32_t output = unsignedInteger(info[0], "output");
  const bool isUpright = flag(info[1], "isUpright");
  const auto lock = connection()->lock();
  return captures_.start(info.Env(), std::make_unique<wayland::Screencopy>(connection(), output, isUpright));
}

void WaylandHandle::setCursorScale(const Napi::CallbackInfo& info) {
  const auto lock = connection()->lock();
  connection()->setCursorScale(integer(info[0], "scale", 0, 16));
  connection()->flush();
}

void WaylandHandle::exitIfUnanswered(const Napi::CallbackInfo& info) {
  const Napi::Object input = object(info[0], "input");
  const auto has = [&](const char* kind) { return flag(input.Get(kind), kind); };
  const wayland::Watchdog::Rule rule{has("key"),
                                     has("mouse_click"),
                                     has("mouse_move"),
                                     has("touch"),
                                     has("activity"),
                                     number(input.Get("jitter"), "jitter"),
                                     texts(input.Get("steeringKeys"), "steeringKeys")};
  const auto lock = connection()->lock();
  reader_->watchdog().setRule(rule);
}

void WaylandHandle::exitWithin(const Napi::CallbackInfo& info) {
  const auto lock = connection()->lock();
  reader_->setDeadline(std::chrono::milliseconds(integer(info[0], "milliseconds")));
}

void WaylandHandle::watchActivity(const Napi::CallbackInfo& /*info*/) {
  const auto lock = connection()->lock();
  connection()->watchActivity();
  connection()->flush();
}

void WaylandHandle::openClipboard(const Napi::CallbackInfo& /*info*/) {
  const auto lock = connection()->lock();
  connection()->openClipboard();
  connection()->flush();
}

Napi::Value WaylandHandle::clipboardTypes(const Napi::CallbackInfo& info) {
  const uint32_t seat = unsignedInteger(info[0], "seat");
  const auto lock = connection()->lock();
  return toArray(info.Env(), connection()->clipboard(seat).types());
}

Napi::Value WaylandHandle::receiveClipboard(const Napi::CallbackInfo& info) {
  const uint32_t seat = unsignedInteger(info[0], "seat");
  const std::string type = text(info[1], "type");
  const auto lock = connection()->lock();
  const int file = connection()->clipboard(seat).receive(type);
  connection()->flush();
  return Napi::Number::New(info.Env(), file);
}

void WaylandHandle::offerClipboard(const Napi::CallbackInfo& info) {
  const uint32_t seat = unsignedInteger(info[0], "seat");
  const uint32_t serial = unsignedInteger(info[1], "serial");
  const std::vector<std::string> types = texts(info[2], "types");
  const auto lock = connection()->lock();
  connection()->clipboard(seat).offer(serial, types);
  connection()->flush();
}

void WaylandHandle::hangUp(const Napi::CallbackInfo& /*info*/) { connection()->hangUp(); }

void WaylandHandle::close(const Napi::CallbackInfo& info) {
  if (!connection_) return;
  // The reader stops first, since it runs the captures' listeners.
  shutDown();
  captures_.rejectAll(info.Env(), "the Wayland connection is closed");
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
