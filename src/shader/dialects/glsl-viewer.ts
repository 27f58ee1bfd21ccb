import { failureAt } from '../glsl/token.ts';
import { SCREEN_UV } from '../prelude-glsl.ts';
import { standInChannel } from '../shadertoy/channel.ts';
import { VIDEO } from '../stand-in-textures/catalogue.ts';
import { standInWarning, type Dialect } from './dialect.ts';

const TEXTURE = /^u_tex\d*$/;
const BUFFER = /^u_(?:buffer|doubleBuffer|pyramid|flood)\d+$/;
/** The macro that picks a buffer's part of the file. */
const BUFFER_MACRO = /\b(?:BUFFER|DOUBLE_BUFFER|PYRAMID|FLOOD)_\d/;

/** glslViewer and The Book of Shaders. Their `u_time`, `u_resolution` and `u_mouse` are saver's names too. */
export const glslViewer: Dialect = (unset, { source, syntax }) => {
  const buffer = unset.find(({ name }) => BUFFER.test(name));
  if (buffer && BUFFER_MACRO.test(source.text)) {
    const remedy = 'give each buffer a [[pass]] in a scene.toml';
    throw failureAt(
      buffer.origin,
      `glslViewer's buffers, such as ${buffer.name}, are not supported; ${remedy}`,
    );
  }

  const values: Record<string, string> = { 'vec2 v_texcoord': SCREEN_UV };
  const sizes = unset.filter(({ name }) => /^u_tex\d*Resolution$/.test(name));
  const names = new Set(syntax.tokens.map(({ text }) => text));
  for (const { name } of sizes) {
    const sampler = name.replace('Resolution', '');
    if (names.has(sampler)) values[`vec2 ${name}`] = `vec2(textureSize(${sampler}, 0))`;
  }

  const textures = unset.filter(({ type, name }) => type === 'sampler2D' && TEXTURE.test(name));
  return {
    values,
    channels: new Map(textures.map(({ name }) => [name, standInChannel(VIDEO, {})])),
    warnings: textures.map(standInWarning),
  };
};
