import type { Log } from '../base/log.ts';
import type { Environment } from '../base/paths.ts';
import type { Size } from '../base/size.ts';
import type { Tuning } from '../config/settings.ts';
import type { CompiledScene } from '../render/compiled-scene.ts';
import type { FrameInputs } from '../render/frame-inputs.ts';
import type { Gl } from '../render/gl.ts';
import type { Transitions } from '../render/transitions.ts';
import type { InputName } from '../shader/input-table.ts';

/** The playback that an input is wanted for. */
export interface InputRequest {
  readonly gl: Gl;
  readonly content: {
    /** Its name or path. */
    readonly shader: string;
    readonly scene: CompiledScene;
    readonly tuning?: Tuning | undefined;
    readonly transitions?: Transitions | undefined;
  };
  /** That of the pixels that are drawn. */
  readonly size: Size;
  /** The ids of the outputs that show it. There is at most one if it reads an input whose scope is the output. */
  readonly outputs: readonly number[];
  readonly isPaused: boolean;
  /** Whether it is an export, whose clock starts at 0, may jump, and waits for what is `loading`. */
  readonly isOffline?: boolean;
}

export interface InputStatus {
  /** False while a picture that was drawn now would lack it. A transition waits for it. */
  readonly isReady: boolean;
  /** Settles when what is being loaded has come, or has failed. An export waits for it. */
  readonly loading?: Promise<unknown> | undefined;
  /** Why it cannot be had. */
  readonly problem?: string | undefined;
  /** For a problem that may pass. It tries again with no frames, and tells whether the input can now be had. */
  readonly retry?: (() => Promise<boolean>) | undefined;
}

export interface ProviderOptions {
  readonly env: Environment;
  readonly log: Pick<Log, 'warn' | 'report'>;
  /** Something has loaded, so a picture that stands still is out of date. */
  readonly onChange: () => void;
}

export const READY: InputStatus = { isReady: true };

/** Supplies one row of shader/input-table.ts. There is one for the process, made when a shader first reads that input. */
export interface Provider {
  /** Puts its pixels and uniforms in `inputs`, which also identifies the playback. It is called for every frame. */
  fill(inputs: FrameInputs, request: InputRequest): InputStatus;
  /** For an input that is not known ahead of time: whether it has never had a value, and so may be treated as if it were. */
  isUntouched?(outputs: readonly number[]): boolean;
  /** The playback with these inputs has ended. */
  forget?(inputs: FrameInputs): void;
  close?(): void;
}

/** An input that is left out stays blank. */
export type Providers = Partial<Record<InputName, () => Provider | Promise<Provider>>>;
