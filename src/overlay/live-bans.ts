import type { Log } from '../base/log.ts';
import type { Environment } from '../base/paths.ts';
import { headlineOf } from '../base/problem.ts';
import { awaitingFiles } from '../base/user-files.ts';
import type { LiveSettings } from '../config/live-settings.ts';
import { readBans, saveBan } from '../schedule/ban-file.ts';

export interface LiveBansOptions {
  readonly config: LiveSettings;
  readonly env: Environment;
  readonly log: Log;
}

/** The bans that a running saver obeys. The window and the other instance change their file too. */
export class LiveBans {
  private saved: readonly string[] = [];
  /** Banned since `-s` last named a shader. */
  private readonly recent = new Set<string>();
  private hasWarned = false;

  constructor(
    private readonly options: LiveBansOptions,
    private readonly onChange: () => void,
  ) {}

  /** Whoever names a banned shader with `-s` wants to see it, until they ban it again. */
  get names(): string[] {
    const { options, current } = this.options.config;
    const { mode, names } = current.settings.choices.shader;
    const named = options.flags?.shader !== undefined && mode === 'fixed' ? names : [];
    return this.saved.filter((name) => this.recent.has(name) || !named.includes(name));
  }

  /** If the file cannot be read, the bans stay as they are. It never rejects. */
  async read(): Promise<void> {
    const { env, log } = this.options;
    try {
      this.saved = await awaitingFiles(() => readBans(env));
    } catch (error) {
      if (!this.hasWarned) log.warn(`banned shaders may show: ${headlineOf(error)}`);
      this.hasWarned = true;
    }
    this.onChange();
  }

  async set(shader: string, isBanned: boolean): Promise<void> {
    await saveBan(this.options.env, shader, isBanned);
    if (isBanned) this.recent.add(shader);
    else this.recent.delete(shader);
    await this.read();
  }

  /** Call it when `-s` has named a shader anew. */
  shaderNamed(): void {
    this.recent.clear();
  }
}
