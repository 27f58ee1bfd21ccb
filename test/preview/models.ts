import type { KeyEvent } from '../../src/native/input-names.ts';
import { cosinePalette } from '../../src/palette/ramp.ts';
import type { DebugModel } from '../../src/preview/debugger/model.ts';
import { reachableControls } from '../../src/preview/focus.ts';
import { inOrder } from '../../src/preview/state-changes.ts';
import { initialState, newPicker, type Action, type Change, type State } from '../../src/preview/state.ts';
import type { ViewModel } from '../../src/preview/view/model.ts';
import { view } from '../../src/preview/view/view.ts';
import { parseOneFileHeader } from '../../src/shader/manifest.ts';
import { parametersOf } from '../../src/shader/parameter-table.ts';
import type { Control } from '../../src/ui/display-list.ts';
import { TUNABLE } from '../support/settings.ts';

export const SIZE = { width: 480, height: 490 };
const SHADERS = ['a-red', 'b-green', 'c-blue', 'd-palette', 'e-clock', 'f-toy'];
const PALETTES = ['a-cyan', 'a-yellow'];

const GREY = cosinePalette('grey', { a: [0.5, 0.5, 0.5], b: [0, 0, 0], c: [1, 1, 1], d: [0, 0, 0] });

const PARAMETERS = parametersOf(parseOneFileHeader({ text: TUNABLE, file: 'snow.frag' }));

const DEBUG: DebugModel = {
  period: { name: 'wide', start: 0, end: 90 },
  frame: 0,
  buffers: ['fog'],
  viewed: { name: 'fog', width: 8, height: 8, layers: 8, shape: '3d', format: 'r16f' },
  passes: [
    { name: 'pass 1 (fog.frag)', targets: ['fog'], isOnce: false, milliseconds: 1, faults: ['NaN'] },
    { name: 'pass 2 (show.frag)', targets: [], isOnce: false, milliseconds: 3, faults: [] },
  ],
  findings: [{ fault: 'NaN', buffer: 'fog', origin: undefined }],
  reading: undefined,
};

export const stateAfter = (...changes: Change[]): State =>
  inOrder(...changes)(initialState(SIZE, newPicker(SHADERS, 'a-red'), newPicker(PALETTES, 'auto')));

export const modelOf = (state: State, rest: Partial<ViewModel> = {}): ViewModel => ({
  state,
  aboutShader: () => undefined,
  palette: () => GREY,
  aboutPalette: () => ({ isOwn: false, isBroken: false }),
  settings: PARAMETERS.map((parameter) => ({
    parameter,
    value: state.values.get(state.shader.chosen)?.get(parameter.name) ?? parameter.default,
  })),
  debug: state.showsDebugger ? DEBUG : undefined,
  problems: [],
  stats: { time: 0, fps: undefined, cost: undefined },
  toast: undefined,
  isBusy: false,
  readsKeys: false,
  ignoresZoom: false,
  ...rest,
});

export const controlsOf = (state: State): Control<Action>[] => reachableControls(view(modelOf(state)));

export function controlOf(state: State, id: string): Control<Action> {
  const control = controlsOf(state).find((each) => each.id === id);
  if (!control) throw new Error(`the view has no control "${id}"`);
  return control;
}

/** The press of a keysym, or of a character, with `C-` before it for Ctrl. */
export function key(chord: string): KeyEvent {
  const name = chord.replace(/^C-(?=.)/, '');
  const keysym = { ' ': 'space', '/': 'slash', ',': 'comma' }[name] ?? name;
  const text = name.length === 1 ? name : name === 'space' ? ' ' : '';
  const modifiers = { control: name !== chord, shift: false, alt: false };
  return { type: 'key', seat: 0, serial: 0, code: 0, pressed: true, keysym, text, ...modifiers };
}
