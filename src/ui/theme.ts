import type { Font } from './text-layout.ts';

/** `#rrggbb` or `#rrggbbaa`. */
export const COLOUR = {
  panel: '#15161c',
  dock: '#1a1b23',
  sunken: '#0e0f13',
  raised: '#2b2d3a',
  menu: '#23252f',
  glass: '#121319f0',
  line: '#ffffff14',
  hover: '#ffffff0d',
  track: '#ffffff1f',
  dimmer: '#0e0f13d0',
  shadow: '#00000070',
  text: '#ecedf3',
  soft: '#a6aabb',
  faint: '#7d8194',
  white: '#ffffff',
  accent: '#6f6af8',
  accentLight: '#8f8cff',
  accentDark: '#5b56e0',
  selection: '#6f6af833',
  error: '#ff7a85',
  errorBackground: '#ff5c6c24',
  warning: '#f2c14e',
  warningBackground: '#f2c14e1f',
  good: '#5fd6a0',
  red: '#ff6b74',
  green: '#52d68c',
  blue: '#5ea4ff',
} as const;

export const FONT = {
  title: { face: 'bold', size: 14 },
  name: { face: 'medium', size: 13 },
  body: { face: 'regular', size: 13 },
  label: { face: 'medium', size: 12 },
  small: { face: 'regular', size: 11 },
  // Each character is then a whole 7 pixels wide.
  mono: { face: 'mono', size: 35 / 3 },
} as const satisfies Record<string, Font>;

const stroked = (path: string): string =>
  `<path d="${path}" fill="none" stroke="#000" stroke-width="1.5" stroke-linecap="round" stroke-linejoin="round"/>`;
const filled = (path: string): string =>
  `<path d="${path}" stroke="#000" stroke-width="1" stroke-linejoin="round"/>`;

export const ICON_SIZE = 16;
export const ICON = {
  search: stroked('M7 2.75a4.25 4.25 0 1 0 .01 0ZM10.2 10.2l3.1 3.1'),
  close: stroked('M5 5l6 6M11 5l-6 6'),
  check: stroked('M3.5 8.4l3 3 6-6.6'),
  chevronDown: stroked('M5 6.6l3 3 3-3'),
  chevronRight: stroked('M6.6 5l3 3-3 3'),
  play: filled('M5 3.4v9.2L12.6 8Z'),
  pause: filled('M4.5 3.5h2v9h-2ZM9.5 3.5h2v9h-2Z'),
  restart: filled('M3.5 3.5h1v9h-1ZM12.5 3.8v8.4L6.4 8Z'),
  expand: stroked('M2.75 6V3.25H6M10 3.25h3.25V6M13.25 10v2.75H10M6 12.75H2.75V10'),
  help: stroked('M5.6 5.7a2.45 2.45 0 1 1 3.7 2.1C8.5 8.3 8 8.7 8 9.7M8 12.6v.1'),
  warning: stroked('M8 2.3l6.2 11H1.8ZM8 6.6v2.7M8 11.3v.05'),
  undo: stroked('M5.8 3.2L3 6l2.8 2.8M3.2 6h6.3a3.4 3.4 0 0 1 0 6.8H7'),
  keyboard: stroked('M1.75 4.25h12.5v7.5H1.75ZM5.5 9.4h5M4.6 6.7h.05M8 6.7h.05M11.4 6.7h.05'),
  wait: stroked('M8 2.5a5.5 5.5 0 1 0 .01 0ZM8 5v3.2l2 1.3'),
  up: stroked('M8 12V4M5 7l3-3 3 3'),
  down: stroked('M8 4v8M5 9l3 3 3-3'),
  left: stroked('M12 8H4M7 5L4 8l3 3'),
  right: stroked('M4 8h8M9 5l3 3-3 3'),
} as const;

export type Icon = keyof typeof ICON;
