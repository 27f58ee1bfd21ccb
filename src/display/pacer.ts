// When frames are drawn, and which moment each one shows. Times are in seconds.

/** A monitor's refreshes: the time of any one of them, and the time between two. */
export interface Refresh {
  readonly time: number;
  readonly period: number;
}

export interface Monitor {
  /** In hertz. For a variable refresh, it is the highest. */
  readonly refreshRate: number;
  /** Nothing if the refresh varies, or the compositor does not tell. */
  readonly refresh: Refresh | undefined;
}

export interface FrameTime {
  /** When to start drawing. */
  readonly due: number;
  /** When it is expected on the screen, which is the time that it is to show. */
  readonly time: number;
}

/** Rates that differ by less than this share count as equal, as 60 and 59.94 do. */
const RATE_TOLERANCE = 0.02;
/** The share of a period from one refresh to the start of the next frame, well clear of the compositor's deadline. */
const START_AFTER_REFRESH = 0.15;
/** With no refreshes to follow, a frame that is later than this shows the present in place of its beat. */
const LATE = 0.004;

/**
 * The monitor that frames are timed for: the slowest that can show the rate, or else the fastest. The others' refreshes
 * are then closer together, or all get a new frame, so their error is the least that it can be.
 */
export function leaderOf<Each extends Monitor>(monitors: readonly Each[], fps: number): Each {
  const isEnough = ({ refreshRate }: Monitor): boolean => refreshRate >= fps * (1 - RATE_TOLERANCE);
  return monitors.reduce((best, each) => {
    const isSlower = each.refreshRate < best.refreshRate;
    if (isEnough(best)) return isEnough(each) && isSlower ? each : best;
    return each.refreshRate > best.refreshRate ? each : best;
  });
}

/**
 * The frame after the one that showed the time `last`. Frames follow a beat of `fps`, and each is moved to the nearest
 * refresh. Beats that have passed are not made up for. With an infinite rate, the frame is due now.
 */
export function nextFrameTime(last: number, now: number, fps: number, monitor: Monitor): FrameTime {
  if (fps === Infinity) return { due: now, time: Math.max(now, last) };
  const { refresh, refreshRate } = monitor;
  const interval = Math.max(1 / fps, refresh?.period ?? 1 / refreshRate);
  const beat = (Math.round(last / interval) + 1) * interval;
  if (!refresh) return beat >= now - LATE ? { due: beat, time: beat } : { due: now, time: now };

  const { period } = refresh;
  const nearestRefresh = (time: number): number =>
    refresh.time + period * Math.round((time - refresh.time) / period);
  // Where the rate divides the monitor's, following the beat would drop or repeat a frame as the two clocks drift.
  const wholeRefreshes = period * Math.round(interval / period);
  const divides = Math.abs(wholeRefreshes - interval) < RATE_TOLERANCE * interval;
  const lead = period * (1 - START_AFTER_REFRESH);
  const time = nearestRefresh(Math.max(divides ? last + wholeRefreshes : beat, now + lead));
  return { due: time - lead, time };
}
