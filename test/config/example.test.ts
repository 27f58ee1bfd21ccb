import { readFileSync } from 'node:fs';
import { parse } from 'smol-toml';
import { expect, test } from 'vitest';
import {
  behaviorEntries,
  configSchema,
  generalEntries,
  idleEntries,
  monitorEntries,
  ruleConditions,
  ruleSettings,
} from '../../src/config/schema.ts';
import { loadConfig } from '../support/settings.ts';

const read = (path) => readFileSync(new URL(`../../${path}`, import.meta.url), 'utf8');
const example = read('examples/config.toml');
const TABLES = { general: generalEntries, behavior: behaviorEntries, idle: idleEntries };

test('the example config has every table and key of the schema', () => {
  const tables = parse(example);
  const keysOf = (table) => Object.keys(table).sort();
  expect(keysOf(tables)).toEqual(keysOf(configSchema.entries));
  for (const [name, entries] of Object.entries(TABLES)) expect(keysOf(tables[name])).toEqual(keysOf(entries));
});

test('the example config has no problems and shows the defaults', () => {
  const { general, behavior, idle, choices } = loadConfig('');
  expect(loadConfig(example)).toMatchObject({ problems: [], general, behavior, idle, choices });
});

test('the manual names every key', () => {
  const manual = read('docs/configuration.md');
  const tables = [...Object.values(TABLES), monitorEntries, ruleConditions, ruleSettings];
  for (const key of tables.flatMap(Object.keys)) expect(manual).toContain(`\`${key}\``);
});
