import type { Choice } from '../config/settings.ts';
import type { Shuffle } from './shuffle.ts';

export interface TimelineRules {
  /** Seconds. */
  readonly interval: number;
  readonly order: 'random' | 'sequential';
  readonly synced: boolean;
}

/** What one output shows, or several that are synced and have the same choice. */
export interface Timeline {
  readonly choice: Choice;
  current: string | undefined;
  upcoming: string | undefined;
  /** What showed before, the latest last, and what `back` has stepped away from, the nearest last. */
  past: string[];
  ahead: string[];
  /** Whether `current` came from one of those, and so may be outside the choice. */
  isRevisiting: boolean;
  /** Only a cycle has one, and synced cycles share it. */
  readonly timer: { dueAt: number } | undefined;
}

/** A change that is later than this share of the interval starts a whole new one, and does not catch up. */
const LATE = 0.1;
const LONGEST_PAST = 100;
const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

/** The timelines of every output for one type, shaders or palettes. */
export class TimelineSet {
  private readonly byOutput = new Map<string, Timeline>();
  /** Outputs whose timeline was made under the current rules. The others' are kept only until `join` replaces them. */
  private readonly upToDate = new Set<string>();

  constructor(
    private rules: TimelineRules,
    private readonly shuffle: Shuffle,
  ) {}

  /** Has every output choose again when next asked, keeping what it shows if its choice still allows that. */
  invalidate(rules = this.rules): void {
    for (const timer of new Set([...this.byOutput.values()].map((timeline) => timeline.timer))) {
      if (timer) timer.dueAt += rules.interval - this.rules.interval;
    }
    this.rules = rules;
    this.upToDate.clear();
  }

  remove(output: string): void {
    this.byOutput.delete(output);
    this.upToDate.delete(output);
  }

  /** Gives an output its timeline, if it lacks one. `choose` has at least one name unless nothing can show. */
  join(output: string, now: number, choose: () => Choice): Readonly<Timeline> {
    const former = this.byOutput.get(output);
    if (former && this.upToDate.has(output)) return former;
    const choice = choose();
    const peers = this.rules.synced ? this.timelines() : [];
    const timeline =
      peers.find((peer) => JSON.stringify(peer.choice) === JSON.stringify(choice)) ??
      this.start(choice, former, now, peers);
    this.byOutput.set(output, timeline);
    this.upToDate.add(output);
    return timeline;
  }

  /** Makes the changes that are due: at most one a timeline, however far the clock has jumped. */
  advance(now: number): void {
    const { interval } = this.rules;
    const due = this.timelines().filter(({ timer }) => timer && now >= timer.dueAt);
    for (const timeline of due) this.step(timeline);
    for (const { timer } of this.timelines()) {
      if (!timer || (now < timer.dueAt && timer.dueAt <= now + interval * (1 + LATE))) continue;
      const isOnTime = now >= timer.dueAt && now - timer.dueAt <= interval * LATE;
      timer.dueAt = (isOnTime ? timer.dueAt : now) + interval;
    }
  }

  /** Moves every timeline that has more than one name, and says whether there were any. */
  skip(now: number): boolean {
    const movable = this.timelines().filter(
      ({ choice, ahead }) => choice.names.length > 1 || ahead.length > 0,
    );
    for (const timeline of movable) {
      this.step(timeline);
      if (timeline.timer) timeline.timer.dueAt = now + this.rules.interval;
    }
    return movable.length > 0;
  }

  /** Moves every timeline to what it showed before, or in a sequence with no past, to the name before. */
  back(now: number): void {
    for (const timeline of this.timelines()) {
      const { choice, current, past } = timeline;
      if (current === undefined) continue;
      const before =
        past.pop() ??
        (this.isSequential(choice) ? choice.names.at(choice.names.indexOf(current) - 1) : undefined);
      if (before !== undefined) this.revisit(timeline, before, now);
    }
  }

  /** Moves this output's timeline back to a name, as if that had shown last. */
  returnTo(name: string, output: string, now: number): void {
    const timeline = this.byOutput.get(output);
    if (timeline && timeline.current !== name) this.revisit(timeline, name, now);
  }

