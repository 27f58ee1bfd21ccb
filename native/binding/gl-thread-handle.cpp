#include "binding/gl-thread-handle.h"

#include <malloc.h>

#include <chrono>
#include <stdexcept>
#include <vector>

#include "binding/arguments.h"
#include "binding/surface-handle.h"
#include "binding/wayland-handle.h"

namespace saver::binding {
namespace {

using Result = GlTaskQueue::Result;

Result number(double value) {
  return [value](Napi::Env env) { return Napi::Number::New(env, value); };
}

Result word(const char* value) {
  return [value](Napi::Env env) { return Napi::String::New(env, value); };
}

Napi::Value toObject(Napi::Env env, const gl::DriverInfo& driver) {
  auto result = Napi::Object::New(env);
  result.Set("renderer", driver.renderer);
  result.Set("version", driver.version);
  result.Set("extensions", driver.extensions);
  result.Set("glslVersion", driver.glslVersion);
  result.Set("largestTexture", driver.largestTexture);
  return result;
}

Napi::Value toObject(Napi::Env env, const gl::Program::Build& build, const std::vector<gl::Uniform>& uniforms,
                     bool linked) {
  auto list = Napi::Array::New(env);
  for (const gl::Uniform& uniform : uniforms) {
    auto entry = Napi::Object::New(env);
    entry.Set("name", uniform.name);
    entry.Set("isSampler", uniform.isSampler());
    list.Set(list.Length(), entry);
  }
  auto result = Napi::Object::New(env);
  result.Set("linked", linked);
  result.Set("vertexLog", build.vertexLog);
  result.Set("fragmentLog", build.fragmentLog);
  result.Set("linkLog", build.linkLog);
  result.Set("uniforms", list);
  return result;
}

// Nobody would release what a task makes after its thread was closed, so that is dropped. The check comes
// last: whoever closes the thread then releases the id, and one of the two always finds the object.
template <typename T>
void keep(gl::ObjectTable<T>& table, int id, std::shared_ptr<T> object, const std::atomic<bool>& isClosed) {
  table.put(id, std::move(object));
  if (isClosed) table.erase(id);
}

// Copied, so that JavaScript can write the next frame while this one draws.
std::vector<float> commands(const Napi::Value& words, const Napi::Value& length) {
  const auto all = elements<float>(words, "words", napi_float32_array, "a Float32Array");
  const auto used = all.first(wholeNumber(length, "length", 0, static_cast<int64_t>(all.size())));
  return {used.begin(), used.end()};
}

// Milliseconds until the GPU has finished, if `timed`. Waiting for that stalls it, so most frames do not.
double execute(gl::Context& context, const std::vector<float>& words, bool timed) {
  if (timed) glFinish();
  const auto start = std::chrono::steady_clock::now();
  context.executor().run(words);
  if (!timed) return 0;
  glFinish();
  return std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - start).count();
}

}  // namespace

Napi::Function GlThreadHandle::define(Napi::Env env) {
  return DefineClass(env, "GlThread",
                     {
                         InstanceMethod("describe", &GlThreadHandle::describe),
                         InstanceMethod("compile", &GlThreadHandle::compile),
                         InstanceMethod("createTexture", &GlThreadHandle::createTexture),
                         InstanceMethod("upload", &GlThreadHandle::upload),
                         InstanceMethod("read", &GlThreadHandle::read),
                         InstanceMethod("release", &GlThreadHandle::release),
                         InstanceMethod("countObjects", &GlThreadHandle::countObjects),
                         InstanceMethod("draw", &GlThreadHandle::draw),
                         InstanceMethod("present", &GlThreadHandle::present),
                         InstanceMethod("forget", &GlThreadHandle::forget),
                         InstanceMethod("finish", &GlThreadHandle::finish),
                         InstanceMethod("setDropping", &GlThreadHandle::setDropping),
                         InstanceMethod("deferLast", &GlThreadHandle::deferLast),
                         InstanceMethod("collect", &GlThreadHandle::collect),
                         InstanceMethod("close", &GlThreadHandle::close),
                     });
}

GlThreadHandle::GlThreadHandle(const Napi::CallbackInfo& info) : ObjectWrap(info) {
  if (is<GlThreadHandle>(info[0])) {
    const auto& sibling = handle<GlThreadHandle>(info[0], "parent");
    sibling.requireOpen();
    device_ = sibling.device_;
  } else if (info[0].IsNull()) {
    device_ = std::make_shared<gl::Device>(std::make_shared<gl::Display>(nullptr));
  } else {
    device_ = std::make_shared<gl::Device>(handle<WaylandHandle>(info[0], "parent").eglDisplay());
  }
  tasks_ = std::make_unique<GlTaskQueue>(info.Env(), device_);
  info.This().As<Napi::Object>().TypeTag(&kTag);
  // It lives until it is closed, so that no promise is left unsettled.
  Ref();
}

void GlThreadHandle::requireOpen() const {
  if (!tasks_) throw std::logic_error("the GL thread is closed");
}

Napi::Value GlThreadHandle::run(GlTaskQueue::Work work) {
  requireOpen();
  return tasks_->run(Env(), std::move(work));
}

Napi::Value GlThreadHandle::describe(const Napi::CallbackInfo& /*info*/) {
  return run([](gl::Context&) -> Result {
    return [driver = gl::Context::info()](Napi::Env env) { return toObject(env, driver); };
  });
}

