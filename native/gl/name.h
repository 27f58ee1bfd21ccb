#pragma once

#include <GLES3/gl3.h>

#include <utility>

namespace saver::gl {

// Owns a GL object. It must die on a thread whose context can see that object.
template <void (*Delete)(GLuint)>
class Name {
 public:
  explicit Name(GLuint name) : name_(name) {}
  Name(Name&& other) noexcept : name_(std::exchange(other.name_, 0)) {}
  Name& operator=(Name&&) = delete;
  ~Name() {
    if (name_ != 0) Delete(name_);
  }

  GLuint get() const { return name_; }

 private:
  GLuint name_;
};

template <void (*DeleteMany)(GLsizei, const GLuint*)>
void deleteOne(GLuint name) {
  DeleteMany(1, &name);
}

inline GLuint generate(void (*generateMany)(GLsizei, GLuint*)) {
  GLuint name = 0;
  generateMany(1, &name);
  return name;
}

using ShaderName = Name<glDeleteShader>;
using ProgramName = Name<glDeleteProgram>;
using TextureName = Name<deleteOne<glDeleteTextures>>;
using SamplerName = Name<deleteOne<glDeleteSamplers>>;
using FramebufferName = Name<deleteOne<glDeleteFramebuffers>>;

}  // namespace saver::gl
