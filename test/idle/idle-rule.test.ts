import fc from 'fast-check';
import { expect, test } from 'vitest';
import { holderOf, isIgnored } from '../../src/idle/holder.ts';
import { IdleRule } from '../../src/idle/idle-rule.ts';

const FILM = holderOf('dbus', 'firefox', 'firefox', 'video-playing');
const STEAM = holderOf('dbus', 'My SDL application', 'steamwebhelper', 'Playing a game');
const BACKUP = holderOf('logind', 'borg', 'systemd-inhibit', 'Backup');

/** A rule with a compositor and a screensaver that do as they are told, on a clock of whole seconds. */
class World {
  now = 0;
  starts = [];
  deadline;
  child = 'none';
  rule = new IdleRule(
    {
      startCount: (seconds) => (this.deadline = this.now + seconds),
      stopCount: () => (this.deadline = undefined),
      startScreensaver: () => {
        expect(this.child).toBe('none');
        this.child = 'running';
        this.starts.push(this.now);
      },
      stopScreensaver: () => (this.child = 'leaving'),
    },
    { timeout: 10, ignore: [] },
  );

  wait(seconds) {
    for (let count = 0; count < seconds; count++) if (++this.now === this.deadline) this.rule.idled();
  }

  end() {
    if (this.child === 'none') return;
    this.child = 'none';
    this.rule.screensaverEnded();
  }
}

test('the whole timeout starts again when the last hold ends', () => {
  const world = new World();
  world.wait(9);
  world.rule.setHolders('dbus', [FILM]);
  world.rule.setHolders('logind', [BACKUP]);
  world.wait(50);
  world.rule.setHolders('dbus', []);
  world.wait(41);
  world.rule.setHolders('logind', []);
  world.wait(20);
  expect(world.starts).toEqual([110]);
});

test('a holder that is ignored, and a save that keeps the timeout, do not put it off', () => {
  const world = new World();
  world.rule.setSettings({ timeout: 10, ignore: ['Steam'] });
  world.wait(5);
  world.rule.setHolders('dbus', [STEAM]);
  world.rule.setSettings({ timeout: 10, ignore: ['steam', 'mpv'] });
  world.wait(20);
  expect(world).toMatchObject({ starts: [10], child: 'running' });
});

test('a film ends a running screensaver, and a backup or a gamepad does not', () => {
  const world = new World();
  world.wait(10);
  world.rule.setHolders('logind', [BACKUP]);
  world.rule.postpone();
  expect(world.child).toBe('running');
  world.rule.setHolders('dbus', [FILM]);
  expect(world.child).toBe('leaving');
});

test.each([
  ['steam', STEAM, true],
  ['SDL', STEAM, true],
  ['audio-playing', holderOf('dbus', 'firefox', '', 'audio-playing'), true],
  ['steam', holderOf('dbus', 'mpv', 'mpv', 'Steamboat Willie'), false],
  ['borg', BACKUP, true],
  ['saver', holderOf('manual', 'saver idle --hold', '', ''), false],
])('ignore = [%j] for %j is %j', (entry, holder, expected) => {
  expect(isIgnored(holder, [entry])).toBe(expected);
});

test('in any order of events, it starts exactly one timeout after the last thing that put it off', () => {
  const step = fc.oneof(
    fc.record({ wait: fc.integer({ min: 1, max: 15 }) }),
    fc.record({ dbus: fc.subarray([FILM, STEAM]) }),
    fc.record({ logind: fc.subarray([BACKUP]) }),
    fc.record({ timeout: fc.constantFrom(5, 10), ignore: fc.subarray(['steam', 'borg']) }),
    fc.record({ event: fc.constantFrom('postpone', 'stopAndPostpone', 'end', 'stale') }),
  );
  const property = fc.property(fc.array(step, { maxLength: 60, size: 'max' }), (steps) => {
    const world = new World();
    const model = { timeout: 10, ignore: [], dbus: [], logind: [] };
    const isHeld = () => [...model.dbus, ...model.logind].some((holder) => !isIgnored(holder, model.ignore));
    const isBusy = () => isHeld() || world.child !== 'none';
    let since = 0;
    for (const each of steps) {
      const [wasBusy, startsBefore] = [isBusy(), world.starts.length];
      const restarts =
        ['postpone', 'stopAndPostpone'].includes(each.event) ||
        (each.timeout ?? model.timeout) !== model.timeout;
      Object.assign(model, each);
      if (each.wait) world.wait(each.wait);
      else if (each.timeout) world.rule.setSettings(each);
      else if (each.dbus) world.rule.setHolders('dbus', each.dbus);
      else if (each.logind) world.rule.setHolders('logind', each.logind);
      else if (each.event === 'end') world.end();
      else if (each.event !== 'stale') world.rule[each.event]();
      else if (wasBusy) world.rule.idled();
      if (wasBusy || restarts) since = world.now;
      const due = since + model.timeout;
      expect(world.starts.slice(startsBefore)).toEqual(due <= world.now ? [due] : []);
    }
  });
  fc.assert(property, { seed: 24, numRuns: 300 });
});
