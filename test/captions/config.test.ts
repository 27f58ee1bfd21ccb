import { expect, test } from 'vitest';
import { fillTemplate } from '../../src/config/caption-template.ts';
import { settingsFor } from '../../src/config/settings.ts';
import { conditionsNow } from '../../src/inputs/conditions.ts';
import { loadConfig } from '../support/settings.ts';

test('a wrong caption is reported at its line, and costs no other', () => {
  const { messages, captions } = loadConfig(`[[caption]]
    text = "{tiem}"
    position = "Top Centre"
    size = 1
    [[caption]]
    text = "a"
    command = "b"
    [[caption]]
    file = "~/quote"`);
  expect(messages).toEqual([
    '2: warning: unknown placeholder "tiem"; did you mean "time"?',
    '4: caption[0].size must be a number from 8 to 600, not 1',
    expect.stringMatching(/^5: .*exactly one of text, file and command$/),
  ]);
  expect(captions).toMatchObject([
    { position: 'top' },
    { position: 'bottom-left', file: expect.stringMatching(/^\/.*\/quote$/) },
  ]);
});

test('a line with nothing to say is left out, and a value is never read as a placeholder', () => {
  const values = { title: '{time} $& <b>', artist: '', battery: '' };
  expect(fillTemplate('{title} – {artist}\nCharge: {battery}\n{other}', (name) => values[name])).toBe(
    '{time} $& <b>\n{other}',
  );
});

test.each([
  ['{tiem:%H}', 'unknown placeholder "tiem"; did you mean "time"?'],
  ['{constructor}', 'unknown placeholder "constructor"; use one of time, date,'],
  ['{time:%H:%Q}', '"{time:%H:%Q}" has "%Q", which strftime does not know'],
  ['{date:%d %}', '"{date:%d %}" has "%", which strftime does not know'],
  ['{time:%999H}', '"{time:%999H}" has "%999", which strftime does not know'],
  ['{time:HH:mm}', '"{time:HH:mm}" needs a format for strftime'],
  ['{date:}', '"{date:}" needs a format for strftime'],
  ['{title:%H}', '"{title:%H}" takes no format; write {title}'],
  ['{time:%H:%M', '"{time:%H:%M" has no closing brace'],
])('%s is named in a warning, and shown as it is written', (text, message) => {
  expect(loadConfig(`[[caption]]\ntext = "${text}"`).messages).toEqual([
    expect.stringContaining(`2: warning: ${message}`),
  ]);
  expect(fillTemplate(text, () => 'filled')).toBe(text);
});

test('every kind of conversion passes, and so do braces that hold no name', () => {
  expect(
    loadConfig('[[caption]]\ntext = "{date:%-d %^b %_5Y %EY %OH 100%%} { a } {} :-{ {sic"').messages,
  ).toEqual([]);
});

test("a colour is one of the palette's, or written out", () => {
  const { messages, captions } = loadConfig(
    'caption = [{ text = "a", color = "Second accent" }, { text = "a", color = "palette" }]',
  );
  expect(captions.map(({ color }) => color)).toEqual(['second_accent', '#f5f3ef']);
  expect(messages).toEqual([expect.stringContaining("one of the palette's: foreground, accent,")]);
});

test('a caption is on the monitors that it names, by connector or by description, and in any export', () => {
  const { settings } = loadConfig(
    'caption = [{ text = "a" }, { text = "b", monitor = "dp-1" }, { text = "c", monitor = ["DP-10", "desc:Dell"] }]',
  );
  const outputs = [
    { name: 'DP-1' },
    { name: 'DP-10' },
    { name: 'eDP-1', description: 'Dell U27' },
    { name: 'DP-2' },
    undefined,
  ];
  const textsOn = (output) =>
    settingsFor(settings, output, conditionsNow())
      .captions.map(({ text }) => text)
      .join('');
  expect(outputs.map(textsOn)).toEqual(['ab', 'ac', 'ac', 'a', 'abc']);
});
