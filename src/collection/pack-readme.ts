import { formatValue } from '../base/toml-format.ts';
import { allowedValues, type ParameterValues } from '../shader/parameters.ts';
import type { Scene } from '../shader/scene.ts';

export const PICTURE_NAME = 'preview.jpg';

/** Text that stays text in Markdown, on one line. */
const escaped = (text: string): string =>
  text
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim()
    .replace(/[\\`*_[\]<>|#&~]/g, '\\$&');

/** `name` needs no quotes in a shell. */
export function readmeOf(
  name: string,
  { about, parameters }: Scene,
  palette: string,
  values: ParameterValues,
): string {
  const { description, author, license, url } = about;
  const link = url && /^https?:\/\/[^\s<>]+$/.test(url) ? `<${url}>` : url && escaped(url);
  const facts = Object.entries({
    Author: author && escaped(author),
    Licence: license && escaped(license),
    Source: link,
    Palette: escaped(palette),
  });
  const rows = parameters.map((each) =>
    [
      each.name,
      formatValue(values.get(each.name) ?? each.default),
      allowedValues(each),
      each.description,
    ].map(escaped),
  );
  const table = [['Setting', 'Value', 'Allowed', 'Effect'], ['---', '---', '---', '---'], ...rows];
  const sections = [
    `# ${escaped(name)}`,
    escaped(description),
    `![${escaped(name)}](${PICTURE_NAME})`,
    facts.flatMap(([label, text]) => (text ? `- ${label}: ${text}` : [])).join('\n'),
    'This is a shader for saver, a Wayland screensaver. In this folder, run:',
    [
      '```sh',
      'saver -c config.toml --preview  # try it',
      'saver add .                     # install it',
      '```',
    ].join('\n'),
    '`saver add` also takes the URL of a git repository that holds this folder.',
    rows.length > 0 ? table.map((row) => `| ${row.join(' | ')} |`).join('\n') : '',
  ];
  return `${sections.filter(Boolean).join('\n\n')}\n`;
}
