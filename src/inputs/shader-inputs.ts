import type { Log } from '../base/log.ts';
import { messageOf } from '../base/problem.ts';
import { motionOf } from '../config/motion.ts';
import type { CompiledScene } from '../render/compiled-scene.ts';
import type { FrameInputs } from '../render/frame-inputs.ts';
import { INPUTS, inputsWith, type InputName, type LiveUniform } from '../shader/input-table.ts';
import { READY, type InputRequest, type InputStatus, type Provider, type Providers } from './provider.ts';

const inputsByScene = new WeakMap<CompiledScene, readonly InputName[]>();

/** Those that its linked programs read. */
export function inputsOf(scene: CompiledScene): readonly InputName[] {
  let names = inputsByScene.get(scene);
  names ??= inputsWith(
    (sampler) => scene.readsLive(sampler),
    (uniform) => scene.uses(uniform),
  );
  inputsByScene.set(scene, names);
  return names;
}

type MaybeLoading = Provider & { readonly loading?: Promise<void> };

export interface ShaderInputsOptions {
  readonly providers: Providers;
  readonly mayShow: (input: InputName) => boolean;
  /** A provider's code has loaded. */
  readonly onChange: () => void;
  readonly log: Pick<Log, 'warn'>;
}

/** Has each input that a shader reads filled in by its provider. It knows inputs only by their rows. */
export class ShaderInputs {
  /** Set it to replace a shader that has nothing to show without an input. It is called for each frame of that shader. */
  onMissing: ((shader: string, retry: InputStatus['retry']) => void) | undefined;
  /** While a provider's code is loading, this has what stands in for it. */
  private readonly providers = new Map<InputName, MaybeLoading>();
  private readonly reported = new Set<string>();

  constructor(private readonly options: ShaderInputsOptions) {}

  /** The status is that of all its inputs together. */
  fill(inputs: FrameInputs, request: InputRequest): InputStatus {
    const { scene, tuning } = request.content;
    let all = READY;
    for (const name of inputsOf(scene)) {
      const { isPersonal, isKnownAhead, missingFlag } = INPUTS[name];
      // A still follows neither the sound nor the pointer.
      if (!isKnownAhead && motionOf(tuning) === 'stills') continue;
      const provider = !isPersonal || this.options.mayShow(name) ? this.providerOf(name) : undefined;
      const { isReady, loading, problem, retry } = provider?.fill(inputs, request) ?? READY;
      const complaint = problem && `no ${name} for ${scene.scene.name}: ${problem}`;
      if (problem && complaint && !this.reported.has(problem)) this.options.log.warn(complaint);
      if (problem) this.reported.add(problem);

      const isMissing = missingFlag !== undefined && (!provider || problem !== undefined);
      const isReplaced = isMissing && this.onMissing !== undefined;
      if (missingFlag) inputs.values[missingFlag as LiveUniform] = [Number(isMissing && !isReplaced)];
      if (isReplaced) this.onMissing?.(request.content.shader, retry);
      all = {
        isReady: all.isReady && isReady && !isReplaced,
        loading: all.loading && loading ? Promise.all([all.loading, loading]) : (all.loading ?? loading),
        problem: all.problem ?? complaint,
      };
    }
    return all;
  }

  /** Loads the providers that this scene's first frame must not do without. */
  async preload(scene: CompiledScene): Promise<void> {
    for (const name of inputsOf(scene)) if (INPUTS[name].isPreloaded) await this.providerOf(name)?.loading;
  }

  /** Whether frames of this scene can be written before their time. */
  isKnownAhead(scene: CompiledScene, outputs: readonly number[]): boolean {
    return inputsOf(scene).every(
      (name) =>
        INPUTS[name].isKnownAhead ||
        !this.options.providers[name] ||
        this.providers.get(name)?.isUntouched?.(outputs),
    );
  }

  /** For a playback that has ended. */
  forget(inputs: FrameInputs): void {
    for (const provider of this.providers.values()) provider.forget?.(inputs);
  }

  close(): void {
    for (const provider of this.providers.values()) provider.close?.();
  }

  private providerOf(name: InputName): MaybeLoading | undefined {
    const made = this.providers.get(name) ?? this.options.providers[name]?.();
    if (made instanceof Promise) {
      const loading = made
        .catch((error: unknown): Provider => ({ fill: () => ({ isReady: true, problem: messageOf(error) }) }))
        .then((provider) => {
          this.providers.set(name, provider);
          this.options.onChange();
        });
      this.providers.set(name, { loading, fill: () => ({ isReady: false, loading }) });
    } else if (made) {
      this.providers.set(name, made);
    }
    return this.providers.get(name);
  }
}
