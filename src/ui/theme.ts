import type { Font } from './text-layout.ts';

/** `#rrggbb` or `#rrggbbaa`. */
export const COLOUR = {
  panel: '#15161c',
  dock: '#1a1b23',
  card: '#1d1e27',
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
  goodBackground: '#5fd6a01c',
  red: '#ff6b74',
  green: '#52d68c',
  blue: '#5ea4ff',
} as const;

export const FONT = {
  heading: { face: 'bold', size: 20 },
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
  chevronLeft: stroked('M9.4 5l-3 3 3 3'),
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
  gear: stroked(
    'M12.6 8.8L14.1 9.9L12.7 12.3L11 11.6L9.7 12.4L9.4 14.2L6.6 14.2L6.3 12.4L5 11.6L3.3 12.3L1.9 9.9L3.4 8.8L3.4 7.2L1.9 6.1L3.3 3.7L5 4.4L6.3 3.6L6.6 1.8L9.4 1.8L9.7 3.6L11 4.4L12.7 3.7L14.1 6.1L12.6 7.2ZM8 6.2a1.8 1.8 0 1 0 .01 0Z',
  ),
  bug: stroked(
    'M5 7.5a3 3 0 0 1 6 0v3a3 3 0 0 1-6 0ZM6.3 4.6L5.2 2.6M9.7 4.6l1.1-2M2.2 9H5M11 9h2.8M2.8 5.2L5 6.6M13.2 5.2L11 6.6M2.8 13l2.3-1.6M13.2 13l-2.3-1.6',
  ),
  enter: stroked('M12.75 4v5.25h-9M6.2 6.6L3.5 9.25l2.7 2.65'),
  plus: stroked('M8 3.75v8.5M3.75 8h8.5'),
  info: stroked('M8 2a6 6 0 1 0 .01 0ZM8 7.6V11M8 5.2v.05'),
  folder: stroked('M2.25 3.75h4l1.5 1.75h6v7.25H2.25Z'),
  grid: stroked('M2.75 2.75h4v4h-4ZM9.25 2.75h4v4h-4ZM2.75 9.25h4v4h-4ZM9.25 9.25h4v4h-4Z'),
  monitor: stroked('M1.75 2.75h12.5v8H1.75ZM8 11v2.25M5.25 13.25h5.5'),
  photo: stroked('M1.75 2.75h12.5v10.5H1.75ZM2 11l3.6-3.6 3 3 1.9-1.7L14 12M10.8 5.8h.05'),
  video: stroked('M1.75 2.75h12.5v10.5H1.75ZM6.5 5.7v4.6L10.2 8Z'),
  star: stroked('M8 1.9l1.7 4.4L14.1 8 9.7 9.7 8 14.1 6.3 9.7 1.9 8l4.4-1.7Z'),
  text: stroked('M3.25 5V3.25h9.5V5M8 3.25v9.5M6 12.75h4'),
  moon: stroked('M7 2.4a5.7 5.7 0 1 0 6.6 6.6A4.9 4.9 0 0 1 7 2.4Z'),
  lock: stroked('M3.25 7.25h9.5v6.5h-9.5ZM5.25 7V5a2.75 2.75 0 0 1 5.5 0v2'),
  up: stroked('M8 12V4M5 7l3-3 3 3'),
  down: stroked('M8 4v8M5 9l3 3 3-3'),
  left: stroked('M12 8H4M7 5L4 8l3 3'),
  right: stroked('M4 8h8M9 5l3 3-3 3'),
} as const;

export type Icon = keyof typeof ICON;
