import { promisify } from 'node:util';
import dbus from '@homebridge/dbus-native';
import { onTestFinished } from 'vitest';
import type { Session } from './session.ts';

const PATH = '/org/mpris/MediaPlayer2';
const PLAYER = 'org.mpris.MediaPlayer2.Player';

/** An MPRIS player on a session's bus. It plays nothing, and shows the cover and the track that it is told to. */
export class MediaPlayer {
  private readonly bus;
  private readonly state = { CanPlay: true, PlaybackStatus: 'Playing', Metadata: [] as unknown[] };

  private constructor(session: Session) {
    this.bus = dbus.createClient({ busAddress: session.env.DBUS_SESSION_BUS_ADDRESS });
    // The bus may be ended first.
    this.bus.connection.on('error', () => {});
    const properties = { CanPlay: 'b', PlaybackStatus: 's', Metadata: 'a{sv}' };
    this.bus.exportInterface(this.state, PATH, { name: PLAYER, properties });
    onTestFinished(() => this.quit());
  }

  static async start(session: Session, cover: string, name = 'test'): Promise<MediaPlayer> {
    const player = new MediaPlayer(session);
    player.show(cover);
    await promisify(player.bus.requestName).call(player.bus, `org.mpris.MediaPlayer2.${name}`, 0);
    return player;
  }

  show(url: string, title = '', artist?: string): void {
    this.state.Metadata = [
      ['mpris:artUrl', ['s', url]],
      ['xesam:title', ['s', title]],
      ...(artist === undefined ? [] : [['xesam:artist', ['as', [artist]]]]),
    ];
    this.announce('Metadata', ['a{sv}', this.state.Metadata]);
  }

  setStatus(status: 'Playing' | 'Paused' | 'Stopped'): void {
    this.state.PlaybackStatus = status;
    this.announce('PlaybackStatus', ['s', status]);
  }

  quit(): void {
    this.bus.connection.stream.destroy();
  }

  private announce(property: string, value: unknown): void {
    const changes = [PLAYER, [[property, value]], []];
    this.bus.sendSignal(PATH, 'org.freedesktop.DBus.Properties', 'PropertiesChanged', 'sa{sv}as', changes);
  }
}
