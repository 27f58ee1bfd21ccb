import type { DebugRequest } from '../state.ts';
import type { Debugger, DebuggerOptions } from './debugger.ts';

export interface LazyDebuggerOptions extends DebuggerOptions {
  readonly onLoaded: () => void;
  readonly onLoadFailed: (error: unknown) => void;
}

/** Makes a Debugger each time that one is opened, so that there is no code, program or texture for it until then. */
export class LazyDebugger {
  private state: 'closed' | Promise<Debugger> | Debugger = 'closed';

  constructor(private readonly options: LazyDebuggerOptions) {}

  /** Nothing while it is closed or loading. */
  get current(): Debugger | undefined {
    return this.state === 'closed' || this.state instanceof Promise ? undefined : this.state;
  }

  setOpen(isOpen: boolean): void {
    if (!isOpen) {
      this.current?.release();
      this.state = 'closed';
    } else if (this.state === 'closed') {
      this.load();
    }
  }

  /** One that comes while it is loading waits for that. */
  run(request: DebugRequest): void {
    if (this.state instanceof Promise)
      this.state.then(
        () => this.current?.run(request),
        () => undefined,
      );
    else this.current?.run(request);
  }

  private load(): void {
    const { options } = this;
    const loading = import('./debugger.ts').then(({ Debugger }) => Debugger.create(options));
    this.state = loading;
    loading.then((loaded) => {
      if (this.state !== loading) return loaded.release();
      this.state = loaded;
      options.onLoaded();
    }, options.onLoadFailed);
  }
}
