import { join } from 'node:path';
import type { Failure } from '../../base/problem.ts';
import { unknownName } from '../../base/suggest.ts';
import { sizeOn } from '../buffer-size.ts';
import { failureIn, type Header } from '../manifest.ts';
import { SCREEN_UV, type Output } from '../prelude-glsl.ts';
import { LIBRARY_FOLDER, type SceneFiles } from '../scene-files.ts';
import type { SceneUniforms } from '../scene-uniforms.ts';
import { targetsOf, type BufferSize, type Drawing, type Pass, type SceneBuffer } from '../scene.ts';
import type { StageWrapper } from '../stage-wrapper.ts';
import { accumulates, fadePass, memoryOf, sampleWrappers } from './accumulation.ts';
import { amountCode } from './amounts.ts';
import { BLOOM_INPUTS, bloomChain, fineMergePasses, glowSizeAt, mergePass, readsBloom } from './bloom.ts';
import {
  baseWrapper,
  ditherWrapper,
  layerWrapper,
  lightWrapper,
  toneWrapper,
  type Behind,
  type LightOf,
  type ScreenColor,
} from './screen-color.ts';
import { bufferInput, PLACE, plainBuffer, suppliedPass, type SuppliedPass } from './supplied-pass.ts';
import { lightSize, type Finish } from './table.ts';

export interface Wrapping {
  readonly output: Output;
  readonly vertex?: StageWrapper | undefined;
  readonly fragment?: StageWrapper | undefined;
}

/** One of the shader's own passes, and a way to prepare its code again with saver's around it. */
export interface OwnPass {
  readonly pass: Pass;
  readonly wrapped: (wrapping: Wrapping) => Pass;
}

export const LIGHT = 'saver_light';
const BLOOM = 'saver_bloom';
const BLOOM_SUM = 'saver_bloom_sum';
const TONED = 'saver_toned_backdrop';
const PICTURE = 'saver_picture';
/** Sizes are compared on this screen, since passes are made before the real one is known. */
const USUAL_SCREEN = { width: 1920, height: 1080 };
/** The largest light, as a share of the screen's height, for which finishing it first saves more than the extra pass costs. */
const SMALL_LIGHT = 0.6;
const AS_IT_IS: LightOf = (color) => color;
const SQUARED: LightOf = (color) => `(max(${color}, 0.0) * ${color})`;

/** A shader's buffers and passes, with those that its `[finish]` table stands for. */
export function withFinish(
  buffers: readonly SceneBuffer[],
  own: readonly OwnPass[],
  header: Header,
  uniforms: SceneUniforms,
  files: SceneFiles,
): Drawing {
  const { finish } = header;
  if (!finish) return { buffers, passes: own.map(({ pass }) => pass) };
  return new Expansion(finish, buffers, own, header, uniforms, files).drawing();
}

class Expansion {
  private readonly onScreen: readonly Pass[];
  private readonly addsBloom: boolean;
  private readonly hasBloom: boolean;
  private readonly lightOf: LightOf;
  private readonly color: ScreenColor;
  private readonly screenOutput: Output;
  private readonly glowSize: BufferSize;
  /** Whether the light is finished at its own size and then stretched, which leaves one read for each pixel of the screen. */
  private readonly isStretched: boolean;

  constructor(
    private readonly finish: Finish,
    private readonly buffers: readonly SceneBuffer[],
    private readonly own: readonly OwnPass[],
    private readonly header: Header,
    private readonly uniforms: SceneUniforms,
    private readonly files: SceneFiles,
  ) {
    this.onScreen = own.flatMap(({ pass }) => (pass.target === undefined ? pass : []));
    this.addsBloom = finish.glow !== 0 || finish.haze !== 0;
    this.hasBloom = this.addsBloom || own.some(({ pass }) => readsBloom(pass));
    this.lightOf = finish.input === 'display' ? SQUARED : AS_IT_IS;
    this.color = {
      tone: finish.tone,
      exposure: amountCode('exposure', finish, header, uniforms),
      dither: amountCode('dither', finish, header, uniforms),
      roles:
        finish.input === 'linear' ? files.source(join(LIBRARY_FOLDER, 'role-uniforms.glsl')).text : undefined,
    };
    this.screenOutput = header.recolor ? 'recolored' : 'opaque';
    this.glowSize = glowSizeAt(header.document.level, finish.bloom_size);
    this.isStretched = isScaled(finish) && (finish.direct || isSmall(finish, buffers));
  }

  drawing(): Drawing {
    this.check();
    const [first, ...others] = this.onScreen;
    // It must come last, since a later pass may draw the backdrop.
    const isOneDraw = others.length === 0 && first?.blend === 'replace' && first === this.own.at(-1)?.pass;
    const needsLight = this.keyThatNeedsLight() !== undefined || (isScaled(this.finish) && !this.isStretched);
    const isDirect = this.finish.direct || (isOneDraw && !needsLight);
    const finished = this.withBloom(isDirect ? this.direct() : this.throughLight());
    const { buffers, passes } = this.isStretched ? this.stretched(finished) : finished;
    return { buffers: [...this.buffers, ...buffers], passes };
  }

