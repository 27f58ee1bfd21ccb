#include "activity/evdev.h"

#include <linux/input.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <cstdint>
#include <ctime>

#include "binding/arguments.h"

namespace saver::activity {
namespace {

int descriptorOf(const Napi::CallbackInfo& info) { return binding::integer(info[0], "descriptor", 0); }

// The mask of EV_SYN has a bit for each type of event, and that of another type a bit for each of its codes.
void setMask(int descriptor, uint32_t type, uint64_t bits) {
  const input_mask mask{type, sizeof bits, reinterpret_cast<uintptr_t>(&bits)};
  ioctl(descriptor, EVIOCSMASK, &mask);
}

}  // namespace

Napi::Value axisRange(const Napi::CallbackInfo& info) {
  const int descriptor = descriptorOf(info);
  const int code = binding::integer(info[1], "code", 0, ABS_MAX);
  input_absinfo axis{};
  if (ioctl(descriptor, EVIOCGABS(code), &axis) != 0) return Napi::Number::New(info.Env(), 0);
  return Napi::Number::New(info.Env(), static_cast<double>(axis.maximum) - axis.minimum);
}

void selectEvents(const Napi::CallbackInfo& info) {
  const int descriptor = descriptorOf(info);
  const bool buttons = binding::flag(info[1], "buttons");
  uint64_t axes = 0;
  for (const uint8_t code : binding::elements<uint8_t>(info[2], "axes", napi_uint8_array, "a Uint8Array")) {
    if (code > ABS_MAX) throw Napi::RangeError::New(info.Env(), "an axis must be from 0 to 63");
    axes |= uint64_t{1} << code;
  }
  // These fail only if the device has gone, which the next read reports.
  setMask(descriptor, EV_SYN, (buttons ? 1U << EV_KEY : 0U) | 1U << EV_ABS);
  setMask(descriptor, EV_ABS, axes);
  // Last, since it also drops the events that were queued before the masks.
  const int clock = CLOCK_MONOTONIC;
  ioctl(descriptor, EVIOCSCLOCKID, &clock);
}

Napi::Value readEvents(const Napi::CallbackInfo& info) {
  const Napi::Env env = info.Env();
  // The kernel queues no more than this for a gamepad.
  std::array<input_event, 1024> events{};
  const ssize_t bytes = read(descriptorOf(info), events.data(), sizeof events);
  if (bytes < 0 && errno == EAGAIN) return Napi::Array::New(env);
  if (bytes <= 0) return env.Null();
  Napi::Array result = Napi::Array::New(env);
  for (uint32_t index = 0; index < static_cast<size_t>(bytes) / sizeof(input_event); ++index) {
    const input_event& event = events[index];
    Napi::Object object = Napi::Object::New(env);
    object.Set("time", static_cast<double>(event.input_event_sec) +
                           static_cast<double>(event.input_event_usec) / 1e6);
    object.Set("type", event.type);
    object.Set("code", event.code);
    object.Set("value", event.value);
    result.Set(index, object);
  }
  return result;
}

}  // namespace saver::activity
