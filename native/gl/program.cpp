#include "gl/program.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace saver::gl {
namespace {

template <typename Value>
struct Setter {
  GLenum type;
  size_t components;
  void (*set)(GLint, GLsizei, const Value*);
};

template <void (*Set)(GLint, GLsizei, GLboolean, const GLfloat*)>
void setMatrix(GLint location, GLsizei count, const GLfloat* values) {
  Set(location, count, GL_FALSE, values);
}

constexpr std::array<Setter<GLfloat>, 8> kFloatSetters{{
    {GL_FLOAT, 1, glUniform1fv},
    {GL_FLOAT_VEC2, 2, glUniform2fv},
    {GL_FLOAT_VEC3, 3, glUniform3fv},
    {GL_FLOAT_VEC4, 4, glUniform4fv},
    {GL_BOOL, 1, glUniform1fv},
    {GL_FLOAT_MAT2, 4, setMatrix<glUniformMatrix2fv>},
    {GL_FLOAT_MAT3, 9, setMatrix<glUniformMatrix3fv>},
    {GL_FLOAT_MAT4, 16, setMatrix<glUniformMatrix4fv>},
}};

constexpr std::array<Setter<GLint>, 8> kIntSetters{{
    {GL_BOOL, 1, glUniform1iv},
    {GL_INT, 1, glUniform1iv},
    {GL_INT_VEC2, 2, glUniform2iv},
    {GL_INT_VEC3, 3, glUniform3iv},
    {GL_INT_VEC4, 4, glUniform4iv},
    {GL_SAMPLER_2D, 1, glUniform1iv},
    {GL_SAMPLER_3D, 1, glUniform1iv},
    {GL_SAMPLER_CUBE, 1, glUniform1iv},
}};

constexpr std::array<Setter<GLuint>, 1> kUnsignedSetters{{{GL_UNSIGNED_INT, 1, glUniform1uiv}}};

template <typename Value, size_t N>
bool trySet(const std::array<Setter<Value>, N>& setters, const Uniform& uniform,
            std::span<const Value> values) {
  const auto setter = std::find_if(setters.begin(), setters.end(),
                                   [&](const auto& each) { return each.type == uniform.type; });
  if (setter == setters.end()) return false;
  const auto count = std::min(static_cast<GLsizei>(values.size() / setter->components), uniform.elements);
  if (count > 0) setter->set(uniform.location, count, values.data());
  return true;
}

std::string infoLog(GLuint name, void (*query)(GLuint, GLenum, GLint*),
                    void (*read)(GLuint, GLsizei, GLsizei*, GLchar*)) {
  GLint length = 0;
  query(name, GL_INFO_LOG_LENGTH, &length);
  std::string log(length, '\0');
  if (length > 0) read(name, length, &length, log.data());
  log.resize(length);
  return log;
}

bool compile(const ShaderName& shader, const std::string& source, std::string& log) {
  const char* text = source.c_str();
  glShaderSource(shader.get(), 1, &text, nullptr);
  glCompileShader(shader.get());
  log = infoLog(shader.get(), glGetShaderiv, glGetShaderInfoLog);
  GLint compiled = GL_FALSE;
  glGetShaderiv(shader.get(), GL_COMPILE_STATUS, &compiled);
  return compiled == GL_TRUE;
}

}  // namespace

bool Uniform::isSampler() const {
  return type == GL_SAMPLER_2D || type == GL_SAMPLER_3D || type == GL_SAMPLER_CUBE;
}

Program::Build Program::build(const std::string& vertex, const std::string& fragment) {
  Build result;
  const ShaderName vertexShader(glCreateShader(GL_VERTEX_SHADER));
  const ShaderName fragmentShader(glCreateShader(GL_FRAGMENT_SHADER));
  const bool vertexCompiled = compile(vertexShader, vertex, result.vertexLog);
  const bool fragmentCompiled = compile(fragmentShader, fragment, result.fragmentLog);
  if (!vertexCompiled || !fragmentCompiled) return result;

  ProgramName name(glCreateProgram());
  glAttachShader(name.get(), vertexShader.get());
  glAttachShader(name.get(), fragmentShader.get());
  glLinkProgram(name.get());
  result.linkLog = infoLog(name.get(), glGetProgramiv, glGetProgramInfoLog);
  GLint linked = GL_FALSE;
  glGetProgramiv(name.get(), GL_LINK_STATUS, &linked);
  if (linked == GL_TRUE) result.program = std::make_shared<Program>(std::move(name));
  return result;
}

Program::Program(ProgramName linked) : name_(std::move(linked)) {
  GLint count = 0;
  glGetProgramiv(name_.get(), GL_ACTIVE_UNIFORMS, &count);
  for (GLint index = 0; index < count; ++index) {
    std::array<char, 1024> name{};
    Uniform uniform{};
    glGetActiveUniform(name_.get(), index, name.size(), nullptr, &uniform.elements, &uniform.type,
                       name.data());
    uniform.location = glGetUniformLocation(name_.get(), name.data());
    uniform.name = name.data();
    if (uniform.name.ends_with("[0]")) uniform.name.resize(uniform.name.size() - 3);
    // Members of uniform blocks have no location.
    if (uniform.location >= 0) uniforms_.push_back(std::move(uniform));
  }
}

void Program::set(size_t index, std::span<const float> values) const {
  const Uniform& uniform = uniforms_.at(index);
  if (trySet(kFloatSetters, uniform, values)) return;

  std::array<GLint, 4> integers{};
  const size_t count = std::min(values.size(), integers.size());
  for (size_t i = 0; i < count; ++i) integers[i] = static_cast<GLint>(std::lround(values[i]));
  if (trySet(kIntSetters, uniform, std::span<const GLint>(integers.data(), count))) return;

  const auto natural = static_cast<GLuint>(integers[0]);
  trySet(kUnsignedSetters, uniform, std::span<const GLuint>(&natural, 1));
}

}  // namespace saver::gl
