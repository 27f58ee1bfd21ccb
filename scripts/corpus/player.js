/* global document, window */
// Runs in Chromium: a WebGL2 player for Shadertoy exports. It shares no code with saver, so that it can judge it.

/** @typedef {{ target: number, texture: WebGLTexture, size: number[] }} Texture */
/** @typedef {{ width: number, height: number, time: number, fps: number }} Shot */

const BUFFER_IDS = { 257: 0, 258: 1, 259: 2, 260: 3, '4dXGR8': 0, XsXGR8: 1, '4sXGR8': 2, XdfGR8: 3 };
const CUBE_SIDE = 1024;
const CUBE_RAYS = [
  '1, -p.y, -p.x',
  '-1, -p.y, p.x',
  'p.x, 1, p.y',
  'p.x, -1, -p.y',
  'p.x, -p.y, 1',
  '-p.x, -p.y, -1',
];

const gl = document.createElement('canvas').getContext('webgl2');
gl.getExtension('EXT_color_buffer_float');
gl.getExtension('OES_texture_float_linear');
gl.pixelStorei(gl.UNPACK_ALIGNMENT, 1);

/** @type {Map<string, Texture>} */
const media = new Map();
/** @type {(() => void)[]} */
let cleanups = [];
let passes = [];

const typeOf = (input) => input.ctype ?? input.type;
const pathOf = (input) => input.src ?? input.filepath ?? '';

/** @returns {string} */
function fragmentSource(pass, common) {
  const samplers = [0, 1, 2, 3].map((channel) => {
    const type = typeOf(pass.inputs.findLast((input) => input.channel === channel) ?? {});
    return `uniform highp sampler${{ cubemap: 'Cube', volume: '3D' }[type] ?? '2D'} iChannel${channel};`;
  });
  const entry =
    pass.type === 'cubemap'
      ? `uniform int playerFace;
         void mainCubemap(out vec4 color, vec2 coord, vec3 origin, vec3 ray);
         void main() {
           vec2 p = 2.0 * gl_FragCoord.xy / iResolution.xy - 1.0;
           vec3 rays[6] = vec3[](${CUBE_RAYS.map((ray) => `vec3(${ray})`)});
           mainCubemap(playerColor, gl_FragCoord.xy, vec3(0), normalize(rays[playerFace]));
         }`
      : `void mainImage(out vec4 color, vec2 coord);
         void main() { vec4 color; mainImage(color, gl_FragCoord.xy); playerColor = color; }`;
  return `#version 300 es
    precision highp float; precision highp int; precision highp sampler3D;
    #define HW_PERFORMANCE 1
    uniform vec3 iResolution, iChannelResolution[4];
    uniform float iTime, iTimeDelta, iFrameRate, iSampleRate, iChannelTime[4];
    uniform int iFrame;
    uniform vec4 iMouse, iDate;
    ${samplers.join(' ')}
    out vec4 playerColor;
    void st_assert(bool holds) {}
    void st_assert(bool holds, int kind) {}
    ${entry}\n${common}\n${pass.code}\n`;
}

/** @returns {WebGLProgram} */
function link(fragment) {
  const vertex = `#version 300 es
    void main() { gl_Position = vec4(gl_VertexID == 1 ? 3 : -1, gl_VertexID == 2 ? 3 : -1, 0, 1); }`;
  const program = gl.createProgram();
  cleanups.push(() => gl.deleteProgram(program));
  for (const [stage, source] of [
    [gl.VERTEX_SHADER, vertex],
    [gl.FRAGMENT_SHADER, fragment],
  ]) {
    const shader = gl.createShader(stage);
    cleanups.push(() => gl.deleteShader(shader));
    gl.shaderSource(shader, source);
    gl.compileShader(shader);
    if (!gl.getShaderParameter(shader, gl.COMPILE_STATUS)) throw new Error(gl.getShaderInfoLog(shader));
    gl.attachShader(program, shader);
  }
  gl.linkProgram(program);
  if (!gl.getProgramParameter(program, gl.LINK_STATUS)) throw new Error(gl.getProgramInfoLog(program));
  return program;
}

