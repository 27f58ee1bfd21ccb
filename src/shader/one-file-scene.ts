import { basename } from 'node:path';
import { Failure } from '../base/problem.ts';
import { importTabs } from './dialects/commented-tabs.ts';
import { PREVIOUS_FRAME, readsPreviousFrame } from './dialects/previous-frame.ts';
import { translate } from './dialects/translate.ts';
import { explainErrors } from './dialects/unsupported.ts';
import { parseSupplied } from './glsl/parse.ts';
import { manifestScene, type SceneContent } from './manifest-scene.ts';
import { failureIn, type BufferSettings, type OneFileHeader, type PassSettings } from './manifest.ts';
import type { SceneFiles } from './scene-files.ts';
import { isShadertoy } from './shadertoy/prepare-fragment.ts';
import { projectScene } from './shadertoy/project.ts';
import { channelsOf } from './shadertoy/tab-folder.ts';

const PLAIN_PASS = { repeat: 1, once: false };
/** Like the screen: its size, and 8 bits a channel. */
const SCREEN_BUFFER: BufferSettings = { format: 'rgba8', filter: 'linear', wrap: 'clamp' };
/** Linear light runs past 1, and needs finer steps in the dark. */
const LIGHT_BUFFER: BufferSettings = { ...SCREEN_BUFFER, format: 'rgba16f' };

/** The Scene of a shader that is one file of GLSL, in whichever dialect. */
export function oneFileScene(file: string, header: OneFileHeader, files: SceneFiles): SceneContent {
  try {
    const content = importFile(file, header, files);
    const { source, desktopVersion } = files.parsed(file, 'fragment');
    return { ...content, explain: (errors) => explainErrors(source, errors, desktopVersion) };
  } catch (error) {
    throw error instanceof Failure ? new Failure(explainErrors(files.source(file), error.problems)) : error;
  }
}

function importFile(file: string, header: OneFileHeader, files: SceneFiles): SceneContent {
  const { instances, blend } = header;
  const code = files.parsed(file, 'fragment');
  if (instances !== undefined && !code.hasVertexStage) {
    throw failureIn(header, ['instances'], 'instances needs a vertex shader; add a #stage vertex section');
  }
  const project = importTabs(code, header, files);
  if (project) return projectScene(project, files);

  const own = channelsOf(header, files, false);
  const translation = translate(code, header, own);
  const channels = new Map([...own, ...translation.channels]);
  const hasFeedback = readsPreviousFrame(code, header, channels);
  if (isShadertoy(code) && !code.hasVertexStage && blend === undefined && !hasFeedback) {
    return projectScene(
      { header, tabs: [{ slot: 'image', code, channels }], unbound: 'noise', warnings: [] },
      files,
    );
  }

  const fragment = `./${basename(file)}`;
  const fragments = new Map([[fragment, translation.code]]);
  for (const [name, drawn] of translation.drawnSamplers)
    fragments.set(name, parseSupplied(drawn.fragment, file));
  const drawn = [...translation.drawnSamplers.keys()];
  const passes: PassSettings[] = drawn.map((name) => ({ ...PLAIN_PASS, fragment: name, target: name }));
  const main = { ...PLAIN_PASS, fragment, instances, blend };
  if (hasFeedback) {
    if ((header.finish?.samples ?? 1) > 1) {
      const message = 'a shader that reads its last frame is drawn once a frame, so it cannot take samples';
      throw failureIn(header, ['finish', 'samples'], message);
    }
    // It starts from an empty picture, as it would on the screen.
    passes.push({ ...main, target: PREVIOUS_FRAME, clear: true }, { ...PLAIN_PASS, copy: PREVIOUS_FRAME });
  } else {
    passes.push(main);
  }
  const bufferFor = (name: string): BufferSettings =>
    translation.drawnSamplers.get(name)?.buffer ?? (header.finish ? LIGHT_BUFFER : SCREEN_BUFFER);
  const buffers = Object.fromEntries(
    passes.flatMap(({ target }) =>
      typeof target === 'string' ? [[target, bufferFor(target)] as const] : [],
    ),
  );
  const content = manifestScene({ ...header, buffers, pass: passes }, files, { channels, fragments });
  return {
    ...content,
    buffers: content.buffers.map((each) => (each.name in buffers ? { ...each, resize: 'clear' } : each)),
    warnings: translation.warnings,
  };
}
