import { awaitingFiles } from '../base/user-files.ts';
import { chooseCompositor } from '../compositor/choose.ts';
import type { Selection } from '../config/flags.ts';
import { LiveSettings } from '../config/live-settings.ts';
import type { LoadOptions } from '../config/load.ts';
import type { Display } from '../display/display.ts';
import { LiveInputs } from '../inputs/live-inputs.ts';
import { MouseByOutput } from '../inputs/mouse.ts';
import { AutoDetail } from '../playback/auto-detail.ts';
import { costFile, CostMemory } from '../playback/cost-memory.ts';
import type { DetailControl } from '../playback/picture-detail.ts';
import { Blender } from '../render/blender.ts';
import type { Renderer } from '../render/renderer.ts';
import { historyFile, readHistory } from '../schedule/history-file.ts';
import { ScheduledContent } from './scheduled-content.ts';
import { Session, type Mode, type SessionOptions } from './session.ts';
import { WallpaperMemory } from './wallpaper-memory.ts';

export interface Launch extends Pick<SessionOptions, 'instance' | 'log' | 'onReady'> {
  /** What the flags say to show, with absolute paths. */
  readonly selection: Selection | undefined;
  readonly connecting: Promise<Display>;
  readonly opening: Promise<Renderer>;
}

/** Gets everything else ready while the driver loads, then covers the outputs until it is time to leave. */
export async function runSession(
  mode: Mode,
  options: LoadOptions,
  { selection, connecting, opening, instance, log, ...launch }: Launch,
): Promise<void> {
  const { env, flags } = options;
  const { stopped } = instance;
  const isStopped = (): boolean => stopped.aborted;
  stopped.addEventListener('abort', () => log.debug(`leaving: ${String(stopped.reason)}`));
  const memory = new CostMemory(costFile(env));
  const [config, history] = await Promise.all([
    LiveSettings.open(options, log),
    awaitingFiles(() => readHistory(historyFile(env))),
  ]);
  const remembered = mode.remembers ? new WallpaperMemory(config, log, selection) : undefined;
  await remembered?.restore();
  const onReady = (): void => {
    remembered?.keepFlags();
    launch.onReady();
  };
  const display = await connecting;
  const compositor = await chooseCompositor(display, log);
  await compositor.readLock?.();
  const leaveIfLocked = (): void => {
    if (display.lock !== 'unlocked' && mode.leavesOnLock(compositor, config.current.settings.behavior))
      instance.stop('the session is locked');
  };
  display.listen(({ type }) => type === 'locked' && leaveIfLocked());
  // On a session that is locked already, the event may have come by now.
  leaveIfLocked();
  if (isStopped()) return;

  const mouse = new MouseByOutput();
  const desktopSource = mode.capturesDesktop ? compositor : undefined;
  const inputs = new LiveInputs({ config, env, log, display, desktopSource }, { mouse: () => mouse });
  const content = new ScheduledContent({
    ...{ config, env, log, history },
    onSwitch: (change) => remembered?.record(change),
    albumPalette: () => inputs.albumPalette(),
    preloadInputs: (scene) => inputs.forShaders.preload(scene),
    isRequired: { shader: flags?.shader !== undefined, palette: flags?.palette !== undefined },
    // A driver that fails is no shader's fault. It is reported below.
    renderer: new Promise((resolve) => void opening.then(resolve, () => undefined)),
  });
  await Promise.all([content.conditions.start(), content.bans.read()]);
  const readAhead = (): void =>
    display.outputs.forEach((output) => content.isLit(output) && content.at(output));
  const stopReadingAhead = display.listen(readAhead);
  readAhead();

  const renderer = await opening;
  const { gl } = renderer;
  log.debug(`drawing with ${gl.driver.renderer}, ${gl.driver.version}`);
  stopReadingAhead();
  if (isStopped()) return;
  // An overlay's first frame is empty, so it can be on its way while this compiles.
  const blender = new Blender(gl);
  const compiling = blender.compile();
  const detail: DetailControl = {
    // A software renderer's spare time is the CPU's.
    auto: new AutoDetail({
      gpu: gl.driver.renderer,
      memory,
      mayRise: mode.usesSpareTime && !gl.isSoftware,
      log,
    }),
    runTrial: async (request) =>
      (await import('../playback/off-screen-trial.ts')).offScreenTrial(renderer, request),
  };
  const { finished } = new Session(
    { display, compositor, gl, blender, content, detail, inputs, mouse, instance, env, log, onReady },
    mode,
  );
  await Promise.race([finished, compiling.then(() => finished)]);
}
