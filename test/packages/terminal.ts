import { Child } from '../support/child.ts';

/** An interactive shell, which `script` has put on a terminal. */
export class Terminal extends Child {
  private count = 0;

  async waitForShell(): Promise<void> {
    this.process.stdin.write("echo ready''0\r");
    await this.until('the shell started', () => this.stdout.includes('ready0'));
  }

  /** Types a line and Tab, and gives the words that the shell would then run, with `|` between them. */
  async complete(line: string): Promise<string> {
    const id = ++this.count;
    // Ctrl-A goes to the start of the line. The markers are spelt so that their echo does not match.
    this.process.stdin.write(`${line}\t\x01printf '%s|' from''${id} \x05 to''${id}\r`);
    const printed = new RegExp(`from${id}\\|(.*)\\|to${id}`);
    return (await this.until(`"${line}" completed`, () => printed.exec(this.stdout)))[1]!;
  }
}
