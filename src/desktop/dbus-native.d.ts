// The package's own types leave out most of it. These are the parts that bus.ts uses.
import type { EventEmitter } from 'node:events';
import type { Socket } from 'node:net';

declare module '@homebridge/dbus-native' {
  export interface Message {
    readonly type?: number;
    readonly destination?: string;
    readonly sender?: string;
    readonly path?: string;
    readonly interface?: string;
    readonly member?: string;
    readonly signature?: string;
    readonly body?: readonly unknown[];
  }

  export interface InterfaceDescription {
    readonly name: string;
    /** The signatures of each method's arguments and result. */
    readonly methods: Readonly<Record<string, readonly [string, string]>>;
    readonly signals: object;
    readonly properties: object;
  }

  export interface Client {
    /** The unique name, once the bus has given one. */
    readonly name?: string;
    readonly connection: EventEmitter & { readonly stream: Socket };
    invoke(
      message: Message,
      callback: (error: { name: string; message: string } | null, ...results: unknown[]) => void,
    ): void;
    sendError(call: Message, name: string, text: string): void;
    /** Each method is given its arguments, and then the whole Message. */
    exportInterface(methods: object, path: string, description: InterfaceDescription): void;
  }

  export const messageType: { readonly methodCall: number; readonly signal: number };
  export function createClient(options: { busAddress: string; authMethods: string[] }): Client;
}
