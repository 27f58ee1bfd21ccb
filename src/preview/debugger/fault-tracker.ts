import type { CompiledPass } from '../../render/compiled-scene.ts';
import { keepsTarget } from '../../shader/scene.ts';
import { FAULTS, type BufferName, type Fault, type FaultCounts, type Finding } from './model.ts';

/** Follows NaN and infinity through the buffers of one run of a Scene, to tell the pass that made each from those that spread it. */
export class FaultTracker {
  private readonly held = new Map<BufferName, FaultCounts>();
  private readonly made = new Map<Fault, Finding>();
  private readonly left = new Map<CompiledPass, Fault[]>();

  /** One stays once its pass is known, even if the value has since gone. */
  get findings(): Finding[] {
    return FAULTS.flatMap((fault) => {
      const holder = [...this.held].find(([, counts]) => counts[fault] > 0);
      return this.made.get(fault) ?? (holder ? { fault, buffer: holder[0], origin: undefined } : []);
    });
  }

  faultsAfter(pass: CompiledPass): readonly Fault[] {
    return this.left.get(pass) ?? [];
  }

  /** What a buffer held before any pass was watched. */
  addEarlier(buffer: string, counts: FaultCounts): void {
    this.held.set(buffer, counts);
  }

  /** Call it in drawing order, with what each of the pass's targets then held. */
  addDrawn(compiled: CompiledPass, frame: number, targets: ReadonlyMap<BufferName, FaultCounts>): void {
    const sources = [...this.held].filter(([name]) =>
      name === undefined ? targets.has(name) && keepsTarget(compiled.pass) : compiled.dependsOn(name),
    );
    const faults = FAULTS.filter((fault) => [...targets.values()].some((counts) => counts[fault] > 0));
    for (const fault of faults) {
      if (this.made.has(fault) || sources.some(([, counts]) => counts[fault] > 0)) continue;
      const [buffer, counts] = [...targets].find(([, each]) => each[fault] > 0) ?? [];
      this.made.set(fault, {
        fault,
        buffer,
        origin: { pass: compiled.pass.name, frame, texels: counts?.[fault] ?? 0 },
      });
    }
    this.left.set(compiled, faults);
    for (const [name, counts] of targets) this.held.set(name, counts);
  }
}
