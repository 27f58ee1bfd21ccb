// D-Bus with promises. Its library takes memory and time to load, so import this file only when it is needed.
import { createClient, messageType, type Client, type Message } from '@homebridge/dbus-native';
import type { Environment } from '../base/paths.ts';

/** One interface of one object. */
export interface BusObject {
  readonly service: string;
  readonly path: string;
  readonly interface: string;
}

export interface ServedMethod {
  /** The signatures of its arguments and its result. */
  readonly signatures: readonly [string, string];
  /** `sender` is the caller's unique name. The arguments are sure to match their signature. */
  run(sender: string, ...args: never[]): unknown;
}

/** An error reply. */
export class BusError extends Error {
  constructor(
    /** Such as `org.freedesktop.DBus.Error.ServiceUnknown`. The library sends this with the reply of a served method. */
    readonly dbusName: string,
    message: string,
  ) {
    super(message);
  }
}

export const BUS_DAEMON: BusObject = {
  service: 'org.freedesktop.DBus',
  path: '/org/freedesktop/DBus',
  interface: 'org.freedesktop.DBus',
};

export type Variant<Value> = readonly [type: unknown, values: readonly [Value]];

const PROPERTIES = 'org.freedesktop.DBus.Properties';
const CALL_TIMEOUT_MS = 25_000;

function addressOf(kind: 'session' | 'system', env: Environment): string {
  return kind === 'session'
    ? env.DBUS_SESSION_BUS_ADDRESS || `unix:path=${env.XDG_RUNTIME_DIR}/bus`
    : env.DBUS_SYSTEM_BUS_ADDRESS || 'unix:path=/run/dbus/system_bus_socket';
}

/**
 * Values are as the library has them: a dictionary is a list of pairs. A variant is sent as `[signature, value]`, and
 * arrives as `[type, [value]]`.
 */
export class Bus {
  /** Resolves when the connection has ended, for any reason. */
  readonly closed: Promise<void>;
  /** What rejects each call that has no reply yet. */
  private readonly pending = new Set<(error: Error) => void>();
  private cause = new Error('the bus has gone');

  private constructor(private readonly client: Client) {
    const { connection } = client;
    connection.setMaxListeners(0).on('error', (error: Error) => {
      this.cause = error;
      this.close();
    });
    // The library throws on some calls that it answers by itself, such as one for a property that does not exist.
    const [dispatch] = connection.listeners('message') as ((message: Message) => void)[];
    connection.removeAllListeners('message').on('message', (message: Message) => {
      if (message.type === messageType.methodCall && message.interface === PROPERTIES)
        client.sendError(message, 'org.freedesktop.DBus.Error.UnknownProperty', 'saver has no properties');
      else dispatch?.(message);
    });
    this.closed = new Promise((resolve) => {
      connection.stream.on('close', () => {
        for (const reject of this.pending) reject(this.cause);
        resolve();
      });
    });
  }

  /** Rejects if there is no such bus. */
  static async open(kind: 'session' | 'system', env: Environment): Promise<Bus> {
    const bus = new Bus(createClient({ busAddress: addressOf(kind, env), authMethods: ['EXTERNAL'] }));
    // Replies come in order, so the unique name is known after this one.
    await bus.call(BUS_DAEMON, 'GetId');
    return bus;
  }

  /** Its unique name, such as `:1.42`. */
  get name(): string {
    return this.client.name ?? '';
  }

  /** Gives the method's results. It rejects on an error reply, a timeout or the end of the connection. */
  call(object: BusObject, member: string, signature = '', ...body: unknown[]): Promise<unknown[]> {
    const { service, path } = object;
    const message = { destination: service, path, interface: object.interface, member };
    return new Promise((resolve, reject) => {
      if (this.client.connection.stream.destroyed) return reject(this.cause);
      const end = (error: Error | undefined, results: unknown[] = []): void => {
        clearTimeout(timer);
        this.pending.delete(end);
        if (error) reject(error);
        else resolve(results);
      };
      const timer = setTimeout(() => end(new Error(`${service} does not answer`)), CALL_TIMEOUT_MS);
      this.pending.add(end);
      this.client.invoke(signature ? { ...message, signature, body } : message, (error, ...results) =>
        end(error ? new BusError(error.name, error.message) : undefined, results),
      );
    });
  }

  /** Reads one property. It rejects as `call` does. */
  async property<Value>(object: BusObject, name: string): Promise<Value> {
    const properties = { ...object, interface: PROPERTIES };
    const [variant] = await this.call(properties, 'Get', 'ss', object.interface, name);
    return (variant as Variant<Value>)[1][0];
  }

  /**
   * Resolves once the signal is sure to be heard, with a function that stops listening. With `firstArgument`, the bus
   * sends only those signals that begin with that string.
   */
  async onSignal(
    object: BusObject,
    member: string,
    listener: (args: readonly unknown[]) => void,
    firstArgument?: string,
  ): Promise<() => void> {
    const { service, path } = object;
    const terms = { type: 'signal', sender: service, path, interface: object.interface, member };
    const rule = Object.entries(firstArgument === undefined ? terms : { ...terms, arg0: firstArgument })
      .map(([key, value]) => `${key}='${value}'`)
      .join(',');
    const receive = (message: Message): void => {
      const { type, body = [] } = message;
      const isIt =
        message.path === path && message.interface === object.interface && message.member === member;
      // Later, so that the caller has acted on any older reply that came in the same read.
      if (type === messageType.signal && isIt && (firstArgument ?? body[0]) === body[0])
        setImmediate(listener, body);
    };
    const { connection } = this.client;
    connection.on('message', receive);
    await this.call(BUS_DAEMON, 'AddMatch', 's', rule);
    return () => {
      connection.off('message', receive);
      this.call(BUS_DAEMON, 'RemoveMatch', 's', rule).catch(() => undefined);
    };
  }

  /** Tells each new owner of a name. That is `''` when it has none, and for a unique name, when its program has left the bus. */
  onOwnerChanged(name: string, listener: (owner: string) => void): Promise<() => void> {
    return this.onSignal(BUS_DAEMON, 'NameOwnerChanged', ([, , owner]) => listener(String(owner)), name);
  }

  serve(path: string, name: string, methods: Readonly<Record<string, ServedMethod>>): void {
    const entries = Object.entries(methods);
    const handlerOf =
      (method: ServedMethod) =>
      (...args: unknown[]): unknown => {
        const { sender = '', signature = '' } = args.pop() as Message;
        const [expected] = method.signatures;
        if (signature === expected) return method.run(sender, ...(args as never[]));
        throw new BusError('org.freedesktop.DBus.Error.InvalidArgs', `the signature must be "${expected}"`);
      };
    this.client.exportInterface(
      Object.fromEntries(entries.map(([member, method]) => [member, handlerOf(method)])),
      path,
      {
        name,
        methods: Object.fromEntries(entries.map(([member, { signatures }]) => [member, signatures])),
        signals: {},
        properties: {},
      },
    );
  }

  close(): void {
    this.client.connection.stream.destroy();
  }
}
