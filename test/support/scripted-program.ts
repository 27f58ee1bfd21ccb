import { createInterface } from 'node:readline';
import { Child, type ChildOptions } from './child.ts';

/** One of programs/, driven as programs/scripted.h describes. */
export class ScriptedProgram extends Child {
  readonly events: string[] = [];
  private readonly awaitingAnswer: (() => void)[] = [];

  constructor(command: readonly string[], options: ChildOptions) {
    super(command, options);
    createInterface(this.process.stdout).on('line', (line) => {
      if (line === 'ok') this.awaitingAnswer.shift()?.();
      else this.events.push(line);
    });
  }

  /** Resolves once the command has been carried out. */
  send(...words: (string | number)[]): Promise<void> {
    const command = words.join(' ');
    this.process.stdin.write(`${command}\n`);
    return new Promise((resolve, reject) => {
      this.awaitingAnswer.push(resolve);
      void this.ended.then(({ stderr }) => reject(new Error(`"${command}" got no answer: ${stderr}`)));
    });
  }
}
