#pragma once

#include <napi.h>

#include <cmath>
#include <cstdint>
#include <span>
#include <string>
#include <vector>

namespace saver::binding {

// Each of these gives a JavaScript value as a C++ one, or throws an error that names the argument.

[[noreturn]] inline void wrongType(const Napi::Value& value, const std::string& name, const char* expected) {
  throw Napi::TypeError::New(value.Env(), name + " must be " + expected);
}

inline int64_t wholeNumber(const Napi::Value& value, const char* name, int64_t least, int64_t most) {
  if (!value.IsNumber()) wrongType(value, name, "a number");
  const double number = value.As<Napi::Number>().DoubleValue();
  if (std::trunc(number) != number || number < static_cast<double>(least) ||
      number > static_cast<double>(most)) {
    throw Napi::RangeError::New(value.Env(), std::string(name) + " must be a whole number from " +
                                                 std::to_string(least) + " to " + std::to_string(most));
  }
  return static_cast<int64_t>(number);
}

inline int integer(const Napi::Value& value, const char* name, int least = 1, int most = INT32_MAX) {
  return static_cast<int>(wholeNumber(value, name, least, most));
}

inline uint32_t unsignedInteger(const Napi::Value& value, const char* name) {
  return static_cast<uint32_t>(wholeNumber(value, name, 0, UINT32_MAX));
}

// From 0 up, and finite.
inline double number(const Napi::Value& value, const char* name) {
  constexpr double kMost = 1e9;
  if (!value.IsNumber()) wrongType(value, name, "a number");
  const double result = value.As<Napi::Number>().DoubleValue();
  if (result >= 0 && result <= kMost) return result;
  throw Napi::RangeError::New(value.Env(), std::string(name) + " must be from 0 to 1e9");
}

inline bool flag(const Napi::Value& value, const char* name) {
  if (!value.IsBoolean()) wrongType(value, name, "a boolean");
  return value.As<Napi::Boolean>();
}

inline std::string text(const Napi::Value& value, const char* name) {
  if (!value.IsString()) wrongType(value, name, "a string");
  return value.As<Napi::String>();
}

inline std::vector<std::string> texts(const Napi::Value& value, const char* name) {
  if (!value.IsArray()) wrongType(value, name, "an array");
  const auto array = value.As<Napi::Array>();
  std::vector<std::string> result(array.Length());
  for (uint32_t index = 0; index < result.size(); ++index) result[index] = text(array.Get(index), name);
  return result;
}

inline Napi::Object object(const Napi::Value& value, const char* name) {
  if (!value.IsObject()) wrongType(value, name, "an object");
  return value.As<Napi::Object>();
}

template <typename Element>
std::span<const Element> elements(const Napi::Value& value, const char* name, napi_typedarray_type type,
                                  const char* typeName) {
  if (!value.IsTypedArray() || value.As<Napi::TypedArray>().TypedArrayType() != type) {
    wrongType(value, name, typeName);
  }
  const auto array = value.As<Napi::TypedArrayOf<Element>>();
  return {array.Data(), array.ElementLength()};
}

template <typename Handle>
bool is(const Napi::Value& value) {
  return value.IsObject() && value.As<Napi::Object>().CheckTypeTag(&Handle::kTag);
}

template <typename Handle>
Handle& handle(const Napi::Value& value, const char* name) {
  if (!is<Handle>(value)) wrongType(value, name, Handle::kDescription);
  return *Handle::Unwrap(value.As<Napi::Object>());
}

}  // namespace saver::binding