/** @returns {Texture} */
function createTexture(target, size) {
  const texture = gl.createTexture();
  gl.bindTexture(target, texture);
  return { target, texture, size };
}

/** @returns {Texture} */
function createTarget(target, format, width, height) {
  const made = createTexture(target, [width, height, 1]);
  cleanups.push(() => gl.deleteTexture(made.texture));
  gl.texStorage2D(target, 1 + Math.floor(Math.log2(Math.max(width, height))), format, width, height);
  return made;
}

/** Uploads what the site would load for an input. `window.mediaFor` gives it with its top row first. */
async function loadMedia(input) {
  const flip =
    input.sampler.vflip === 'true' && ['texture', 'cubemap', 'video', 'webcam'].includes(typeOf(input));
  const key = `${typeOf(input)} ${pathOf(input)} ${flip}`;
  if (media.has(key)) return media.get(key);
  const { shape, format, width, height, depth, base64 } = await window.mediaFor(typeOf(input), pathOf(input));
  const data = Uint8Array.fromBase64(base64);
  const [internal, layout] = format === 'r8' ? [gl.R8, gl.RED] : [gl.RGBA8, gl.RGBA];
  const target = { '2d': gl.TEXTURE_2D, cube: gl.TEXTURE_CUBE_MAP, '3d': gl.TEXTURE_3D }[shape];
  media.set(key, createTexture(target, [width, height, depth]));
  gl.pixelStorei(gl.UNPACK_FLIP_Y_WEBGL, flip);
  const upload = (to, bytes) =>
    gl.texImage2D(to, 0, internal, width, height, 0, layout, gl.UNSIGNED_BYTE, bytes);
  if (shape === '3d')
    gl.texImage3D(target, 0, internal, width, height, depth, 0, layout, gl.UNSIGNED_BYTE, data);
  else if (shape === '2d') upload(target, data);
  else {
    (flip ? [0, 1, 3, 2, 4, 5] : [0, 1, 2, 3, 4, 5]).forEach((file, face) =>
      upload(gl.TEXTURE_CUBE_MAP_POSITIVE_X + face, data.subarray((file * data.length) / 6)),
    );
  }
  gl.generateMipmap(target);
  return media.get(key);
}

/** @returns {string | number | undefined} the buffer or cube that an input reads, if it reads one */
function slotOf(input) {
  if (typeOf(input) === 'buffer') return BUFFER_IDS[input.id];
  return pathOf(input).endsWith('cubemap00.png') ? 'cube' : undefined;
}

function bindInput({ channel, sampler }, { target, texture }, isDrawn) {
  gl.activeTexture(gl.TEXTURE0 + channel);
  gl.bindTexture(target, texture);
  if (isDrawn && sampler.filter === 'mipmap') gl.generateMipmap(target);
  const near = sampler.filter === 'nearest' ? gl.NEAREST : gl.LINEAR;
  const state = gl.createSampler();
  cleanups.push(() => gl.deleteSampler(state));
  gl.samplerParameteri(state, gl.TEXTURE_MAG_FILTER, near);
  gl.samplerParameteri(
    state,
    gl.TEXTURE_MIN_FILTER,
    sampler.filter === 'mipmap' ? gl.LINEAR_MIPMAP_LINEAR : near,
  );
  for (const axis of [gl.TEXTURE_WRAP_S, gl.TEXTURE_WRAP_T, gl.TEXTURE_WRAP_R]) {
    gl.samplerParameteri(state, axis, sampler.wrap === 'repeat' ? gl.REPEAT : gl.CLAMP_TO_EDGE);
  }
  gl.bindSampler(channel, state);
}

