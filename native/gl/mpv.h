#pragma once

#include <cstdint>
#include <stdexcept>

// The part of libmpv.so.2's binary interface that saver uses. The library is the user's own, under the GPL,
// so it is opened at run time and nothing is built against it.
namespace saver::gl::mpv {

struct Core;
struct Renderer;

constexpr int kUnknownOption = -5;

enum class Format : int { Double = 5 };

enum class EventType : int { None = 0, FileEnded = 7, VideoChanged = 17, Restarted = 21 };

struct FileEnd {
  int reason;
  // Negative if the file ended in an error.
  int error;
};

struct Event {
  EventType type;
  int error;
  uint64_t reply;
  void* data;
};

// A list of these ends with an empty one.
struct Parameter {
  enum Type : int {
    End = 0,
    Api = 1,
    OpenGl = 2,
    Framebuffer = 3,
    FlipY = 4,
    WaylandDisplay = 9,
    NextFrame = 11,
    WaitUntilDue = 12,
    SkipDrawing = 13
  };
  Type type = End;
  const void* data = nullptr;
};

struct OpenGl {
  void* (*findFunction)(void* user, const char* name);
  void* user = nullptr;
};

struct Framebuffer {
  int name;
  int width;
  int height;
  int format;
};

struct NextFrame {
  static constexpr uint64_t kIsWaiting = 1;
  static constexpr uint64_t kIsRedraw = 2;
  uint64_t flags = 0;
  int64_t due = 0;
};

// A file whose bytes come from callbacks. A negative result is an error.
struct Stream {
  void* user;
  int64_t (*read)(void* user, char* bytes, uint64_t length);
  int64_t (*seek)(void* user, int64_t offset);
  int64_t (*size)(void* user);
  void (*close)(void* user);
};

struct Library {
  using Notify = void (*)(void* user);
  using OpenStream = int (*)(void* user, char* url, Stream* stream);

  Core* (*create)();
  int (*setOption)(Core*, const char* name, const char* value);
  int (*initialize)(Core*);
  void (*destroy)(Core*);
  int (*command)(Core*, const char* const* words);
  int (*getProperty)(Core*, const char* name, Format, void* value);
  Event* (*takeEvent)(Core*, double timeout);
  void (*onEvent)(Core*, Notify, void* user);
  int (*addProtocol)(Core*, const char* name, void* user, OpenStream);
  const char* (*describeError)(int error);
  int (*createRenderer)(Renderer**, Core*, const Parameter*);
  void (*destroyRenderer)(Renderer*);
  void (*onFrame)(Renderer*, Notify, void* user);
  int (*ask)(Renderer*, Parameter);
  int (*render)(Renderer*, const Parameter*);
};

struct NotInstalled : std::runtime_error {
  using std::runtime_error::runtime_error;
};

// The first call loads it, which takes a tenth of a second or more. Throws NotInstalled.
const Library& library();

}  // namespace saver::gl::mpv
