// Which frames to write next, and in what order. Times are in seconds, and a beat is a tick of the frame rate.
import type { Plan } from './frame-source.ts';
import { leaderOf, nextFrameTime, type FrameTime, type Monitor } from './pacer.ts';

/** JavaScript wakes this long before a frame is due, to write it. */
const WRITING_TIME = 0.004;
/** Node's timers can fire this much early. */
const TIMER_ERROR = 0.0015;

/** A surface that wants frames. */
export interface Member {
  readonly canvas: Monitor;
  plan: Plan;
  mustRedraw: boolean;
  /** The time that its last frame on the beat showed. */
  lastBeat: number;
  /** The last frame that it was sent, on the beat or not. */
  last: FrameTime;
  /** How many frames in a row have been on time. No more than that are written ahead, so a slow shader gets one. */
  onTime: number;
}

export interface PlannedFrame<Each> extends FrameTime {
  readonly members: readonly Each[];
  readonly isBeat: boolean;
  /** Whether its members have an earlier frame in the same refill. */
  readonly isAhead: boolean;
}

export interface Refill<Each> {
  /** In order of time. */
  readonly frames: readonly PlannedFrame<Each>[];
  /** When the next refill is needed. */
  readonly nextAt: number;
}

/** Members that are drawn together. */
interface Group<Each> {
  readonly members: readonly Each[];
  readonly fps: number;
  readonly depth: number;
  readonly leader: Monitor;
}

/**
 * The queue is in order of time, so a picture that cannot be written ahead would have to wait behind another that was.
 * That is why a refill reaches only as far as its shallowest picture allows.
 */
export function planRefill<Each extends Member>(members: readonly Each[], now: number): Refill<Each> {
  const groups = connected(members).map(groupOf);
  const lookAheads = groups.map(({ fps, depth, leader }) =>
    fps > 0 ? (depth - 1) / Math.min(fps, leader.refreshRate) : Infinity,
  );
  const soon = now + WRITING_TIME + TIMER_ERROR;
  const firsts = groups.map((group) => firstFrame(group, now));
  const firstDue = Math.min(...firsts.map(({ due }) => due));
  if (firstDue > soon) return { frames: [], nextAt: firstDue - WRITING_TIME };

  const horizon = soon + Math.min(...lookAheads);
  const frames: PlannedFrame<Each>[] = [];
  let nextDue = Infinity;
  groups.forEach((group, index) => {
    let frame = firsts[index];
    for (let count = 0; frame && count < group.depth && frame.due <= horizon; count++) {
      frames.push(frame);
      frame = frame.isBeat ? { ...beatAfter(frame.time, group, now), isAhead: true } : undefined;
    }
    nextDue = Math.min(nextDue, frame?.due ?? Infinity);
  });
  return { frames: frames.sort((a, b) => a.due - b.due), nextAt: nextDue - WRITING_TIME };
}

/** Splits members into sets that have no picture in common. */
function connected<Each extends Member>(members: readonly Each[]): Each[][] {
  let sets: Each[][] = [];
  for (const member of members) {
    const shares = (set: readonly Each[]): boolean =>
      set.some(({ plan }) => plan.pictures.some((picture) => member.plan.pictures.includes(picture)));
    sets = [...sets.filter((set) => !shares(set)), [...sets.filter(shares).flat(), member]];
  }
  return sets;
}

function groupOf<Each extends Member>(members: readonly Each[]): Group<Each> {
  const fps = Math.max(...members.map(({ plan }) => plan.fps));
  const depth = Math.min(...members.map(({ plan, onTime }) => Math.min(plan.depth, onTime + 1)));
  const canvases = members.map(({ canvas }) => canvas);
  return { members, fps, depth, leader: leaderOf(canvases, fps) };
}

function beatAfter<Each>(
  last: number,
  { members, fps, leader }: Group<Each>,
  now: number,
): PlannedFrame<Each> {
  const { due, time } = fps > 0 ? nextFrameTime(last, now, fps, leader) : { due: Infinity, time: Infinity };
  return { due, time, members, isBeat: true, isAhead: false };
}

/** A redraw comes a refresh after the last frame at the soonest, and gives way to a beat that is about as near. */
function firstFrame<Each extends Member>(group: Group<Each>, now: number): PlannedFrame<Each> {
  const { members, leader } = group;
  const beat = beatAfter(Math.max(...members.map(({ lastBeat }) => lastBeat)), group, now);
  if (!members.some(({ mustRedraw }) => mustRedraw)) return beat;
  const period = 1 / leader.refreshRate;
  const due = Math.max(now, ...members.map(({ last }) => last.due + period));
  const time = Math.max(due, ...members.map(({ last }) => last.time));
  return beat.due < due + period / 2 ? beat : { due, time, members, isBeat: false, isAhead: false };
}