/** @param {Texture} output */
function drawPass({ program }, output, sizes, frame, { fps, date }) {
  const at = (name) => gl.getUniformLocation(program, name);
  const time = frame / fps;
  gl.useProgram(program);
  gl.uniform3fv(at('iResolution'), output.size);
  gl.uniform3fv(at('iChannelResolution'), sizes.flat());
  gl.uniform1f(at('iTime'), time);
  gl.uniform1fv(at('iChannelTime'), [time, time, time, time]);
  gl.uniform1f(at('iTimeDelta'), 1 / fps);
  gl.uniform1f(at('iFrameRate'), fps);
  gl.uniform1f(at('iSampleRate'), 44100);
  gl.uniform1i(at('iFrame'), frame);
  gl.uniform4f(at('iDate'), date[0], date[1], date[2], date[3] + time);
  for (let channel = 0; channel < 4; channel++) gl.uniform1i(at(`iChannel${channel}`), channel);
  gl.viewport(0, 0, output.size[0], output.size[1]);
  const isCube = output.target === gl.TEXTURE_CUBE_MAP;
  for (let face = 0; face < (isCube ? 6 : 1); face++) {
    const side = isCube ? gl.TEXTURE_CUBE_MAP_POSITIVE_X + face : gl.TEXTURE_2D;
    gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, side, output.texture, 0);
    gl.uniform1i(at('playerFace'), face);
    gl.drawArrays(gl.TRIANGLES, 0, 3);
  }
}

window.player = {
  /** @returns {string | undefined} the compiler's complaint */
  compile(json) {
    for (const cleanup of cleanups) cleanup();
    cleanups = [];
    const root = JSON.parse(json);
    const { renderpass = [] } = root.Shader ?? root[0] ?? root;
    const ofType = (type) => renderpass.filter((pass) => pass.type === type);
    const common = ofType('common').map(({ code }) => code);
    try {
      passes = ['buffer', 'cubemap', 'image']
        .flatMap(ofType)
        .map((pass) => ({ ...pass, program: link(fragmentSource(pass, common.join('\n'))) }));
      return passes.length > 0 ? undefined : 'it has no passes';
    } catch (error) {
      if (gl.isContextLost()) throw new Error('the GPU process crashed', { cause: error });
      return error.message;
    }
  },

  /**
   * @param {Shot} shot
   * @returns {Promise<string>} RGBA from the bottom row up, in base64
   */
  async render(shot) {
    const { width, height } = shot;
    const screen = createTarget(gl.TEXTURE_2D, gl.RGBA8, width, height);
    const pairs = new Map();
    const pair = (slot) => {
      const make = () =>
        slot === 'cube'
          ? createTarget(gl.TEXTURE_CUBE_MAP, gl.RGBA16F, CUBE_SIDE, CUBE_SIDE)
          : createTarget(gl.TEXTURE_2D, gl.RGBA32F, width, height);
      if (!pairs.has(slot)) pairs.set(slot, [make(), make()]);
      return pairs.get(slot);
    };
    for (const pass of passes) {
      if (pass.type !== 'image')
        pass.pair = pair(pass.type === 'cubemap' ? 'cube' : BUFFER_IDS[pass.outputs[0].id]);
      for (const input of pass.inputs) {
        input.pair = slotOf(input) === undefined ? [await loadMedia(input)] : pair(slotOf(input));
      }
    }

    const framebuffer = gl.createFramebuffer();
    cleanups.push(() => gl.deleteFramebuffer(framebuffer));
    gl.bindFramebuffer(gl.FRAMEBUFFER, framebuffer);
    const last = Math.round(shot.time * shot.fps);
    const keepsState = passes.length > 1 || /\bdiscard\b/.test(passes[0].code);
    for (let frame = keepsState ? 0 : last; frame <= last; frame++) {
      for (const pass of passes) {
        const sizes = [0, 1, 2, 3].map((channel) => {
          gl.activeTexture(gl.TEXTURE0 + channel);
          gl.bindTexture(gl.TEXTURE_2D, null);
          const input = pass.inputs.findLast((candidate) => candidate.channel === channel);
          if (input) bindInput(input, input.pair[0], input.pair.length > 1);
          return input?.pair[0].size ?? [0, 0, 0];
        });
        drawPass(pass, pass.pair?.[1] ?? screen, sizes, frame, shot);
        pass.pair?.reverse();
      }
    }
    const pixels = new Uint8Array(width * height * 4);
    gl.readPixels(0, 0, width, height, gl.RGBA, gl.UNSIGNED_BYTE, pixels);
    const error = gl.isContextLost() ? 'context lost' : gl.getError();
    if (error) throw new Error(`WebGL error ${error}`);
    return pixels.toBase64();
  },
};
