import { promisify } from 'node:util';
import dbus from '@homebridge/dbus-native';
import { onTestFinished } from 'vitest';
import type { Session } from './session.ts';

const PATH = '/org/freedesktop/portal/desktop';

export interface Dialog {
  readonly title: string;
  readonly options: Record<string, unknown>;
  /** 0 is a choice, 1 is Cancel and 2 is any other end. */
  respond(code: number, ...uris: string[]): void;
}

interface PortalOptions {
  readonly version?: number;
  /** A portal with no backend for it lacks the interface. */
  readonly lacksChooser?: boolean;
  readonly ignoresToken?: boolean;
  /** Runs before the call that opened the dialog has its reply. */
  readonly onOpen?: (dialog: Dialog) => void;
}

/** The file chooser of a desktop portal, on a session's bus. It shows nothing, and answers as it is told to. */
export class Portal {
  readonly dialogs: Dialog[] = [];
  private readonly bus;

  private constructor(session: Session, { version = 4, lacksChooser, ignoresToken, onOpen }: PortalOptions) {
    this.bus = dbus.createClient({ busAddress: session.env.DBUS_SESSION_BUS_ADDRESS });
    this.bus.connection.on('error', () => {});
    const OpenFile = (_parent, title, pairs, { sender }) => {
      const options = Object.fromEntries(pairs.map(([key, [, [value]]]) => [key, value]));
      const token = ignoresToken ? 'own' : options.handle_token;
      const path = `${PATH}/request/${sender.slice(1).replaceAll('.', '_')}/${token}`;
      const respond = (code, ...uris) => {
        const body = [code, uris.length > 0 ? [['uris', ['as', uris]]] : []];
        this.bus.sendSignal(path, 'org.freedesktop.portal.Request', 'Response', 'ua{sv}', body);
      };
      this.dialogs.push({ title, options, respond });
      onOpen?.({ title, options, respond });
      return path;
    };
    this.bus.exportInterface({ version, OpenFile }, PATH, {
      name: `org.freedesktop.portal.${lacksChooser ? 'Other' : 'FileChooser'}`,
      methods: { OpenFile: ['ssa{sv}', 'o'] },
      properties: { version: 'u' },
    });
    onTestFinished(() => this.quit());
  }

  static async start(session: Session, options: PortalOptions = {}): Promise<Portal> {
    const portal = new Portal(session, options);
    await promisify(portal.bus.requestName).call(portal.bus, 'org.freedesktop.portal.Desktop', 0);
    return portal;
  }

  quit(): void {
    this.bus.connection.stream.destroy();
  }
}
