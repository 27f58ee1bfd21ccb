#include "gl/video-thread.h"

#include <malloc.h>
#include <pthread.h>

#include <algorithm>
#include <cmath>
#include <stdexcept>
#include <string_view>
#include <thread>

#include "gl/errors.h"

namespace saver::gl {
namespace {

// Seconds. A goal that is farther ahead is reached by a seek, which lands a little before it.
constexpr double kLongestRun = 2;
constexpr double kSeekMargin = 0.25;
// For a frame whose timestamp goes back, as where two recordings were joined.
constexpr double kUsualFrameSeconds = 1.0 / 30;
// A frame is not drawn if it follows the last by less than this share of the step that is wanted.
constexpr double kShortestShare = 0.75;
// A bilinear filter would skip pixels below this. The draw that shows the frame shrinks it further.
constexpr double kSmallestScale = 0.5;

// One of the Device's contexts, current on this thread while this lives.
class BorrowedContext {
 public:
  explicit BorrowedContext(Device& device) : device_(device), context_(device.borrowVideoContext()) {
    if (!eglMakeCurrent(device.display(), EGL_NO_SURFACE, EGL_NO_SURFACE, context_))
      throwEglError("use an EGL context for video");
  }
  BorrowedContext(const BorrowedContext&) = delete;
  BorrowedContext& operator=(const BorrowedContext&) = delete;
  ~BorrowedContext() {
    eglMakeCurrent(device_.display(), EGL_NO_SURFACE, EGL_NO_SURFACE, EGL_NO_CONTEXT);
    eglReleaseThread();
    device_.returnVideoContext(context_);
  }

 private:
  Device& device_;
  EGLContext context_;
};

bool isLlvmpipe() {
  const auto* renderer = reinterpret_cast<const char*>(glGetString(GL_RENDERER));
  return renderer != nullptr && std::string_view(renderer).starts_with("llvmpipe");
}

std::shared_ptr<Texture> drawFrame(VideoDecoder& decoder, const VideoJob& job,
                                   const VideoFrames::Demand& demand) {
  const VideoDecoder::Size size = decoder.size();
  GLint largest = 0;
  glGetIntegerv(GL_MAX_TEXTURE_SIZE, &largest);
  const double covering = std::max(1.0 * demand.width / size.width, 1.0 * demand.height / size.height);
  const double scale =
      std::min(std::clamp(covering, kSmallestScale, 1.0), 1.0 * largest / std::max(size.width, size.height));
  const auto scaled = [scale](int side) { return std::max(1, static_cast<int>(std::lround(scale * side))); };
  std::unique_lock turn(job.device->drawing, std::defer_lock);
  if (isLlvmpipe()) turn.lock();
  std::shared_ptr<Texture> texture = job.frames->blankTexture(scaled(size.width), scaled(size.height));
  decoder.draw(*texture);
  return texture;
}

void decode(VideoDecoder& decoder, const VideoJob& job) {
  VideoFrames& frames = *job.frames;
  std::optional<double> stamp = decoder.start();
  if (!stamp) throw std::runtime_error("it has no picture");
  const double firstStamp = *stamp;
  if (const double duration = decoder.duration().value_or(0); duration > firstStamp)
    frames.setDuration(duration - firstStamp);

  // Unlike the timestamps, this starts at 0 and only rises.
  double time = 0;
  std::optional<double> lastDrawn;
  while (const auto order = frames.awaitOrder()) {
    if (lastDrawn) {
      const double before = *stamp;
      const bool isFar = order->goal > time + kLongestRun;
      stamp = isFar ? decoder.seek(before + order->goal - kSeekMargin - time) : decoder.step();
      if (!stamp) return;
      time += *stamp > before ? *stamp - before : kUsualFrameSeconds;
      if (time < *lastDrawn + kShortestShare * order->demand.step) continue;
      // In a video with few frames, a seek can land on the one after the goal.
      lastDrawn = isFar ? std::min(time, order->goal) : time;
    } else {
      lastDrawn = 0;
    }
    frames.add(*lastDrawn, drawFrame(decoder, job, order->demand));
  }
}

void run(VideoJob& job) {
  pthread_setname_np(pthread_self(), "saver-video");
  std::unique_ptr<BorrowedContext> context;
  std::optional<VideoDecoder> decoder;
  try {
    context = std::make_unique<BorrowedContext>(*job.device);
    decode(decoder.emplace(*job.file, job.options, job.device->native()), job);
  } catch (const std::exception& error) {
    job.onFailure(error);
  }
  job.frames->end();
  // mpv waits for its own threads, and one of them may be waiting for bytes.
  job.file->close();
  decoder.reset();
  // If this is their last owner, the textures need the context.
  job.frames.reset();
#ifdef __GLIBC__
  malloc_trim(0);
#endif
}

}  // namespace

void startVideoThread(VideoJob job) {
  std::thread([job = std::move(job)]() mutable { run(job); }).detach();
}

}  // namespace saver::gl
