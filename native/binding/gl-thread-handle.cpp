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

using Seconds = std::chrono::duration<double>;

Result numberResult(double value) {
  return [value](Napi::Env env) { return Napi::Number::New(env, value); };
}

Napi::Value toObject(Napi::Env env, const gl::DriverInfo& driver) {
  auto result = Napi::Object::New(env);
  result.Set("renderer", driver.renderer);
  result.Set("version", driver.version);
  result.Set("extensions", driver.extensions);
  result.Set("glslVersion", driver.glslVersion);
  result.Set("largestTexture", driver.largestTexture);
  result.Set("mostSamples", driver.mostSamples);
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

Napi::Value toObject(Napi::Env env, const FrameQueue::Report& report) {
  auto milliseconds = Napi::Array::New(env);
  for (const double each : report.milliseconds) milliseconds.Set(milliseconds.Length(), each);
  auto result = Napi::Object::New(env);
  result.Set("outcome", report.outcome);
  result.Set("endedAt", Seconds(report.endedAt.time_since_epoch()).count());
  result.Set("milliseconds", milliseconds);
  if (!report.error.empty()) result.Set("error", report.error);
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

FrameQueue::Draw toDraw(const Napi::Object& draw, const gl::Device& device) {
  const auto& surface = handle<SurfaceHandle>(draw.Get("surface"), "surface").surface();
  if (surface->connection().display() != device.native()) {
    throw std::invalid_argument("the surface belongs to another connection");
  }
  std::vector<float> words = commands(draw.Get("words"), draw.Get("length"));
  const auto timed =
      wholeNumber(draw.Get("timedLength"), "timedLength", 0, static_cast<int64_t>(words.size()));
  return {surface, integer(draw.Get("width"), "width"), integer(draw.Get("height"), "height"),
          std::move(words), static_cast<size_t>(timed)};
}

}  // namespace

Napi::Function GlThreadHandle::define(Napi::Env env) {
  return DefineClass(env, "GlThread",
                     {
                         InstanceMethod("describe", &GlThreadHandle::describe),
                         InstanceMethod("compile", &GlThreadHandle::compile),
                         InstanceMethod("createTexture", &GlThreadHandle::createTexture),
                         InstanceMethod("createRenderbuffer", &GlThreadHandle::createRenderbuffer),
                         InstanceMethod("upload", &GlThreadHandle::upload),
                         InstanceMethod("read", &GlThreadHandle::read),
                         InstanceMethod("release", &GlThreadHandle::release),
                         InstanceMethod("countObjects", &GlThreadHandle::countObjects),
                         InstanceMethod("draw", &GlThreadHandle::draw),
                         InstanceMethod("enqueue", &GlThreadHandle::enqueue),
                         InstanceMethod("flush", &GlThreadHandle::flush),
                         InstanceMethod("takeReports", &GlThreadHandle::takeReports),
                         InstanceMethod("drained", &GlThreadHandle::drained),
                         InstanceMethod("forget", &GlThreadHandle::forget),
                         InstanceMethod("finish", &GlThreadHandle::finish),
                         InstanceMethod("close", &GlThreadHandle::close),
                     });
}

GlThreadHandle::GlThreadHandle(const Napi::CallbackInfo& info)
    : ObjectWrap(info), isSibling_(is<GlThreadHandle>(info[0])) {
  if (isSibling_) {
    device_ = handle<GlThreadHandle>(info[0], "parent").device();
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

const std::shared_ptr<gl::Device>& GlThreadHandle::device() const {
  requireOpen();
  return device_;
}

Napi::Value GlThreadHandle::run(GlTaskQueue::Work work) {
  requireOpen();
  // A sibling compiles, which can take minutes, so nothing may wait for it.
  if (isSibling_) return tasks_->run(Env(), std::move(work));
  return tasks_->run(Env(), [work = std::move(work)](gl::Context& context) {
    const std::lock_guard turn(context.device().drawing);
    return work(context);
  });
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

Napi::Value GlThreadHandle::createRenderbuffer(const Napi::CallbackInfo& info) {
  const Napi::Object options = object(info[1], "layout");
  const gl::RenderbufferLayout layout(
      text(options.Get("format"), "format"), integer(options.Get("width"), "width"),
      integer(options.Get("height"), "height"), integer(options.Get("samples"), "samples"));
  return run([id = integer(info[0], "id"), layout, isClosed = isClosed_](gl::Context& context) -> Result {
    keep(context.device().renderbuffers, id, std::make_shared<gl::Renderbuffer>(layout), *isClosed);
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
    context.device().renderbuffers.erase(id);
    context.device().videos.erase(id);
    return nullptr;
  });
}

Napi::Value GlThreadHandle::countObjects(const Napi::CallbackInfo& /*info*/) {
  return run([](gl::Context& context) {
    const gl::Device& device = context.device();
    return numberResult(static_cast<double>(device.programs.size() + device.textures.size() +
                                            device.renderbuffers.size() + device.videos.size()));
  });
}

Napi::Value GlThreadHandle::draw(const Napi::CallbackInfo& info) {
  return run([words = commands(info[0], info[1]), timed = flag(info[2], "timed")](gl::Context& context) {
    if (timed) return numberResult(context.runTimed(words));
    context.executor().run(words);
    return numberResult(0);
  });
}

void GlThreadHandle::enqueue(const Napi::CallbackInfo& info) {
  requireOpen();
  const auto due = std::chrono::duration_cast<FrameQueue::Clock::duration>(Seconds(number(info[0], "due")));
  FrameQueue::Frame frame{FrameQueue::Clock::time_point(due), flag(info[1], "isAhead"), {}};
  if (!info[2].IsArray()) wrongType(info[2], "draws", "an array");
  const auto draws = info[2].As<Napi::Array>();
  for (uint32_t index = 0; index < draws.Length(); ++index) {
    frame.draws.push_back(toDraw(object(draws.Get(index), "a draw"), *device_));
  }
  tasks_->post(FrameQueue::add(frames_, std::move(frame)));
}

void GlThreadHandle::flush(const Napi::CallbackInfo& /*info*/) {
  requireOpen();
  frames_->flush();
}

Napi::Value GlThreadHandle::takeReports(const Napi::CallbackInfo& info) {
  requireOpen();
  auto list = Napi::Array::New(info.Env());
  for (const auto& report : frames_->takeReports()) list.Set(list.Length(), toObject(info.Env(), report));
  return list;
}

Napi::Value GlThreadHandle::drained(const Napi::CallbackInfo& /*info*/) {
  return run([](gl::Context&) -> Result { return nullptr; });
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

void GlThreadHandle::close(const Napi::CallbackInfo& info) {
  if (!tasks_) return;
  *isClosed_ = true;
  frames_->flush();
  tasks_->rejectAll(info.Env(), "the GL thread is closed");
  device_.reset();
  tasks_.reset();
  Unref();
}

}  // namespace saver::binding
