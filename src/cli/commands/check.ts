import { printable, stderrLog } from '../../base/log.ts';
import { problemsOf, type Problem } from '../../base/problem.ts';
import { exists } from '../../base/read-file.ts';
import { writeOut } from '../../base/stdio.ts';
import { checkPalettes, loadSettings, viewerFor, type LoadedSettings } from '../../config/load.ts';
import { possibleChoices } from '../../config/settings.ts';
import { Display } from '../../display/display.ts';
import { openOffScreenRenderer } from '../../display/off-screen-renderer.ts';
import { findHyprlockConfig, screenshotProblems } from '../../desktop/hyprlock-screenshot.ts';
import { overLockProblems } from '../../compositor/hyprland/lock-rule.ts';
import { describeShown, surveyFolder, surveyRequests } from '../../inputs/photos/survey.ts';
import { flashTrial, flashWarning } from '../../playback/flash-trial.ts';
import { Renderer } from '../../render/renderer.ts';
import type { Level } from '../../shader/levels.ts';
import type { Scene } from '../../shader/scene.ts';
import { banFile, readBans } from '../../schedule/ban-file.ts';
import { startStatus } from '../../setup/status.ts';
import { transitionAt } from '../../shader/transitions/library.ts';
import { isSlideshow, photoShaders, surveyProblems } from '../checked-photos.ts';
import { commandsOf } from '../checked-commands.ts';
import { namedTransition, ownTransitions } from '../checked-transitions.ts';
import { enclosingScene } from '../enclosing-scene.ts';
import { checkVideos, clipSourceOf, isPlayer, videoShaders } from '../checked-videos.ts';
import type { GlobalFlags } from '../global-flags.ts';
import { loadOptions } from '../load-options.ts';
import { namedShader } from '../named-shader.ts';

/** Tells each finding as it is made, and goes on after an error. */
class Checklist {
  hasErrors = false;
  private readonly log = stderrLog(false);

  async check<Result>(
    subject: string,
    examine: () => Result | Promise<Result>,
    summary: (result: Result) => string,
    problems: (result: Result) => readonly Problem[] = () => [],
  ): Promise<Result | undefined> {
    try {
      const result = await examine();
      this.tell(subject, summary(result), problems(result));
      return result;
    } catch (error) {
      this.tell(subject, '', problemsOf(error));
      return undefined;
    }
  }

  /** `verdict` is for a finding with no error. */
  tell(subject: string, summary: string, problems: readonly Problem[], verdict = 'ok  '): void {
    const failed = problems.some(({ severity }) => severity === 'error');
    this.hasErrors ||= failed;
    writeOut(`${printable(`${failed ? 'FAIL' : verdict}  ${subject}${summary && `: ${summary}`}`)}\n`);
    this.log.report(problems);
  }
}

