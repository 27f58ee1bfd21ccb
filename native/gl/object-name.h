#pragma once

#include <GLES3/gl3.h>

#include <utility>

namespace saver::gl {

// Owns a GL object. It must die on a thread whose context can see that object.
template <void (*Delete)(GLuint)>
class ObjectName {
 public:
  explicit ObjectName(GLuint name) : name_(name) {}
  ObjectName(ObjectName&& other) noexcept : name_(std::exchange(other.name_, 0)) {}
  ObjectName& operator=(ObjectName&&) = delete;
  ~ObjectName() {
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

using ShaderName = ObjectName<glDeleteShader>;
using ProgramName = ObjectName<glDeleteProgram>;
using TextureName = ObjectName<deleteOne<glDeleteTextures>>;
using SamplerName = ObjectName<deleteOne<glDeleteSamplers>>;
using RenderbufferName = ObjectName<deleteOne<glDeleteRenderbuffers>>;
using FramebufferName = ObjectName<deleteOne<glDeleteFramebuffers>>;

}  // namespace saver::gl
