import { execFileSync } from 'node:child_process';
import { closeSync, mkdirSync, openSync, readdirSync, readlinkSync, renameSync } from 'node:fs';
import { rmSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { monotonic } from '../../src/base/clock.ts';
import { EV_KEY, SETTLING } from '../../src/gamepad/use-detector.ts';
import { BTN_SOUTH, type DeviceModel } from './input-devices.ts';
import { writeFiles } from './temp-folder.ts';

/** As sysfs prints it. */
function bitmap(codes: readonly number[]): string {
  const words = Array.from({ length: (Math.max(0, ...codes) >> 6) + 1 }, () => 0n);
  for (const code of codes) words[code >> 6] |= 1n << BigInt(code % 64);
  return `${words
    .map((word) => word.toString(16))
    .reverse()
    .join(' ')}\n`;
}

/** A folder for `SAVER_INPUT_ROOT`. Its devices are named pipes, so their axes have no range and only hats count. */
export class FakeInput {
  constructor(readonly root: string) {
    mkdirSync(join(root, 'dev/input'), { recursive: true });
  }

  /** Without access, the device is only in sysfs until `grantAccess`. */
  plug(node: string, model: DeviceModel, { hasAccess = true } = {}): FakeDevice {
    const device = new FakeDevice(this.root, node, model);
    if (hasAccess) device.grantAccess();
    return device;
  }
}

export class FakeDevice {
  private readonly sysfs: string;
  private readonly draft: string;
  private readonly path: string;
  private pipe: number | undefined;

  constructor(root: string, node: string, { name, id, keys, axes, properties }: DeviceModel) {
    [this.sysfs, this.path] = [join(root, 'sys/class/input', node), join(root, 'dev/input', node)];
    this.draft = join(root, node);
    const [vendor, product] = id.split(':');
    writeFiles(join(this.sysfs, 'device'), {
      ...{ name: `${name}\n`, 'id/vendor': `${vendor}\n`, 'id/product': `${product}\n` },
      ...{
        'capabilities/key': bitmap(keys),
        'capabilities/abs': bitmap(axes),
        properties: bitmap(properties),
      },
    });
    execFileSync('mkfifo', [this.draft]);
    this.pipe = openSync(this.draft, 'r+');
    onTestFinished(() => this.closePipe());
  }

  grantAccess(): void {
    renameSync(this.draft, this.path);
  }

  revokeAccess(): void {
    renameSync(this.path, this.draft);
  }

  /** By default its time is late enough to count, however recently the device was opened. */
  emit(type: number, code: number, value: number, time = monotonic() + SETTLING): void {
    const event = Buffer.alloc(24);
    event.writeBigInt64LE(BigInt(Math.floor(time)), 0);
    event.writeBigInt64LE(BigInt(Math.floor((time % 1) * 1e6)), 8);
    event.writeUInt16LE(type, 16);
    event.writeUInt16LE(code, 18);
    event.writeInt32LE(value, 20);
    writeSync(this.pipe!, event);
  }

  press(): void {
    this.emit(EV_KEY, BTN_SOUTH, 1);
  }

  /** Whether this process has it open, other than to play the device. */
  isOpenIn(pid = process.pid): boolean {
    const targetOf = (descriptor: string) => {
      try {
        return readlinkSync(`/proc/${pid}/fd/${descriptor}`);
      } catch {
        return 'closed meanwhile';
      }
    };
    return readdirSync(`/proc/${pid}/fd`)
      .filter((descriptor) => pid !== process.pid || Number(descriptor) !== this.pipe)
      .some((descriptor) => [this.path, this.draft, `${this.path} (deleted)`].includes(targetOf(descriptor)));
  }

  unplug(): void {
    this.closePipe();
    for (const path of [this.path, this.sysfs]) rmSync(path, { recursive: true });
  }

  private closePipe(): void {
    if (this.pipe !== undefined) closeSync(this.pipe);
    this.pipe = undefined;
  }
}