export async function check(typed: readonly string[], flags: GlobalFlags): Promise<void> {
  // Mesa gives no warnings for a shader that it finds in its cache.
  process.env.MESA_SHADER_CACHE_DISABLE ??= 'true';
  const list = new Checklist();
  const options = loadOptions(flags);
  const names = typed.filter((name) => !viewerFor(name, options));
  // Only the config can tell a preset's name.
  let shaders = names.every((name) => options.shaders.has(name))
    ? options.shaders
    : loadSettings(options).shaders;
  let transitions = names.flatMap((name) => namedTransition(name, shaders, flags.config) ?? []);
  let entries = names.flatMap((name) =>
    namedTransition(name, shaders, flags.config) ? [] : namedShader(shaders, name),
  );
  entries = [
    ...new Map(
      entries
        .map((entry) => enclosingScene(entry, shaders))
        .map((entry) => [`${entry.name} ${entry.path}`, entry]),
    ).values(),
  ];
  let display: Display | undefined;

  const slideshows = entries.filter(isSlideshow).map(({ name }) => name);
  if (slideshows.length > 0) await checkPhotos(list, slideshows, loadSettings(options));
  // Videos need the GPU, so they come later.
  const players = entries.filter(isPlayer).map(({ name }) => name);
  const videos = players.length > 0 ? [{ shaders: players, loaded: loadSettings(options) }] : [];
  for (const file of typed.filter((name) => !names.includes(name))) {
    const loaded = loadSettings({ ...options, flags: { ...flags, shader: file } });
    if (viewerFor(file, options) === 'photos') await checkPhotos(list, ['photos'], loaded);
    else videos.push({ shaders: ['video'], loaded });
  }

  if (typed.length === 0) {
    const loaded = await list.check(
      'config',
      () => loadSettings(options),
      ({ file }) => file ?? 'none, so the defaults apply',
      ({ problems }) => problems,
    );
    for (const command of loaded ? commandsOf(loaded) : []) list.tell('command', command, [], 'runs');
    shaders = loaded?.shaders ?? shaders;
    transitions = loaded ? ownTransitions(loaded) : [];
    if (loaded)
      await list.check(
        'palettes',
        () => checkPalettes(loaded),
        () => '',
        (problems) => problems,
      );
    if (loaded) await checkPhotos(list, photoShaders(loaded), loaded);
    if (loaded) videos.push({ shaders: videoShaders(loaded), loaded });
    const chosen = loaded ? possibleChoices(loaded.settings) : [];
    // A collection was tried when it was added, so its shaders are compiled only where the config names them.
    const listed =
      loaded?.settings
        .playlists('shader')
        .flatMap(({ origin, members }) => (origin === 'config' ? members : [])) ?? [];
    const all = new Set([...shaders.names(), ...chosen.flatMap(({ shader }) => shader.names), ...listed]);
    entries = [...all]
      .flatMap((name) => shaders.find(name) ?? [])
      .filter(({ builtIn, from }) => !builtIn && (from === undefined || from.includes('/')));
    const connect = (): Display => new Display(process.env);
    display = await list.check('compositor', connect, () => process.env.WAYLAND_DISPLAY ?? 'connected');
    if (display) {
      const { summary, warnings } = await startStatus(process.env);
      list.tell('idle', summary, warnings, warnings.length > 0 ? 'warn' : 'ok  ');
    }
    if (exists(banFile(process.env)))
      await list.check(
        'bans',
        () => readBans(process.env),
        (names) => names.join(', ') || 'no shader',
      );
    if (loaded?.settings.behavior.over_lock) {
      await list.check(
        'over_lock',
        () => overLockProblems(display, process.env),
        () => '',
        (problems) => problems,
      );
    }
    const hyprlock = findHyprlockConfig(process.env);
    if (hyprlock !== undefined) {
      await list.check(
        'hyprlock',
        () => screenshotProblems(hyprlock, process.env),
        () => hyprlock,
        (problems) => problems,
      );
    }
  }

  const renderer = await list.check(
    'GPU',
    () => (display ? Renderer.open(display.wayland) : openOffScreenRenderer(process.env)),
    ({ gl }) => `${gl.driver.renderer}, ${gl.driver.version}`,
  );
  // They are described by the time the driver has loaded.
  for (const output of display?.outputs.values() ?? []) {
    await list.check(`monitor ${output.name}`, () => output.description, String);
  }
  if (renderer) for (const each of videos) await checkClips(list, each.shaders, each.loaded, renderer);
  for (const entry of entries) {
    const checkAt = (level: Level): Promise<Findings | undefined> =>
      list.check(
        `shader ${entry.name}${level === 'normal' ? '' : ` at ${level} detail`}`,
        () => examine(shaders.load(entry, level), renderer, level === 'normal'),
        () => entry.path,
        ({ warnings }) => warnings,
      );
    // What is wrong at `normal` is most likely wrong at every level.
    for (const level of (await checkAt('normal'))?.levels ?? []) if (level !== 'normal') await checkAt(level);
  }
  for (const { name, path } of transitions) {
    await list.check(
      `transition ${name}`,
      () => examine(transitionAt(path), renderer),
      () => path,
      ({ warnings }) => warnings,
    );
  }
  if (list.hasErrors) process.exitCode = 1;
}

async function checkPhotos(
  list: Checklist,
  shaders: readonly string[],
  loaded: LoadedSettings,
): Promise<void> {
  for (const request of surveyRequests(shaders, loaded, process.env)) {
    const survey = await surveyFolder(request, process.env);
    const verdict = survey.skipped.length > 0 ? 'warn' : 'ok  ';
    list.tell(`photos in ${request.folder}`, describeShown(survey), surveyProblems(survey), verdict);
  }
}

async function checkClips(
  list: Checklist,
  shaders: readonly string[],
  loaded: LoadedSettings,
  { gl }: Renderer,
): Promise<void> {
  for (const name of shaders) {
    await list.check(
      `clips of ${name}`,
      () => checkVideos(clipSourceOf(name, loaded), gl, process.env),
      ({ summary }) => summary,
      ({ problems }) => problems,
    );
  }
}

type Findings = Pick<Scene, 'levels' | 'warnings'>;

/** With no GPU, it has still been read and preprocessed. */
async function examine(
  scene: Scene,
  renderer: Renderer | undefined,
  checksFlashes = false,
): Promise<Findings> {
  if (!renderer) return scene;
  const compiled = await renderer.compiler.compile(scene, { warmUp: true });
  const warnings = [...compiled.warnings, ...compiled.driverWarnings];
  const message = checksFlashes && flashWarning(await flashTrial(renderer.gl, compiled));
  if (message) warnings.push({ severity: 'warning', file: scene.path, message });
  compiled.release();
  return { levels: scene.levels, warnings };
}
