import { ScriptedProgram } from './scripted-program.ts';

/** A bar reserves a strip along the top. A launcher is such a strip that takes the keyboard. */
export type WindowKind = 'window' | 'bar' | 'launcher';

/** Another program on the desktop, of one colour, that records what it is sent. Its app id is `below`. */
export class Window extends ScriptedProgram {
  async hasFocus(): Promise<boolean> {
    await this.send('sync');
    return this.events.findLast((event) => event === 'focus' || event === 'blur') === 'focus';
  }

  /** All its input so far: `key a down`, `key a up`, `key a held` (on focus), `button 272 down`, `scroll`, `touch down`. */
  async input(): Promise<string[]> {
    await this.send('sync');
    return this.events.filter((event) => event !== 'focus' && event !== 'blur');
  }
}
