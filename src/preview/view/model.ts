import type { Problem } from '../../base/problem.ts';
import type { Palette } from '../../palette/palette.ts';
import type { Parameter, ParameterValue } from '../../shader/parameters.ts';
import type { Pixels } from '../../shader/scene.ts';
import type { DebugModel } from '../debugger/model.ts';
import type { StartStatus } from '../start-status.ts';
import type { State } from '../state.ts';

/** What the picker knows of a shader so far. */
export interface ShaderSummary {
  readonly description: string;
  readonly author?: string | undefined;
  readonly isOwn: boolean;
  readonly isBroken: boolean;
  /** The picture's colours, which stand in for it until it is drawn. */
  readonly palette?: Palette | undefined;
  /** Top row first. */
  readonly picture?: Pixels | undefined;
}

export interface QuotedProblem extends Problem {
  /** The problem's line and its neighbours. */
  readonly excerpt: readonly { readonly line: number; readonly text: string }[];
}

export interface FrameStats {
  /** Seconds on the shader's clock. */
  readonly time: number;
  readonly fps: number | undefined;
  /** Milliseconds to draw a frame. */
  readonly cost: number | undefined;
}

export interface Setting {
  readonly parameter: Parameter;
  readonly value: ParameterValue;
  /** Whether the value was chosen, in the window or the config. If not, it is the default. */
  readonly isSet: boolean;
}

export interface Toast {
  readonly text: string;
  /** One that tells of a save has a button that undoes it. */
  readonly kind: 'done' | 'saved' | 'busy' | 'error';
}

/** Everything that the window shows besides the shader. */
export interface ViewModel {
  readonly state: State;
  readonly aboutShader: (shader: string) => ShaderSummary | undefined;
  /** For any entry of the picker, once it has loaded. */
  readonly palette: (name: string) => Palette | undefined;
  readonly aboutPalette: (name: string) => Pick<ShaderSummary, 'isOwn' | 'isBroken'>;
  /** The chosen shader's, once it has loaded. */
  readonly settings?: readonly Setting[] | undefined;
  readonly problems: readonly QuotedProblem[];
  readonly stats: FrameStats;
  /** While the debugger is open, once it has loaded. */
  readonly debug?: DebugModel | undefined;
  readonly toast: Toast | undefined;
  /** Nothing until it has been found. */
  readonly start?: StartStatus | undefined;
  /** A shader has been compiling for long enough to be noticed. */
  readonly isBusy: boolean;
  readonly readsKeys: boolean;
  readonly ignoresZoom: boolean;
}