  /** Has each timeline return to its choice when it next joins. With `failed`, only those that would show that name do, and it leaves every past. */
  endRevisits(failed?: string): void {
    for (const timeline of this.byOutput.values()) {
      timeline.past = timeline.past.filter((name) => name !== failed);
      if (failed !== undefined && ![timeline.current, ...timeline.ahead].includes(failed)) continue;
      if (timeline.current === failed) timeline.current = undefined;
      timeline.ahead = [];
      timeline.isRevisiting = false;
    }
  }

  private revisit(timeline: Timeline, name: string, now: number): void {
    const { current, ahead, timer } = timeline;
    if (current !== undefined) ahead.push(current);
    Object.assign(timeline, { current: name, upcoming: timer && current, isRevisiting: true });
    if (timer) timer.dueAt = now + this.rules.interval;
  }

  private timelines(): Timeline[] {
    return [...new Set([...this.upToDate].flatMap((output) => this.byOutput.get(output) ?? []))];
  }

  private start(
    choice: Choice,
    former: Timeline | undefined,
    now: number,
    peers: readonly Timeline[],
  ): Timeline {
    const allowed = (name: string | undefined): string | undefined =>
      choice.names.find((one) => one === name);
    const isRevisiting =
      former?.isRevisiting === true && JSON.stringify(former.choice) === JSON.stringify(choice);
    const isKept = isRevisiting || allowed(former?.current) !== undefined;
    const cycles = choice.mode === 'cycle' && choice.names.length > 1;
    // Independent outputs would still change together if their first intervals were equal.
    const stagger = this.rules.synced ? 0 : ((this.upToDate.size * GOLDEN_RATIO) % 1) / 2;
    const dueAt = (isKept ? former?.timer?.dueAt : undefined) ?? now + this.rules.interval * (1 - stagger);
    const timeline: Timeline = {
      choice,
      current: isKept ? former?.current : undefined,
      past: [...(former?.past ?? []), ...(isKept || former?.current === undefined ? [] : [former.current])],
      ahead: isRevisiting ? [...former.ahead] : [],
      isRevisiting,
      upcoming: isKept && this.isSequential(choice) ? undefined : allowed(former?.upcoming),
      timer: cycles ? (peers.find(({ timer }) => timer)?.timer ?? { dueAt }) : undefined,
    };
    if (isKept) timeline.upcoming = cycles ? (timeline.upcoming ?? this.following(timeline)) : undefined;
    else this.step(timeline);
    return timeline;
  }

  private isSequential({ mode }: Choice): boolean {
    return mode === 'cycle' && this.rules.order === 'sequential';
  }

  private step(timeline: Timeline): void {
    const { choice, current, past, ahead } = timeline;
    if (current !== undefined) timeline.past = [...past.slice(1 - LONGEST_PAST), current];
    timeline.isRevisiting = ahead.length > 0;
    timeline.current = ahead.pop() ?? timeline.upcoming ?? this.following(timeline);
    if (
      timeline.current !== undefined &&
      !timeline.isRevisiting &&
      choice.names.length > 1 &&
      !this.isSequential(choice)
    ) {
      this.shuffle.record(timeline.current, choice.names);
    }
    timeline.upcoming = timeline.timer && (ahead.at(-1) ?? this.following(timeline));
  }

  private following(timeline: Timeline): string | undefined {
    const { choice, current } = timeline;
    const others = this.timelines().filter((other) => other !== timeline);
    const onScreen = others.flatMap((other) => other.current ?? []);
    if (!this.isSequential(choice)) {
      const reserved = others.map(({ upcoming }) => upcoming);
      return this.shuffle.pick(choice.names, [current, ...reserved], onScreen);
    }
    if (current !== undefined) return choice.names[(choice.names.indexOf(current) + 1) % choice.names.length];
    return this.shuffle.any(choice.names.filter((name) => !onScreen.includes(name))) ?? choice.names[0];
  }
}
