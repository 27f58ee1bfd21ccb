#include "gl/video-decoder.h"

#include <EGL/egl.h>

#include <array>
#include <stdexcept>
#include <string_view>

namespace saver::gl {
namespace {

using Parameter = mpv::Parameter;

constexpr int kYes = 1;
constexpr int kNo = 0;
// mpv waits 200 ms for a frame to be accepted. It then makes it the present one, and tells nobody.
constexpr std::chrono::milliseconds kMissedFrameTimeout{250};

GLsync noFence(GLenum /*condition*/, GLbitfield /*flags*/) { return nullptr; }

// mpv 0.40 and 0.41 make a fence for each frame and never delete it, so they are given none. Their only other
// use of fences is for mapped buffers, which need the render API's advanced control.
void* findGlFunction(void* /*user*/, const char* name) {
  if (std::string_view(name) == "glFenceSync") return reinterpret_cast<void*>(noFence);
  return reinterpret_cast<void*>(eglGetProcAddress(name));
}

int openStream(void* file, char* /*url*/, mpv::Stream* stream) {
  stream->user = file;
  stream->read = [](void* user, char* bytes, uint64_t length) {
    return static_cast<int64_t>(static_cast<VideoFile*>(user)->read({bytes, length}));
  };
  stream->seek = [](void* user, int64_t offset) {
    static_cast<VideoFile*>(user)->seek(offset);
    return offset;
  };
  stream->size = [](void* user) { return static_cast<VideoFile*>(user)->size(); };
  stream->close = [](void*) {};
  return 0;
}

}  // namespace

void VideoDecoder::Signal::raise(void* signal) {
  auto& self = *static_cast<Signal*>(signal);
  const std::lock_guard lock(self.mutex);
  self.isRaised = true;
  self.changed.notify_one();
}

bool VideoDecoder::Signal::wait(std::chrono::milliseconds timeout) {
  std::unique_lock lock(mutex);
  changed.wait_for(lock, timeout, [this] { return isRaised; });
  return std::exchange(isRaised, false);
}

VideoDecoder::VideoDecoder(VideoFile& file, const Options& options, const void* waylandDisplay) {
  if (!core_) throw std::runtime_error("libmpv does not start");
  Options all{
      {"vo", "libmpv"}, {"pause", "yes"}, {"untimed", "yes"}, {"framedrop", "no"}, {"keepaspect", "no"}};
  all.insert(all.end(), options.begin(), options.end());
  for (const auto& [name, value] : all) {
    const int result = mpv_.setOption(core_.get(), name.c_str(), value.c_str());
    if (result < 0 && result != mpv::kUnknownOption)
      throw std::runtime_error("libmpv refuses the option " + name);
  }
  check(mpv_.initialize(core_.get()));
  check(mpv_.addProtocol(core_.get(), "saver", &file, openStream));

  const mpv::OpenGl openGl{findGlFunction};
  const std::array<Parameter, 4> parameters{{{Parameter::Api, "opengl"},
                                             {Parameter::OpenGl, &openGl},
                                             {Parameter::WaylandDisplay, waylandDisplay}}};
  mpv::Renderer* renderer = nullptr;
  check(mpv_.createRenderer(&renderer, core_.get(), parameters.data()));
  renderer_.reset(renderer);
  mpv_.onEvent(core_.get(), Signal::raise, &signal_);
  mpv_.onFrame(renderer, Signal::raise, &signal_);
}

std::optional<double> VideoDecoder::start() {
  command({"loadfile", "saver://video", nullptr});
  return awaitRestart();
}

std::optional<double> VideoDecoder::seek(double time) {
  command({"seek", std::to_string(time).c_str(), "absolute+exact", nullptr});
  return awaitRestart();
}

std::optional<double> VideoDecoder::step() {
  command({"frame-step", nullptr});
  for (;;) {
    const bool isWoken = signal_.wait(kMissedFrameTimeout);
    const bool isNew = acceptFrame();
    if (takeEvents().hasEnded) return std::nullopt;
    if (isWoken && !isNew) continue;
    const std::optional<double> time = number("time-pos");
    if (time && (isNew || time != time_)) return time_ = time;
  }
}

std::optional<double> VideoDecoder::awaitRestart() {
  for (;;) {
    signal_.wait(kMissedFrameTimeout);
    const Events events = takeEvents();
    acceptFrame();
    if (events.hasEnded) return std::nullopt;
    if (events.hasRestarted) return time_ = number("time-pos");
  }
}

// Makes the frame that is waiting the present one, without drawing it. Until then, mpv may answer nothing.
// True if there was one, and it was not the present one again.
bool VideoDecoder::acceptFrame() {
  mpv::NextFrame next;
  check(mpv_.ask(renderer_.get(), {Parameter::NextFrame, &next}));
  if ((next.flags & mpv::NextFrame::kIsWaiting) == 0) return false;
  const std::array<Parameter, 3> parameters{
      {{Parameter::SkipDrawing, &kYes}, {Parameter::WaitUntilDue, &kNo}}};
  check(mpv_.render(renderer_.get(), parameters.data()));
  return (next.flags & mpv::NextFrame::kIsRedraw) == 0;
}

VideoDecoder::Events VideoDecoder::takeEvents() {
  Events events;
  for (;;) {
    const mpv::Event& event = *mpv_.takeEvent(core_.get(), 0);
    if (event.type == mpv::EventType::None) return events;
    if (event.type == mpv::EventType::VideoChanged) size_.reset();
    if (event.type == mpv::EventType::Restarted) events.hasRestarted = true;
    if (event.type == mpv::EventType::FileEnded) {
      check(static_cast<const mpv::FileEnd*>(event.data)->error);
      events.hasEnded = true;
    }
  }
}

VideoDecoder::Size VideoDecoder::size() {
  if (size_) return *size_;
  const auto whole = [this](const char* name) { return static_cast<int>(number(name).value_or(0)); };
  const Size stored{whole("video-out-params/dw"), whole("video-out-params/dh")};
  if (stored.width < 1 || stored.height < 1) throw std::runtime_error("it has no picture");
  const bool isOnItsSide = whole("video-out-params/rotate") % 180 == 90;
  return size_.emplace(isOnItsSide ? Size{stored.height, stored.width} : stored);
}

void VideoDecoder::draw(const Texture& texture) {
  glBindFramebuffer(GL_FRAMEBUFFER, framebuffer_.get());
  texture.attach(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, 0);
  glBindFramebuffer(GL_FRAMEBUFFER, 0);
  const Layout& layout = texture.layout();
  const mpv::Framebuffer target{static_cast<int>(framebuffer_.get()), layout.width, layout.height,
                                static_cast<int>(layout.format.internal)};
  const std::array<Parameter, 4> parameters{
      {{Parameter::Framebuffer, &target}, {Parameter::FlipY, &kYes}, {Parameter::WaitUntilDue, &kNo}}};
  check(mpv_.render(renderer_.get(), parameters.data()));
  glFinish();
}

void VideoDecoder::check(int result) const {
  if (result < 0) throw std::runtime_error(mpv_.describeError(result));
}

void VideoDecoder::command(std::initializer_list<const char*> words) {
  // It fails if the file has just ended, and an event then says so.
  mpv_.command(core_.get(), words.begin());
}

std::optional<double> VideoDecoder::number(const char* property) const {
  double value = 0;
  if (mpv_.getProperty(core_.get(), property, mpv::Format::Double, &value) < 0) return std::nullopt;
  return value;
}

}  // namespace saver::gl
