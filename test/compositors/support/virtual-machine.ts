import { spawn, type ChildProcessWithoutNullStreams } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createServer, type Socket } from 'node:net';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { Screenshot } from '../../support/screenshot.ts';
import { GuestProcess } from './guest-process.ts';

export const MODE = { width: 640, height: 360 };
export const CONNECTORS = ['Virtual-1', 'Virtual-2'];

function qemuArguments(image: string, disk: string, folder: string): string[] {
  const { width, height } = MODE;
  const modes = CONNECTORS.map((name) => `video=${name}:${width}x${height}e`).join(' ');
  // In a value, QEMU reads a doubled comma as a comma.
  const escaped = (path: string) => path.replaceAll(',', ',,');
  const options = [
    // Emulated AVX is slower than the SSE that llvmpipe uses in its place.
    ['-cpu', 'Nehalem'],
    ['-accel', 'tcg'],
    ['-machine', 'q35,i8042=off,vmport=off'],
    ['-smp', '2'],
    ['-m', '2G'],
    ['-nic', 'none'],
    ['-display', 'none'],
    ['-kernel', join(image, 'kernel')],
    ['-initrd', join(image, 'initrd')],
    ['-append', `root=/dev/vda rw init=/init console=ttyS0 quiet panic=-1 mitigations=off ${modes}`],
    ['-drive', `if=virtio,format=raw,snapshot=on,file=${escaped(join(image, 'root.ext2'))}`],
    ['-drive', `if=virtio,format=raw,readonly=on,file=${escaped(disk)}`],
    ['-device', `virtio-gpu-pci,id=gpu,max_outputs=${CONNECTORS.length},xres=${width},yres=${height}`],
    ...['keyboard', 'mouse', 'rng', 'serial'].map((kind) => ['-device', `virtio-${kind}-pci`]),
    ['-chardev', `socket,id=agent,path=${folder}/agent`],
    ['-device', 'virtserialport,chardev=agent,name=agent'],
    ['-serial', `file:${folder}/console`],
    ['-qmp', 'stdio'],
  ];
  return ['-nodefaults', '-no-reboot', ...options.flat()];
}

/** An emulated PC with two monitors and no network. What it writes to its disks is thrown away. */
export class VirtualMachine {
  /** Not TMPDIR: it may be too long for a socket's address. */
  private readonly folder = mkdtempSync('/tmp/saver-vm-');
  private readonly processes = new Map<number, GuestProcess>();
  private readonly awaitingReply: ((reply: { error?: { desc: string } }) => void)[] = [];
  private scanOuts = 0;
  private qemu!: ChildProcessWithoutNullStreams;
  private agent!: Socket;

  /** `image` is a folder from `hyprlandImage`. `disk` is mounted at /opt. */
  async boot(image: string, disk: string): Promise<void> {
    const server = createServer().listen(join(this.folder, 'agent'));
    const command = ['qemu-system-x86_64', ...qemuArguments(image, disk, this.folder)];
    this.qemu = spawn('setpriv', ['--pdeathsig=KILL', ...command]);
    let complaints = '';
    this.qemu.stderr.on('data', (text) => (complaints += text));
    const ended = once(this.qemu, 'close').then(() => {
      const console = readFileSync(join(this.folder, 'console'), { encoding: 'utf8', flag: 'a+' });
      throw new Error(`the virtual machine ended:\n${complaints}${console.slice(-2000)}`);
    });
    createInterface(this.qemu.stdout).on('line', (line) => {
      const message = JSON.parse(line);
      if ('return' in message || 'error' in message) this.awaitingReply.shift()?.(message);
    });

    [this.agent] = await Promise.race([once(server, 'connection'), ended]);
    server.close();
    const messages = createInterface(this.agent).on('line', (line) => {
      const { id, event, values } = JSON.parse(line);
      this.processes.get(id)?.receive(event, values);
    });
    // Killing QEMU resets the connection if it has left something unread.
    messages.on('error', () => undefined);
    await Promise.race([Promise.all([this.control('qmp_capabilities'), once(messages, 'line')]), ended]);
  }

  async stop(): Promise<void> {
    if (this.qemu?.kill('SIGKILL')) await once(this.qemu, 'close');
    this.agent?.destroy();
    rmSync(this.folder, { recursive: true, force: true });
  }

  /** With the options of Node's `spawn`. It starts once `after` has resolved. */
  spawn(command: readonly string[], options: object, after: Promise<unknown>): GuestProcess {
    const id = this.processes.size + 1;
    const send = (request: string, ...values: unknown[]) =>
      void after.then(() => this.agent.write(`${JSON.stringify({ id, request, values })}\n`));
    this.processes.set(id, new GuestProcess(send));
    send('spawn', command, options);
    return this.processes.get(id)!;
  }

  /** Gives the guest's devices QEMU's `InputEvent`s, all at once. */
  input(...events: { type: string; data: object }[]): Promise<void> {
    return this.control('input-send-event', { events });
  }

  /** What a monitor is sent. A rotated output's picture lies on its side in it. */
  async scanOut(connector: string): Promise<Screenshot> {
    const filename = join(this.folder, `${++this.scanOuts}.ppm`);
    await this.control('screendump', { filename, device: 'gpu', head: CONNECTORS.indexOf(connector) });
    const ppm = readFileSync(filename);
    rmSync(filename);
    return Screenshot.fromPpm(ppm);
  }

  /** A command of the QEMU Machine Protocol. */
  private control(execute: string, parameters: object = {}): Promise<void> {
    this.qemu.stdin.write(`${JSON.stringify({ execute, arguments: parameters })}\n`);
    return new Promise((resolve, reject) =>
      this.awaitingReply.push(({ error }) => (error ? reject(new Error(error.desc)) : resolve())),
    );
  }
}
