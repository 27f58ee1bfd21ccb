#include "activity/readable-watch.h"

#include <poll.h>
#include <pthread.h>
#include <sys/eventfd.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <system_error>

#include "binding/arguments.h"

namespace saver::activity {

Napi::Function ReadableWatch::define(Napi::Env env) {
  return DefineClass(env, "ReadableWatch", {InstanceMethod("close", &ReadableWatch::close)});
}

ReadableWatch::ReadableWatch(const Napi::CallbackInfo& info) : ObjectWrap(info) {
  const int descriptor = binding::integer(info[0], "descriptor", 0);
  if (!info[1].IsFunction()) binding::wrongType(info[1], "callback", "a function");
  const bool ignoresData = info[2].ToBoolean();
  callback_ = Napi::Persistent(info[1].As<Napi::Function>());
  interrupt_ = eventfd(0, EFD_CLOEXEC);
  if (interrupt_ < 0) throw std::system_error(errno, std::generic_category(), "eventfd");
  jsQueue_ = binding::JsThreadQueue::open(info.Env());
  thread_ = std::thread([this, descriptor, ignoresData] { wait(descriptor, ignoresData); });
  Ref();
}

ReadableWatch::~ReadableWatch() { stopThread(); }

void ReadableWatch::close(const Napi::CallbackInfo& /*info*/) { release(); }

void ReadableWatch::wait(int descriptor, bool ignoresData) {
  pthread_setname_np(pthread_self(), "saver-readable");
  // An error and a hang-up are reported whatever is asked for.
  const short events = ignoresData ? 0 : POLLIN;
  std::array<pollfd, 2> files{{{descriptor, events, 0}, {interrupt_, POLLIN, 0}}};
  while (poll(files.data(), files.size(), -1) < 0 && errno == EINTR) {
  }
  // After an interruption, the queue is closed before it can run this.
  jsQueue_->post([this](Napi::Env) { deliver(); });
}

void ReadableWatch::deliver() {
  const Napi::Function callback = callback_.Value();
  release();
  callback.Call({});
}

void ReadableWatch::release() {
  if (callback_.IsEmpty()) return;
  stopThread();
  callback_.Reset();
  Unref();
}

void ReadableWatch::stopThread() {
  if (!thread_.joinable()) return;
  eventfd_write(interrupt_, 1);
  thread_.join();
  ::close(interrupt_);
  jsQueue_->close();
}

}  // namespace saver::activity
