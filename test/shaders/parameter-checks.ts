import type { CompiledScene } from '../../src/render/compiled-scene.ts';
import type { Gl } from '../../src/render/gl.ts';
import type { Parameter, ParameterValue } from '../../src/shader/parameters.ts';
import * as checks from './checks.ts';
import { meanChange } from './motion.ts';
import { sampleFrames, type Setup } from './sample-frames.ts';

/** The first frames let a shader with feedback react. */
const FRAMES = 3;
/** Each value would repeat a simulation's whole head start. */
const HEAD_START = 6;
const LATER_TIMES = [7, 43];
/** A share of a number's range. It is far less than anyone would notice, unless it multiplies the time. */
const NUDGE = 0.001;
const LATE = 3000;
/** The most that the mean channel may change for that. */
const JUMP = 0.013;

function extremesOf(parameter: Parameter, undated: string | undefined): ParameterValue[] {
  if ('min' in parameter) return [parameter.min, parameter.max];
  if (parameter.type === 'choice') return [...parameter.choices];
  if (parameter.type === 'hour')
    return ['noon', 'dawn', 'night', 'moonless'].filter((hour) => hour !== undated);
  if (parameter.type === 'bool') return [true, false];
  return parameter.type === 'color' ? ['#20ff40'] : [];
}

/** Each parameter must be described, change the picture, keep it sound at its extremes, and make nothing jump. */
export async function parameterComplaints(gl: Gl, whole: CompiledScene, setup: Setup): Promise<string[]> {
  const scene = { ...whole.scene, headStart: Math.min(whole.scene.headStart, HEAD_START) };
  const compiled: CompiledScene = Object.create(whole, { scene: { value: scene } });
  const { parameters } = compiled.scene;
  if (parameters.length === 0) return [];
  // Shots and drift move a parameter that is not set, so setting it would change the picture by itself.
  const withDefaults = (values: [string, ParameterValue][]) =>
    new Map([...parameters.map((each): [string, ParameterValue] => [each.name, each.default]), ...values]);
  const sample = (values: [string, ParameterValue][]) =>
    sampleFrames(gl, compiled, { ...setup, values: withDefaults(values) }, FRAMES, LATER_TIMES);
  const usual = await sample([]);
  const complaints: string[] = [];
  for (const parameter of parameters) {
    const { name } = parameter;
    if (checks.hasDescription(parameter))
      complaints.push(`${name} needs a one-line description with no full stop`);
    // Those of `photos` and `video` are for the user's files, which no test shader is given.
    if (compiled.readsLive('photo_a') || compiled.readsLive('video_new')) continue;
    for (const value of extremesOf(parameter, scene.sky?.undated).filter(
      (each) => each !== parameter.default,
    )) {
      const tuned = await sample([[name, value]]);
      const [before, after] = [usual, tuned].map(({ frames, laterFrames }) => [...frames, ...laterFrames]);
      // `auto` stands for one of the other choices.
      const found = [
        after!.some((picture, index) => checks.differ(picture, before![index], 0)) ||
        parameter.default === 'auto'
          ? undefined
          : 'changes nothing',
        checks.staysFinite(tuned),
        tuned.laterFrames.every(checks.isBlank) ? 'shows no picture' : undefined,
      ];
      complaints.push(...found.flatMap((complaint) => (complaint ? `${name} = ${value} ${complaint}` : [])));
    }
  }

  const nudges = parameters.flatMap((each): [string, number][] => {
    if (each.type !== 'float') return [];
    const step = NUDGE * (each.max - each.min);
    return [[each.name, each.default + (each.default + step > each.max ? -step : step)]];
  });
  const latePicture = async (values: [string, number][]) =>
    (await sampleFrames(gl, compiled, { ...setup, start: LATE, values: withDefaults(values) }, 1)).frames[0]!;
  if (nudges.length > 0 && meanChange(await latePicture([]), await latePicture(nudges)) > JUMP)
    complaints.push('jumps when a parameter changes late in its clock');
  return complaints;
}