  /** A key that cannot be honoured unless all the light is first gathered in a buffer. */
  private keyThatNeedsLight(): keyof Finish | undefined {
    const { samples, shutter, bloom_from: bloomFrom, glow } = this.finish;
    if (samples > 1) return 'samples';
    if (shutter > 0) return 'shutter';
    if (this.hasBloom && bloomFrom === undefined) return glow === 0 ? 'haze' : 'glow';
    return undefined;
  }

  private check(): void {
    const { finish, header, onScreen } = this;
    const refuse = (key: keyof Finish, message: string): Failure =>
      failureIn(header, ['finish', key], message);
    const names = this.buffers.flatMap(({ name, shape }) => (shape === '2d' ? name : []));
    for (const key of ['bloom_from', 'backdrop'] as const) {
      const name = finish[key];
      if (name === undefined || names.includes(name)) continue;
      throw refuse(key, unknownName('buffer', name, names, `declare it as [buffers.${name}]`));
    }
    const key = this.keyThatNeedsLight();
    if (finish.direct && key !== undefined) {
      const remedy = key === 'glow' || key === 'haze' ? 'name a buffer in bloom_from' : `leave out ${key}`;
      throw refuse(
        'direct',
        `with direct, no buffer gathers the light, and bloom and accumulation need one; ${remedy}`,
      );
    }
    const covering = onScreen.find(
      ({ blend }, index) => blend === 'over' || (blend === 'replace' && index > 0),
    );
    if (accumulates(finish) && covering) {
      throw refuse(
        finish.samples > 1 ? 'samples' : 'shutter',
        `samples are added up, so ${covering.name} cannot cover earlier ones with blend = "${covering.blend}"; use "add", or smooth edges with scale = 2`,
      );
    }
  }

  /** Each pass with no target finishes its own light. */
  private direct(): Drawing {
    const { color, lightOf, screenOutput } = this;
    const behind = this.behindAt(SCREEN_UV);
    const empty = this.onScreen.some(({ clear }) => clear) ? this.emptyScreen() : undefined;
    const passes = this.own.flatMap(({ pass, wrapped }): Pass[] => {
      if (pass.target !== undefined) return [pass];
      const finished: Pass =
        pass.blend === 'replace'
          ? wrapped({ output: screenOutput, fragment: baseWrapper(color, lightOf, behind) })
          : {
              ...wrapped({ output: 'raw', fragment: layerWrapper(color, lightOf, pass.blend === 'over') }),
              blend: 'over',
            };
      return pass.clear && empty ? [...empty.passes, { ...finished, clear: false }] : [finished];
    });
    return { buffers: empty?.buffers ?? [], passes };
  }

  /** Fills the screen with what is behind the light. If that is small, it is tone-mapped at its own size. */
  private emptyScreen(): Drawing | undefined {
    const size = this.behindSize();
    if (!size) return undefined;
    if (linesOf(size) > SMALL_LIGHT * linesOf(lightSize(this.finish)))
      return { buffers: [], passes: [this.screenPass('vec4(0.0)')] };
    const tone = this.supply({
      name: 'tone',
      code: readingCode(LIGHT, 'vec4(0.0)'),
      inputs: [],
      target: TONED,
      wrapper: toneWrapper(this.color, AS_IT_IS, this.behindAt(PLACE)),
    });
    const screen = this.supply({
      name: 'screen',
      code: readingCode(TONED, `textureLod(${TONED}, ${PLACE}, 0.0)`),
      inputs: [bufferInput(TONED)],
      output: this.screenOutput,
      wrapper: ditherWrapper(this.color),
    });
    return { buffers: [plainBuffer(TONED, size)], passes: [tone, screen] };
  }

  /** The small buffer that is added to the light on its way to the screen. */
  private behindAt(place: string): Behind | undefined {
    const buffer = this.addsBloom ? BLOOM : this.finish.backdrop;
    return buffer === undefined ? undefined : { buffer, place };
  }

  private behindSize(): BufferSize | undefined {
    const backdrop = this.buffers.find(({ name }) => name === this.finish.backdrop)?.size;
    return this.addsBloom ? finer(this.glowSize, backdrop ?? this.glowSize) : backdrop;
  }

  /** The passes with no target draw into a buffer, which one more pass finishes. */
  private throughLight(): Drawing {
    const { finish } = this;
    const passes = this.own.flatMap((own): Pass[] => {
      if (own.pass.target !== undefined) return [own.pass];
      if (accumulates(finish)) return this.sampled(own);
      const fragment = finish.input === 'display' ? lightWrapper(this.lightOf) : undefined;
      // Like the screen, the buffer keeps nothing from the last frame.
      const clear = own.pass.clear || (own.pass === this.onScreen[0] && own.pass.blend !== 'replace');
      return [{ ...own.wrapped({ output: 'raw', fragment }), target: LIGHT, clear }];
    });
    const read =
      this.isStretched || !isScaled(finish)
        ? `texelFetch(${LIGHT}, ivec2(gl_FragCoord.xy), 0)`
        : `textureLod(${LIGHT}, ${PLACE}, 0.0)`;
    // Packed floats are too coarse to add many small samples in.
    const light = plainBuffer(LIGHT, lightSize(finish), accumulates(finish) ? 'rgba16f' : 'r11g11b10f');
    return { buffers: [{ ...light, memory: memoryOf(finish) }], passes: [...passes, this.screenPass(read)] };
  }

