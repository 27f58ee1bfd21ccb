// time.node: the C library's local time, which is what `date` shows. Node's own takes a POSIX `TZ` for UTC,
// ignores summer time in a zone file that `TZ` names, and has a copy of tzdata that the system never updates.
#include <napi.h>

#include <algorithm>
#include <array>
#include <clocale>
#include <ctime>
#include <cwchar>
#include <memory>
#include <string>
#include <type_traits>

#include "binding/arguments.h"

namespace saver::time {
namespace {

using Locale = std::unique_ptr<std::remove_pointer_t<locale_t>, decltype(&freelocale)>;

std::tm localTimeOf(const Napi::Value& value) {
  // The range of a JavaScript date.
  constexpr int64_t kMost = 8'640'000'000'000;
  const auto seconds = static_cast<std::time_t>(binding::wholeNumber(value, "seconds", -kMost, kMost));
  std::tm local{};
  localtime_r(&seconds, &local);
  return local;
}

Napi::Value utcOffset(const Napi::CallbackInfo& info) {
  return Napi::Number::New(info.Env(), static_cast<double>(localTimeOf(info[0]).tm_gmtoff));
}

// The process's locale is left alone, since libmpv needs LC_NUMERIC to be C.
Locale openLocale(const std::string& name) {
  locale_t locale = newlocale(LC_TIME_MASK | LC_CTYPE_MASK, name.c_str(), nullptr);
  return {locale != nullptr ? locale : newlocale(LC_ALL_MASK, "C", nullptr), &freelocale};
}

// Text is passed as code points, so the locale's encoding does not matter.
Napi::Value formatTime(const Napi::CallbackInfo& info) {
  constexpr size_t kLongest = 8192;
  const std::tm local = localTimeOf(info[0]);
  const auto points = binding::elements<uint32_t>(info[1], "format", napi_uint32_array, "a Uint32Array");
  const std::wstring format(points.begin(), points.end());
  const Locale locale = openLocale(binding::text(info[2], "locale"));
  std::array<wchar_t, kLongest> text{};
  const size_t length = wcsftime_l(text.data(), text.size(), format.c_str(), &local, locale.get());
  auto result = Napi::Uint32Array::New(info.Env(), length);
  std::copy_n(text.begin(), length, result.Data());
  return result;
}

Napi::Object initialize(Napi::Env env, Napi::Object exports) {
  exports.Set("utcOffset", Napi::Function::New(env, utcOffset, "utcOffset"));
  exports.Set("formatTime", Napi::Function::New(env, formatTime, "formatTime"));
  return exports;
}

NODE_API_MODULE(time, initialize)

}  // namespace
}  // namespace saver::time
