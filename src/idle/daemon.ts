import type { Log } from '../base/log.ts';
import type { Environment } from '../base/paths.ts';
import { messageOf } from '../base/problem.ts';
import type { LiveSettings } from '../config/live-settings.ts';
import { Bus } from '../desktop/bus.ts';
import { watchLockedHint } from '../desktop/locked-hint.ts';
import { isStayAwakeOn, stayAwakeFile } from '../desktop/omarchy.ts';
import { watchPlasmaLock } from '../desktop/plasma-lock.ts';
import { watchGamepads } from '../gamepad/watch-gamepads.ts';
import { Followers } from '../instance/followers.ts';
import { isIgnored, LOCK, type Holder } from './holder.ts';
import { IdleRule } from './idle-rule.ts';
import type { Idleness } from './idleness.ts';
import { watchLogind } from './logind.ts';
import { expectedNameOwner } from './name-owners.ts';
import { watchPowerDevil } from './powerdevil.ts';
import type { IdleStatus } from './protocol.ts';
import { ScreensaverProcess } from './screensaver-process.ts';
import { ScreenSaverService } from './screensaver-service.ts';

const MANUAL: Holder = { source: 'manual', name: 'saver idle --hold', program: '', reason: '' };
const STAY_AWAKE: Holder = { source: 'omarchy', name: 'Stay Awake', program: '', reason: '' };
/** Seconds between looks at a gamepad that keeps reporting. A short timeout needs three looks within it. */
const gamepadInterval = (timeout: number): number => Math.min(30, timeout / 3);

export interface DaemonOptions {
  readonly env: Environment;
  readonly log: Log;
  readonly config: LiveSettings;
  readonly idleness: Idleness;
  /** The screensaver's command line. */
  readonly args: readonly string[];
}

/** Connects the IdleRule to all that it hears from, and to the screensaver. */
export class IdleDaemon {
  readonly followers = new Followers(() => this.status);
  private readonly rule: IdleRule;
  private readonly screensaver: ScreensaverProcess;
  private service: ScreenSaverService | undefined;
  private stopWatchingGamepads: (() => void) | undefined;

  constructor(private readonly options: DaemonOptions) {
    const { env, log, config, idleness, args } = options;
    this.screensaver = new ScreensaverProcess(args, env, log, () => this.rule.screensaverEnded());
    this.rule = new IdleRule(
      {
        startCount: (seconds) => idleness.startCount(seconds),
        stopCount: () => idleness.stopCount(),
        startScreensaver: () => this.screensaver.start(),
        stopScreensaver: () => this.screensaver.stop(),
        changed: () => this.followers.update(),
      },
      config.current.settings.idle,
    );
    this.followFiles();
  }

  get status(): IdleStatus {
    const { settings, state, holders } = this.rule;
    return {
      timeout: settings.timeout,
      state,
      holders: holders.map((holder) => ({ ...holder, ignored: isIgnored(holder, settings.ignore) })),
      servesDbus: this.service?.isServing ?? false,
    };
  }

  /** It never resolves, and rejects when the compositor goes away. */
  run(): Promise<never> {
    const { env, log, idleness } = this.options;
    const logind = this.followLogind().catch((error: unknown) =>
      log.debug(`no system bus (${messageOf(error)})`),
    );
    this.followSessionBus(logind).catch((error: unknown) =>
      log.warn(`a film that inhibits only over D-Bus will go unnoticed: ${messageOf(error)}`),
    );
    // On Hyprland the screensaver may show above the lock, and otherwise leaves before it draws.
    if (!env.HYPRLAND_INSTANCE_SIGNATURE) {
      watchLockedHint(env, (isLocked) => this.rule.setHolders('LockedHint', isLocked ? [LOCK] : [])).catch(
        (error: unknown) => log.debug(`logind cannot tell of a lock: ${messageOf(error)}`),
      );
    }
    return idleness.run({
      onIdled: () => this.rule.idled(),
      onHolders: (source, holders) => this.rule.setHolders(source, holders),
    });
  }

  changeHold(command: 'hold' | 'release' | 'toggle'): void {
    const isHeld = command === 'toggle' ? !this.rule.holders.includes(MANUAL) : command === 'hold';
    this.rule.setHolders('manual', isHeld ? [MANUAL] : []);
  }

  stop(): void {
    this.screensaver.stop();
  }

  /** Takes up the config and Omarchy's switch, now and after each change. */
  private followFiles(): void {
    const { env, log, config } = this.options;
    const { idle } = config.current.settings;
    if (!this.stopWatchingGamepads || idle.timeout !== this.rule.settings.timeout) {
      this.stopWatchingGamepads?.();
      const interval = gamepadInterval(idle.timeout);
      this.stopWatchingGamepads = watchGamepads(() => this.rule.postpone(), { env, log, interval });
    }
    this.rule.setSettings(idle);
    this.rule.setHolders('omarchy', isStayAwakeOn(env) ? [STAY_AWAKE] : []);
    config.watch([stayAwakeFile(env)], () => this.followFiles());
  }

  /** It never resolves, and rejects if there is no session bus, or once that has gone. */
  private async followSessionBus(logind: Promise<void>): Promise<never> {
    const bus = await Bus.open('session', this.options.env);
    await Promise.all([this.serveScreenSaver(bus), logind.then(() => this.followPlasma(bus))]);
    await bus.closed;
    throw new Error('the session bus has gone');
  }

  private async serveScreenSaver(bus: Bus): Promise<void> {
    const { env, log } = this.options;
    const owner = await expectedNameOwner(env);
    if (owner === 'hypridle')
      log.warn(
        'hypridle is set up, and saver idle cannot see the films that hold that off; saver setup has hypridle start saver',
      );
    if (owner !== undefined) return;
    this.service = new ScreenSaverService(bus, {
      onHolders: (holders) => this.rule.setHolders('dbus', holders),
      onPresence: () => this.rule.stopAndPostpone(),
      isShowing: () => this.rule.state === 'showing',
    });
    await this.service.claim();
    this.followers.update();
    log.debug(`${this.service.isServing ? 'serving' : 'another program serves'} org.freedesktop.ScreenSaver`);
  }

  /** On another desktop, neither PowerDevil nor Plasma's locker is there. logind's holders must be known by now. */
  private async followPlasma(bus: Bus): Promise<void> {
    const { rule } = this;
    // PowerDevil repeats logind's inhibitors as its own.
    const isFromLogind = ({ name, reason }: Holder): boolean =>
      rule.holders.some((each) => each.source === 'logind' && each.name === name && each.reason === reason);
    await watchPowerDevil(bus, (holders) =>
      rule.setHolders(
        'plasma',
        holders.filter((each) => !isFromLogind(each)),
      ),
    );
    await watchPlasmaLock(bus, (isLocked) => rule.setHolders('lock', isLocked ? [LOCK] : []));
  }

  private async followLogind(): Promise<void> {
    await watchLogind(await Bus.open('system', this.options.env), {
      onHolders: (holders) => this.rule.setHolders('logind', holders),
      // The compositor's count stands still during sleep, so it could end seconds after the lid is opened.
      onSleep: (isGoingToSleep) => (isGoingToSleep ? this.rule.postpone() : this.rule.stopAndPostpone()),
    });
  }
}
