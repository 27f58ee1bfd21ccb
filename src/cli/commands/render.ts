import { constants } from 'node:os';
import { resolve } from 'node:path';
import { printable, stderrLog } from '../../base/log.ts';
import { resolveUserPath } from '../../base/paths.ts';
import { UsageFailure } from '../../base/problem.ts';
import { writeOut } from '../../base/stdio.ts';
import { canonicalName } from '../../config/catalogue.ts';
import { loadSettings, viewerFor, type LoadedSettings } from '../../config/load.ts';
import { pairedPalette, stillPalette } from '../../config/paired-palette.ts';
import { settingsFor, usualFps, type Choice } from '../../config/settings.ts';
import { Exporter, type ExportItem } from '../../export/exporter.ts';
import type { ImageFormat } from '../../export/formats.ts';
import { planExport, type ExportFlags } from '../../export/plan.ts';
import { conditionsNow } from '../../inputs/conditions.ts';
import { exit } from '../../native/addon.ts';
import { seedFraction } from '../../playback/offline-playback.ts';
import { fixedLevel } from '../../shader/levels.ts';
import type { ShaderEntry, ShaderLibrary } from '../../shader/library.ts';
import type { GlobalFlags } from '../global-flags.ts';
import { loadOptions } from '../load-options.ts';
import { namedShader } from '../named-shader.ts';
import { STOP_SIGNALS } from '../signals.ts';
import { withUsageFailures } from '../usage-failure.ts';

export interface RenderFlags extends GlobalFlags, ExportFlags {
  readonly cyclePalettes?: readonly string[];
  readonly captions?: boolean;
  readonly limitFlashes?: boolean;
  readonly skipExisting?: boolean;
  readonly date?: number;
  readonly transition?: string;
}

/** `usual` is the format when the flags give none. */
export async function render(
  names: readonly string[],
  flags: RenderFlags,
  usual: ImageFormat,
): Promise<void> {
  const log = stderrLog(flags.verbose ?? false);
  const options = loadOptions(flags);
  const file = names.find((name) => viewerFor(name, options));
  if (file !== undefined && names.length > 1) throw new UsageFailure(`render ${file} by itself`);
  if (file !== undefined) return render([], { ...flags, shader: file }, usual);
  const config = withUsageFailures(() => loadSettings(options));
  const { shaders } = config;
  log.report(config.problems);

  const entries = chosenShaders(names, flags, config, shaders);
  const to = flags.to === undefined ? undefined : namedShader(shaders, flags.to);
  config.tables.checkAssignments(
    [...entries, ...(to ? [to] : [])].map((entry) => canonicalName(shaders, entry)),
  );
  const plan = planExport(flags, entries.length, usual, {
    fps: usualFps(config.settings.general),
    transitionSeconds: config.settings.transition.seconds,
  });
  const viewer = viewerFor(flags.shader ?? '', options);
  if (viewer && resolve(plan.fileFor(viewer)) === resolveUserPath(flags.shader ?? '', '.', options.env))
    throw new UsageFailure(`that would write over ${flags.shader}; name another file with -o`);
  const asked =
    flags.cyclePalettes?.flatMap(
      (palette) =>
        withUsageFailures(() => loadSettings({ ...options, flags: { ...flags, palette } })).settings.choices
          .palette.names,
    ) ?? (flags.palette === undefined ? [] : membersOf(config.settings.choices.palette, flags.seed));
  if (asked.length > 1 && plan.frames === 1 && !flags.sheet) {
    throw new UsageFailure('a still has one palette; write an animation, or add --sheet');
  }

  const captions = flags.captions ? config.settings.captions : undefined;
  if (captions?.length === 0)
    throw new UsageFailure(`--captions needs a [[caption]] in ${config.file ?? 'a config'}`);

  async function itemOf(entry: ShaderEntry): Promise<ExportItem> {
    const about = shaders.about(entry);
    const shader = canonicalName(shaders, entry);
    const [first = pairedPalette(shader, about, config), ...rest] = asked.map((name) =>
      stillPalette(name, about, config.palettes),
    );
    const palettes = await Promise.all([
      config.palettes.load(first),
      ...rest.map((name) => config.palettes.load(name)),
    ]);
    // Photos show only where the user names them.
    const settings =
      entry === to || names.length > 0 || flags.shader !== undefined || flags.playlist !== undefined
        ? config.settings
        : undefined;
    const { brightness, limitsFlashes } = settingsFor(config.settings, undefined, conditionsNow());
    return {
      entry,
      palettes,
      tuning: config.settings.ofShader(shader).tuning,
      brightness,
      limitsFlashes: flags.limitFlashes ?? limitsFlashes,
      settings,
      date: flags.date,
      location: config.settings.general.location,
    };
  }
  const items: ExportItem[] = [];
  for (const entry of entries) items.push(await itemOf(entry));

  const exporter = new Exporter({
    plan,
    shaders,
    transition: config.settings.transition,
    to: to && (await itemOf(to)),
    level: fixedLevel(config.settings.general.detail),
    captions,
    log,
    skipExisting: flags.skipExisting ?? false,
    terminal: process.stderr,
    // Whoever named the file knows where it is.
    onWritten: (file) => plan.folder !== undefined && writeOut(`${printable(file)}\n`),
  });
  for (const signal of STOP_SIGNALS) {
    // Handling it is what keeps it from landing in the middle of a write.
    process.on(signal, () => {
      exporter.progress.clear();
      exit(128 + constants.signals[signal]);
    });
  }
  try {
    await (flags.sheet ? exporter.sheet(items, flags.columns) : exporter.files(items));
  } finally {
    exporter.progress.clear();
  }
  const isTransitionBroken = flags.transition !== undefined && exporter.transitions?.hasFailed;
  if (exporter.hasFailed || isTransitionBroken) process.exitCode = 1;
}

/** All of a cycle, or the one that the seed picks for `random`. */
function membersOf({ mode, names }: Choice, seed: number): readonly string[] {
  const pick = Math.floor(seedFraction(seed) * names.length);
  return mode === 'random' ? names.slice(pick, pick + 1) : names;
}

function chosenShaders(
  typed: readonly string[],
  flags: RenderFlags,
  { settings }: LoadedSettings,
  shaders: ShaderLibrary,
): ShaderEntry[] {
  const isChosen = flags.shader !== undefined || flags.playlist !== undefined;
  const implied = (): readonly string[] =>
    isChosen ? membersOf(settings.choices.shader, flags.seed) : shaders.names();
  const byName = new Map<string, ShaderEntry>();
  for (const entry of (typed.length > 0 ? typed : implied()).map((name) => namedShader(shaders, name))) {
    const other = byName.get(entry.name);
    if (other && other.path !== entry.path && !flags.sheet) {
      throw new UsageFailure(`${other.path} and ${entry.path} would write the same file; render them apart`);
    }
    byName.set(flags.sheet ? canonicalName(shaders, entry) : entry.name, entry);
  }
  return [...byName.values()];
}
