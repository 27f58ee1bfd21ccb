import { readFileSync } from 'node:fs';

/** @type {(text: string) => string} */
const roff = (text) => text.replaceAll('\\', '\\e').replaceAll('-', '\\-').replace(/^[.']/gm, '\\&$&');

/** @type {(term: string, description: string) => string} */
const entry = (term, description) =>
  `.TP\n\\fB${roff(term).replace(/<(.*?)>|(?<=\[).*?(?=\])/g, (whole, name) => `\\fI${name ?? whole}\\fB`)}\\fR\n${roff(description)}`;

/** @type {(command: import('commander').Command) => string} */
const flagsOf = (command) => command.options.map(({ flags }) => flags).join();

/**
 * Fills saver.1.in with the commands and flags that `--help` shows.
 * @param {import('commander').Command} program
 * @returns {string}
 */
export function manPage(program) {
  const help = program.createHelp();
  const entries = (options) =>
    options.map((option) => entry(help.optionTerm(option), help.optionDescription(option))).join('\n');
  const groups = help.groupItems(
    program.options,
    help.visibleOptions(program),
    (option) => option.helpGroupHeading,
  );
  const sections = [...groups].map(
    ([heading, options]) => `.SS ${roff(heading.replace(/:$/, ''))}\n${entries(options)}`,
  );

  const commands = help.visibleCommands(program).map((command, index, all) => {
    const own = entries(command.options.filter(({ hidden }) => !hidden));
    const twin = all.slice(0, index).find((other) => own && flagsOf(other) === flagsOf(command));
    const body = twin
      ? `.IP\nIt takes the options of \\fB${roff(twin.name())}\\fR.`
      : own && `.RS\n${own}\n.RE`;
    return [entry(help.subcommandTerm(command), command.description()), body].filter(Boolean).join('\n');
  });

  const parts = { VERSION: program.version(), OPTIONS: sections.join('\n'), COMMANDS: commands.join('\n') };
  const template = readFileSync(new URL('saver.1.in', import.meta.url), 'utf8');
  return template.replace(/@([A-Z]+)@/g, (_, name) => parts[name]);
}
