#include "gl/commands.h"

#include <algorithm>
#include <array>
#include <stdexcept>

#include "gl/errors.h"

namespace saver::gl {
namespace {

enum class Command {
  Target = 1,
  Clear,
  Blend,
  Use,
  Uniform,
  Sample,
  Draw,
  Mipmap,
  Copy,
  Clip,
  AddTarget,
  Depth,
  DrawMesh,
  ShowVideo
};

// The fewest that OpenGL ES 3.0 allows.
constexpr int kTextureUnits = 32;

SamplerName createSampler(int filter, int wrap) {
  SamplerName sampler(generate(glGenSamplers));
  glSamplerParameteri(sampler.get(), GL_TEXTURE_MIN_FILTER, filter);
  glSamplerParameteri(sampler.get(), GL_TEXTURE_MAG_FILTER, filter == GL_NEAREST ? GL_NEAREST : GL_LINEAR);
  for (const GLenum axis : {GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T, GL_TEXTURE_WRAP_R}) {
    glSamplerParameteri(sampler.get(), axis, wrap);
  }
  return sampler;
}

void blend(const std::array<int, 4>& factors) {
  if (factors == std::array{GL_ONE, GL_ZERO, GL_ONE, GL_ZERO}) return glDisable(GL_BLEND);
  glEnable(GL_BLEND);
  glBlendFuncSeparate(factors[0], factors[1], factors[2], factors[3]);
}

void clip(const std::array<int, 4>& area) {
  const auto [x, y, width, height] = area;
  if (width == 0) return glDisable(GL_SCISSOR_TEST);
  glEnable(GL_SCISSOR_TEST);
  glScissor(x, y, width, height);
}

void draw(int quads) {
  if (quads == 0) return glDrawArrays(GL_TRIANGLES, 0, 3);
  glDrawArraysInstanced(GL_TRIANGLE_STRIP, 0, 4, quads);
}

void drawMesh(const std::array<int, 3>& mesh) {
  const auto [isStrip, vertices, instances] = mesh;
  glDrawArraysInstanced(isStrip ? GL_TRIANGLE_STRIP : GL_TRIANGLES, 0, vertices, instances);
}

}  // namespace

class Executor::Reader {
 public:
  explicit Reader(std::span<const float> words) : words_(words) {}

  bool done() const { return words_.empty(); }

  std::span<const float> floats(size_t count) {
    if (count > words_.size()) throw std::invalid_argument("a draw command is cut short");
    const auto taken = words_.first(count);
    words_ = words_.subspan(count);
    return taken;
  }

  int integer(bool isSigned = false) {
    // A float holds every whole number up to here.
    constexpr float kLargest = 1 << 24;
    const float word = floats(1)[0];
    if (!(word >= (isSigned ? -kLargest : 0) && word <= kLargest))
      throw std::invalid_argument("a draw command is out of range");
    return static_cast<int>(word);
  }

  template <size_t N>
  std::array<int, N> integers() {
    std::array<int, N> values{};
    for (int& value : values) value = integer();
    return values;
  }

