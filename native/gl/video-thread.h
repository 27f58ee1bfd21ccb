#pragma once

#include <exception>
#include <functional>
#include <memory>

#include "gl/device.h"
#include "gl/video-decoder.h"
#include "gl/video-file.h"
#include "gl/video-frames.h"

namespace saver::gl {

struct VideoJob {
  std::shared_ptr<Device> device;
  std::shared_ptr<VideoFile> file;
  std::shared_ptr<VideoFrames> frames;
  VideoDecoder::Options options;
  // Called on the job's thread, before the frames end.
  std::function<void(const std::exception&)> onFailure;
};

// Decodes the file into the frames until either is closed or ends. It has a thread and a GL context of its
// own, so mpv cannot hold up JavaScript or the exit.
void startVideoThread(VideoJob job);

}  // namespace saver::gl
