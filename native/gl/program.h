#pragma once

#include <memory>
#include <span>
#include <string>
#include <vector>

#include "gl/object-name.h"

namespace saver::gl {

struct Uniform {
  std::string name;
  GLint location;
  GLenum type;
  GLint elements;

  bool isSampler() const;
};

class Program {
 public:
  struct Build {
    // Null if a stage did not compile or the two did not link.
    std::shared_ptr<Program> program;
    std::string vertexLog;
    std::string fragmentLog;
    std::string linkLog;
  };

  static Build build(const std::string& vertex, const std::string& fragment);

  explicit Program(ProgramName linked);

  void use() const { glUseProgram(name_.get()); }
  const std::vector<Uniform>& uniforms() const { return uniforms_; }

  // Sets a uniform of the program in use, converting to the type that the shader declared.
  // Values past the uniform's end are ignored, and so are too few to fill one element.
  void set(size_t index, std::span<const float> values) const;

 private:
  ProgramName name_;
  std::vector<Uniform> uniforms_;
};

}  // namespace saver::gl
