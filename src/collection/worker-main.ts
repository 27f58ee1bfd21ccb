import { serveRequests } from '../base/child-worker.ts';
import type { ItemType } from '../base/collections.ts';
import { Failure } from '../base/problem.ts';
import { openOffScreenRenderer } from '../display/off-screen-renderer.ts';
import { inputsOf } from '../inputs/shader-inputs.ts';
import { makePalette, readSource } from '../palette/palette-file.ts';
import { flashTrial, type FlashFinding } from '../playback/flash-trial.ts';
import type { Renderer } from '../render/renderer.ts';
import { INPUTS, inputsWith, type InputName } from '../shader/input-table.ts';
import { loadScene } from '../shader/load-scene.ts';
import type { About, Scene } from '../shader/scene.ts';
import { transitionAt } from '../shader/transitions/library.ts';
import { creditsIn } from './credits.ts';

export interface TrialRequest {
  readonly type: ItemType;
  readonly name: string;
  readonly path: string;
}

/** What is learnt of an item that works. */
export interface Trial extends Pick<About, 'author' | 'license' | 'palette'> {
  readonly personal?: readonly string[];
  readonly flashes?: FlashFinding | undefined;
  /** With no GPU, it has only been read and preprocessed. */
  readonly isUncompiled?: boolean;
}

const SILENT = { report: () => undefined, warn: () => undefined, debug: () => undefined };

/** The process in which a collection's items are tried, since a stranger's shader may hang or crash the driver. */
export async function serve(): Promise<void> {
  let renderer: Promise<Renderer | undefined> | undefined;
  await serveRequests(async ({ type, name, path }: TrialRequest): Promise<Trial> => {
    const { env } = process;
    if (type === 'palette')
      return makePalette(name, readSource(path, env), { env, log: SILENT }).then(() => ({}));
    const scene = type === 'shader' ? loadScene(name, path) : transitionAt(path);
    const others = scene.levels
      .filter((level) => level !== scene.level)
      .map((level) => loadScene(name, path, level));
    renderer ??= openOffScreenRenderer(env).catch((error: unknown) => {
      if (error instanceof Failure) return undefined;
      throw error;
    });
    return tryScenes(scene, others, await renderer, type === 'shader');
  });
}

/** `others` are its other levels of detail, at which it may read other inputs. */
async function tryScenes(
  scene: Scene,
  others: readonly Scene[],
  renderer: Renderer | undefined,
  checksFlashes: boolean,
): Promise<Trial> {
  const inputs: InputName[] = [];
  let flashes: FlashFinding | undefined;
  // Its own level comes last, since playing it may leave the driver busy.
  for (const each of [...others, scene]) {
    const sources = each.passes.flatMap((pass) => pass.inputs.map(({ source }) => source));
    inputs.push(
      ...inputsWith((name) => sources.some((source) => source.kind === 'live' && source.name === name)),
    );
    const compiled = await renderer?.compiler.compile(each);
    if (compiled) inputs.push(...inputsOf(compiled));
    if (renderer && compiled && checksFlashes && each === scene)
      flashes = await flashTrial(renderer.gl, compiled);
    compiled?.release();
  }
  const { about, files } = scene;
  const comments = creditsIn(files[0] ?? '');
  return {
    author: about.author ?? comments.author,
    license: about.license ?? comments.license,
    palette: about.palette,
    personal: [...new Set(inputs)].filter((name) => INPUTS[name].isPersonal),
    flashes,
    isUncompiled: !renderer,
  };
}
