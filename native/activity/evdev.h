#pragma once

#include <napi.h>

namespace saver::activity {

// Each takes the descriptor of an open /dev/input/event*. src/native/activity-types.ts describes them.

Napi::Value axisRange(const Napi::CallbackInfo& info);
void selectEvents(const Napi::CallbackInfo& info);
Napi::Value readEvents(const Napi::CallbackInfo& info);

}  // namespace saver::activity