Napi::Value GlThreadHandle::compile(const Napi::CallbackInfo& info) {
  return run([id = integer(info[0], "id"), vertex = text(info[1], "vertex"),
              fragment = text(info[2], "fragment"), isClosed = isClosed_](gl::Context& context) -> Result {
    gl::Program::Build build = gl::Program::build(vertex, fragment);
    const bool linked = build.program != nullptr;
    const auto uniforms = linked ? build.program->uniforms() : std::vector<gl::Uniform>();
    if (linked) keep(context.device().programs, id, std::move(build.program), *isClosed);
    return [build, uniforms, linked](Napi::Env env) { return toObject(env, build, uniforms, linked); };
  });
}

Napi::Value GlThreadHandle::createTexture(const Napi::CallbackInfo& info) {
  const Napi::Object options = object(info[1], "layout");
  const gl::Layout layout(text(options.Get("shape"), "shape"), text(options.Get("format"), "format"),
                          integer(options.Get("width"), "width"), integer(options.Get("height"), "height"),
                          integer(options.Get("depth"), "depth"), flag(options.Get("mipmaps"), "mipmaps"));
  return run([id = integer(info[0], "id"), layout, isClosed = isClosed_](gl::Context& context) -> Result {
    keep(context.device().textures, id, std::make_shared<gl::Texture>(layout), *isClosed);
    return nullptr;
  });
}

Napi::Value GlThreadHandle::upload(const Napi::CallbackInfo& info) {
  const auto bytes = elements<uint8_t>(info[1], "pixels", napi_uint8_array, "a Uint8Array");
  return run([id = integer(info[0], "id"),
              pixels = std::vector(bytes.begin(), bytes.end())](gl::Context& context) -> Result {
    context.device().textures.at(id)->upload(pixels);
    return nullptr;
  });
}

Napi::Value GlThreadHandle::read(const Napi::CallbackInfo& info) {
  return run([id = integer(info[0], "id")](gl::Context& context) -> Result {
    return [pixels = context.executor().read(id)](Napi::Env env) {
      return Napi::Buffer<uint8_t>::Copy(env, pixels.data(), pixels.size());
    };
  });
}

Napi::Value GlThreadHandle::release(const Napi::CallbackInfo& info) {
  return run([id = integer(info[0], "id")](gl::Context& context) -> Result {
    context.executor().unbind();
    context.device().programs.erase(id);
    context.device().textures.erase(id);
    return nullptr;
  });
}

Napi::Value GlThreadHandle::countObjects(const Napi::CallbackInfo& /*info*/) {
  return run([](gl::Context& context) {
    return number(static_cast<double>(context.device().programs.size() + context.device().textures.size()));
  });
}

Napi::Value GlThreadHandle::draw(const Napi::CallbackInfo& info) {
  return run([words = commands(info[0], info[1]), timed = flag(info[2], "timed")](gl::Context& context) {
    return number(execute(context, words, timed));
  });
}

Napi::Value GlThreadHandle::present(const Napi::CallbackInfo& info) {
  requireOpen();
  const auto& surface = handle<SurfaceHandle>(info[3], "surface").surface();
  if (surface->connection().display() != device_->native()) {
    throw std::invalid_argument("the surface belongs to another connection");
  }
  const std::chrono::microseconds delay(integer(info[6], "delay", 0));
  return run([words = commands(info[0], info[1]), timed = flag(info[2], "timed"), surface,
              width = integer(info[4], "width"), height = integer(info[5], "height"), timer = timer_,
              isDelayed = delay.count() > 0, due = FrameTimer::Clock::now() + delay](gl::Context& context) {
    if (isDelayed && !timer->waitUntil(due)) return word("dropped");
    try {
      context.enter(surface, width, height);
      const double milliseconds = execute(context, words, timed);
      if (context.present()) return number(milliseconds);
    } catch (...) {
      timer->setDropping(true);
      throw;
    }
    timer->setDropping(true);
    return word("purged");
  });
}

Napi::Value GlThreadHandle::forget(const Napi::CallbackInfo& info) {
  return run([surface = handle<SurfaceHandle>(info[0], "surface").surface()](gl::Context& context) -> Result {
    context.forget(surface.get());
    return nullptr;
  });
}

Napi::Value GlThreadHandle::finish(const Napi::CallbackInfo& /*info*/) {
  return run([](gl::Context& context) -> Result {
    context.executor().unbind();
    glFinish();
#ifdef __GLIBC__
    // This ends each compile, and a large one leaves tens of megabytes of freed memory behind.
    malloc_trim(0);
#endif
    return nullptr;
  });
}

void GlThreadHandle::setDropping(const Napi::CallbackInfo& info) {
  requireOpen();
  timer_->setDropping(flag(info[0], "isDropping"));
}

void GlThreadHandle::deferLast(const Napi::CallbackInfo& /*info*/) {
  requireOpen();
  tasks_->deferLast();
}

void GlThreadHandle::collect(const Napi::CallbackInfo& info) {
  requireOpen();
  tasks_->collect(info.Env());
}

void GlThreadHandle::close(const Napi::CallbackInfo& info) {
  if (!tasks_) return;
  *isClosed_ = true;
  timer_->setDropping(true);
  tasks_->rejectAll(info.Env(), "the GL thread is closed");
  device_.reset();
  tasks_.reset();
  Unref();
}

}  // namespace saver::binding
