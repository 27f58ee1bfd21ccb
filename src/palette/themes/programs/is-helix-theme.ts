/** Whether a TOML file is a theme of helix's. Those have a `type` key too, for the colour of types. */
export const isHelixTheme = (table: Record<string, unknown>): boolean =>
  typeof table.inherits === 'string' || Object.keys(table).some((key) => key.startsWith('ui.'));