 private:
  std::span<const float> words_;
};

void Executor::run(std::span<const float> commands) try {
  bool draws = false;
  for (Reader reader(commands); !reader.done();) {
    switch (static_cast<Command>(reader.integer())) {
      case Command::Target:
        target(reader);
        break;
      case Command::Clear:
        framebuffers_.clear(reader.floats(4));
        break;
      case Command::Blend:
        blend(reader.integers<4>());
        break;
      case Command::Use:
        program_ = device_.programs.at(reader.integer());
        program_->use();
        break;
      case Command::Uniform: {
        const auto [index, count] = reader.integers<2>();
        program().set(index, reader.floats(count));
        break;
      }
      case Command::Sample:
        sample(reader);
        break;
      case Command::Draw:
        draw(reader.integer());
        if (program_) draws = true;
        break;
      case Command::DrawMesh:
        drawMesh(reader.integers<3>());
        if (program_) draws = true;
        break;
      case Command::Mipmap:
        device_.textures.at(reader.integer())->buildMipmaps();
        break;
      case Command::Copy:
        copy(reader);
        break;
      case Command::Clip:
        clip(reader.integers<4>());
        break;
      case Command::AddTarget: {
        const auto [id, layer] = reader.integers<2>();
        framebuffers_.addTarget(id, layer);
        break;
      }
      case Command::Depth: {
        const auto [id, writes, clears] = reader.integers<3>();
        framebuffers_.testDepth(id, writes != 0, clears != 0);
        break;
      }
      case Command::ShowVideo:
        showVideo(reader);
        break;
      default:
        throw std::invalid_argument("unknown draw command");
    }
  }
  checkGl("draw");
  if (draws) hasDrawn_ = true;
} catch (...) {
  glDisable(GL_SCISSOR_TEST);
  // An error from before the command that threw would be blamed on the next draw.
  glGetError();
  throw;
}

const Program& Executor::program() const {
  if (!program_) throw std::invalid_argument("no program is in use");
  return *program_;
}

void Executor::target(Reader& reader) {
  const auto [id, layer] = reader.integers<2>();
  const int x = reader.integer(true);
  const int y = reader.integer(true);
  const auto [width, height] = reader.integers<2>();
  framebuffers_.drawOn(id, layer);
  glViewport(x, y, width, height);
}

void Executor::sample(Reader& reader) {
  const auto [index, unit, texture, filter, wrap] = reader.integers<5>();
  if (unit >= kTextureUnits) throw std::invalid_argument("there is no such texture unit");
  unitsUsed_ = std::max(unitsUsed_, unit + 1);
  const auto unitValue = static_cast<float>(unit);
  program().set(index, {&unitValue, 1});

  glActiveTexture(GL_TEXTURE0 + unit);
  for (const GLenum shape : {GL_TEXTURE_2D, GL_TEXTURE_3D, GL_TEXTURE_CUBE_MAP}) glBindTexture(shape, 0);
  if (texture != 0) device_.textures.at(texture)->bind();

  auto sampler = samplers_.find({filter, wrap});
  if (sampler == samplers_.end()) {
    sampler = samplers_.emplace(std::pair(filter, wrap), createSampler(filter, wrap)).first;
  }
  glBindSampler(unit, sampler->second.get());
}

void Executor::copy(Reader& reader) {
  const auto [from, x, y, fromWidth, fromHeight, to, toWidth, toHeight] = reader.integers<8>();
  framebuffers_.readFrom(from);
  framebuffers_.drawOn(to, 0);
  const bool stretches = fromWidth != toWidth || fromHeight != toHeight;
  glBlitFramebuffer(x, y, x + fromWidth, y + fromHeight, 0, 0, toWidth, toHeight, GL_COLOR_BUFFER_BIT,
                    stretches ? GL_LINEAR : GL_NEAREST);
}

void Executor::showVideo(Reader& reader) {
  const auto [id, width, height] = reader.integers<3>();
  const auto times = reader.floats(2);
  auto texture = device_.videos.at(id)->show(times[0], {times[1], width, height});
  if (texture) device_.textures.put(id, std::move(texture));
}

std::vector<uint8_t> Executor::read(int texture) {
  framebuffers_.readFrom(texture);
  return device_.textures.at(texture)->read();
}

void Executor::unbind() {
  if (std::exchange(hasDrawn_, false)) (emptyDraw_ ? *emptyDraw_ : emptyDraw_.emplace()).run();
  glUseProgram(0);
  program_.reset();
  for (int unit = 0; unit < unitsUsed_; ++unit) {
    glActiveTexture(GL_TEXTURE0 + unit);
    for (const GLenum shape : {GL_TEXTURE_2D, GL_TEXTURE_3D, GL_TEXTURE_CUBE_MAP}) glBindTexture(shape, 0);
  }
  framebuffers_.detach();
}

}  // namespace saver::gl
