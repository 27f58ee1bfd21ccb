import type { Environment } from '../base/paths.ts';

/** A shell command that the session runs at login. */
export interface StartupCommand {
  readonly command: string;
  readonly file: string;
}

/** Lines that a file needs. With none, the file only has to exist. */
export interface Addition {
  /** Why, as in "start saver idle at login". */
  readonly reason: string;
  readonly file: string;
  readonly lines: readonly string[];
  /** At the end, unless this says otherwise. `start` is below a script's `#!` line. */
  readonly place?: 'start' | { readonly section: string };
  /** What comes before them, if the file is new. */
  readonly preamble?: readonly string[];
}

/** Something that dims or hides the screensaver once the user has been idle for long enough. */
export interface Deadline {
  readonly effect: 'dim' | 'lock' | 'blank' | 'suspend';
  readonly seconds: number;
  /** Who does it, as in "hypridle". */
  readonly owner: string;
  readonly file?: string | undefined;
  readonly line?: number | undefined;
}

/** A desktop's setting for the seconds until it turns the screens off, which its lock counts from. 0 is never. */
export interface BlankDelay {
  /** As the user would find it. */
  readonly name: string;
  read(env: Environment): Promise<number>;
  /** Rejects unless it took. */
  write(seconds: number, env: Environment): Promise<void>;
}

/** What saver knows of one desktop. To add one, write its file and list it in desktops.ts. */
export interface Desktop {
  readonly name: string;
  /** What it puts in XDG_CURRENT_DESKTOP, in lower case. */
  readonly ids: readonly string[];
  /** One that it sets for its programs, for a session with no XDG_CURRENT_DESKTOP. */
  readonly variable?: string;
  /** Whether its session runs XDG autostart entries by itself. */
  readonly runsAutostart?: boolean;
  /** Only for one on which `over_lock` works: what its config still lacks for that. */
  overLockAddition?(env: Environment): Addition | undefined;
  /** Whether its compositor has no ext-idle-notify, so that a hypridle which it starts only fails. */
  readonly lacksIdleNotify?: boolean;
  /** What its own config runs at login, with the files that it includes. */
  startupCommands?(env: Environment): StartupCommand[];
  /** What makes its own config run one more command at login. */
  startupAddition?(words: readonly string[], env: Environment): Omit<Addition, 'reason'>;
  /** Its own timers, apart from those of hypridle and swayidle. With `blankDelay`, as they would be if that were set. */
  deadlines?(env: Environment, blankDelay?: number): Deadline[] | Promise<Deadline[]>;
  /** Where the user sets those timers, if saver offers no change to them. */
  readonly timerSettings?: string;
  readonly blankDelay?: BlankDelay;
  /** What it still lacks, whichever daemon starts saver. */
  otherAdditions?(env: Environment): Promise<Addition[]>;
  /** For a desktop whose `otherAdditions` count only once it has read its config again. */
  readonly reloader?: {
    reload(env: Environment): Promise<void>;
    /** Those in the config that it last read. Nothing if it does not answer. */
    errors(env: Environment): Promise<string[] | undefined>;
  };
}