  private sampled({ pass, wrapped }: OwnPass): Pass[] {
    const { finish } = this;
    const isFirst = pass === this.onScreen[0];
    const repeat = pass.blend === 'add' ? pass.repeat : 1;
    const samples: Pass = {
      ...wrapped({ output: 'raw', ...sampleWrappers(finish, repeat, this.lightOf) }),
      target: LIGHT,
      blend: 'add',
      clear: isFirst && finish.shutter === 0,
      repeat: repeat * finish.samples,
    };
    return isFirst && finish.shutter > 0 ? [this.supply(fadePass(LIGHT, finish)), samples] : [samples];
  }

  /** Blurs the bloom's source as soon as it is drawn, so that the shader's later passes can read the result. */
  private withBloom({ buffers, passes }: Drawing): Drawing {
    if (!this.hasBloom) return { buffers, passes };
    const { finish, header } = this;
    const source = finish.bloom_from ?? LIGHT;
    const chain = bloomChain(source, header.document.level, finish.bloom_size);
    const all = passes.map((pass) =>
      readsBloom(pass) ? { ...pass, inputs: [...pass.inputs, ...BLOOM_INPUTS] } : pass,
    );
    const blurs = chain.passes.map((pass) => this.supply(pass));
    all.splice(all.findLastIndex((pass) => targetsOf(pass).includes(source)) + 1, 0, ...blurs);
    if (!this.addsBloom) return { buffers: [...buffers, ...chain.buffers], passes: all };

    const merged = this.merged();
    all.splice(
      all.findIndex(({ target }) => target === undefined || target === TONED),
      0,
      ...merged.passes,
    );
    return { buffers: [...buffers, ...chain.buffers, ...merged.buffers], passes: all };
  }

  /** Adds the bloom and the backdrop up in one buffer. */
  private merged(): Drawing {
    const { finish, header, uniforms, glowSize } = this;
    const glow = amountCode('glow', finish, header, uniforms);
    const haze = amountCode('haze', finish, header, uniforms);
    const size = this.behindSize() ?? glowSize;
    if (finish.backdrop === undefined || size === glowSize) {
      const merge = this.supply(mergePass(BLOOM, glow, haze, finish.backdrop));
      return { buffers: [plainBuffer(BLOOM, size)], passes: [merge] };
    }
    return {
      buffers: [plainBuffer(BLOOM_SUM, glowSize), plainBuffer(BLOOM, size)],
      passes: fineMergePasses(BLOOM, BLOOM_SUM, glow, haze, finish.backdrop).map((pass) => this.supply(pass)),
    };
  }

  /** What would be drawn on the screen goes to a buffer of the light's size, which one more pass stretches. */
  private stretched({ buffers, passes }: Drawing): Drawing {
    const stretch = this.supply({
      name: 'stretch',
      code: readingCode(PICTURE, `textureLod(${PICTURE}, ${PLACE}, 0.0)`),
      inputs: [bufferInput(PICTURE)],
      output: 'opaque',
    });
    return {
      buffers: [...buffers, plainBuffer(PICTURE, lightSize(this.finish), 'rgba8')],
      passes: [...passes.map((pass) => ({ ...pass, target: pass.target ?? PICTURE })), stretch],
    };
  }

  /** Finishes the light that the GLSL `read` gives. */
  private screenPass(read: string): Pass {
    return this.supply({
      name: 'screen',
      code: readingCode(LIGHT, read),
      inputs: read.includes(LIGHT) ? [bufferInput(LIGHT)] : [],
      output: this.screenOutput,
      wrapper: baseWrapper(this.color, AS_IT_IS, this.behindAt(PLACE)),
    });
  }

  private supply(pass: SuppliedPass): Pass {
    return suppliedPass(pass, this.uniforms, this.files);
  }
}

function readingCode(sampler: string, read: string): string {
  return `uniform sampler2D ${sampler};\nvoid main() { fragColor = ${read}; }`;
}

function isScaled({ scale, max_short: maxShort }: Finish): boolean {
  return scale !== 1 || maxShort !== undefined;
}

/** A backdrop that is finer than the light would lose detail at the light's size. */
function isSmall(finish: Finish, buffers: readonly SceneBuffer[]): boolean {
  const lines = linesOf(lightSize(finish));
  const backdrop = buffers.find(({ name }) => name === finish.backdrop);
  return lines <= SMALL_LIGHT * USUAL_SCREEN.height && (!backdrop || linesOf(backdrop.size) <= lines);
}

function linesOf(size: BufferSize): number {
  return sizeOn(USUAL_SCREEN, size).height;
}

function finer(a: BufferSize, b: BufferSize): BufferSize {
  return linesOf(b) > linesOf(a) ? b : a;
}
