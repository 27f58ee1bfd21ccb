#pragma once

#include <chrono>
#include <condition_variable>
#include <initializer_list>
#include <memory>
#include <mutex>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "gl/mpv.h"
#include "gl/object-name.h"
#include "gl/texture.h"
#include "gl/video-file.h"

namespace saver::gl {

// One file in libmpv, kept paused and moved on a frame at a time, so that mpv's clock plays no part. Every
// call may block, and needs the same GL context to be current. Times are seconds into the file.
class VideoDecoder {
 public:
  // mpv's own names and values. Those that this version of it does not know are left out.
  using Options = std::vector<std::pair<std::string, std::string>>;

  struct Size {
    int width;
    int height;
  };

  // VA-API finds the GPU through the Wayland display, which may be null.
  VideoDecoder(VideoFile& file, const Options& options, const void* waylandDisplay);

  // Each of these three moves to a frame and gives its time, or nothing at the end of the file.
  std::optional<double> start();
  std::optional<double> step();
  std::optional<double> seek(double time);

  std::optional<double> duration() const { return number("duration"); }
  // That of the present frame, upright and with square pixels.
  Size size();
  // Stretches the present frame over the texture, and waits for the GPU.
  void draw(const Texture& texture);

 private:
  // What mpv's threads use to wake this one.
  struct Signal {
    static void raise(void* signal);
    // False if the time ran out.
    bool wait(std::chrono::milliseconds timeout);

    std::mutex mutex;
    std::condition_variable changed;
    bool isRaised = false;
  };
  struct Events {
    bool hasRestarted = false;
    bool hasEnded = false;
  };

  void check(int result) const;
  void command(std::initializer_list<const char*> words);
  std::optional<double> number(const char* property) const;
  Events takeEvents();
  bool acceptFrame();
  std::optional<double> awaitRestart();

  const mpv::Library& mpv_ = mpv::library();
  Signal signal_;
  // In this order, since the renderer must go before the core.
  std::unique_ptr<mpv::Core, void (*)(mpv::Core*)> core_{mpv_.create(), mpv_.destroy};
  std::unique_ptr<mpv::Renderer, void (*)(mpv::Renderer*)> renderer_{nullptr, mpv_.destroyRenderer};
  FramebufferName framebuffer_{generate(glGenFramebuffers)};
  std::optional<double> time_;
  std::optional<Size> size_;
};

}  // namespace saver::gl
