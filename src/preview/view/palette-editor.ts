import { parse } from 'node:path';
import { clamp } from '../../base/math.ts';
import { byChannel } from '../../palette/colour.ts';
import type { Cosine, Palette } from '../../palette/palette.ts';
import { cosineCurve, cosinePalette, sampleCurve } from '../../palette/ramp.ts';
import { statedRoles } from '../../palette/roles.ts';
import type { DisplayList } from '../../ui/display-list.ts';
import { bottom, inset, rect, right, type Rect } from '../../ui/geometry.ts';
import { offsetShowing, scrollerOf, type Scroller } from '../../ui/scroller.ts';
import { COLOUR, FONT } from '../../ui/theme.ts';
import { typedSlider } from '../../ui/typed-slider.ts';
import { button, divider, scrolling, swatch, textBox } from '../../ui/widgets.ts';
import { MARGIN, type Layout } from '../layout.ts';
import { edit, endDraft, focusOf, scrollTo, set } from '../state-changes.ts';
import { DRAFT, type Action, type Draft, type State } from '../state.ts';
import type { ViewModel } from './model.ts';

const VECTORS = [
  { key: 'a', title: 'Brightness', most: 1 },
  { key: 'b', title: 'Contrast', most: 1 },
  { key: 'c', title: 'Frequency', most: 3 },
  { key: 'd', title: 'Phase', most: 1 },
] as const;
export const CHANNELS = [
  { index: 0, label: 'R', colour: COLOUR.red },
  { index: 1, label: 'G', colour: COLOUR.green },
  { index: 2, label: 'B', colour: COLOUR.blue },
] as const;

const HEADING = 26;
const ROW = 20;
const GROUP = HEADING + CHANNELS.length * ROW;
const SAVE_HEIGHT = 48;

/** The draft, or the one that touching a slider would start from the chosen palette. */
function draftOf(state: State, palette: Palette): Draft {
  const { chosen } = state.palette;
  if (chosen === DRAFT && state.draft) return state.draft;
  // Phases are periodic, so they are wrapped into the sliders' range of 0 to 1.
  const { d } = palette.cosine;
  const cosine = { ...palette.cosine, d: byChannel((i) => d[i] - Math.floor(d[i])) };
  const roles = palette.themeShare > 0 ? statedRoles(palette) : undefined;
  return { cosine, origin: chosen, base: { name: parse(palette.name).name, cosine, roles } };
}

export const defaultName = ({ base }: Draft): string =>
  base.name.startsWith('my-') ? base.name : `my-${base.name}`;

export function drawEditor(ui: DisplayList<Action>, model: ViewModel, { page }: Layout): void {
  const { state } = model;
  const palette = model.palette(state.palette.chosen);
  if (!palette) return;
  const draft = draftOf(state, palette);
  const inner = inset(page, MARGIN, 0);
  const plot = { ...inner, height: page.height > 320 ? 46 : 0 };
  const ramp = rect(inner.x, plot.height ? bottom(plot) + 4 : plot.y, inner.width, 22);
  if (plot.height) drawCurves(ui, plot, draft.cosine);
  swatch(ui, ramp, palette.kind === 'cosine' ? palette : cosinePalette('', draft.cosine), 6);

  const area = rect(page.x, bottom(ramp) + 4, page.width, bottom(page) - SAVE_HEIGHT - bottom(ramp) - 4);
  const scroller = scrollerOf(area, VECTORS.length * GROUP, state.scroll.editor);
  scrolling(
    ui,
    state,
    'editor',
    scroller,
    (to) => scrollTo('editor', to),
    () => drawSliders(ui, state, scroller, draft),
  );
  const footer = rect(page.x, bottom(area), page.width, SAVE_HEIGHT);
  if (scroller.offset < scroller.range) divider(ui, footer);
  drawSaving(ui, state, inset(footer, MARGIN, 9), draft);
}

function drawCurves(ui: DisplayList<Action>, area: Rect, cosine: Cosine): void {
  ui.box(area, COLOUR.sunken, 6);
  const colours = sampleCurve(cosineCurve(cosine), 65);
  const { width, height } = area;
  for (const { index, colour } of CHANNELS) {
    const points = colours.map((rgb, at) => {
      const y = 5 + (height - 10) * (1 - clamp(rgb[index], 0, 1));
      return `${(width * at) / (colours.length - 1)},${y.toFixed(1)}`;
    });
    const svg = `<polyline points="${points.join(' ')}" fill="none" stroke="#000" stroke-width="1.5"/>`;
    ui.shape({ area, colour, radius: 6, stencil: { svg } });
  }
  ui.outline(area, COLOUR.line, 6);
}

function drawSliders(ui: DisplayList<Action>, state: State, scroller: Scroller, draft: Draft): void {
  const { x, y: top, width } = inset(scroller.area, MARGIN, 0);
  VECTORS.forEach(({ key, title, most }, group) => {
    const y = top + group * GROUP - scroller.offset;
    const titleWidth = ui.text(title, { x, y: y + 16 }, FONT.label, COLOUR.text);
    ui.digits(key, { x: x + titleWidth + 7, y: y + 16 }, COLOUR.faint);
    const [values, original] = [draft.cosine[key], draft.base.cosine[key]];
    for (const { index, label, colour } of CHANNELS) {
      typedSlider(ui, state, {
        focus: focusOf,
        id: `${key}.${label}`,
        area: rect(x, y + HEADING + index * ROW, width, ROW),
        label,
        labelWidth: 16,
        colour,
        value: values[index],
        // A palette from a file may lie outside the usual range.
        least: Math.min(0, Math.floor(Math.min(...original))),
        most: Math.max(most, Math.ceil(Math.max(...original))),
        step: 0.01,
        write: (value) =>
          edit({
            ...draft,
            cosine: { ...draft.cosine, [key]: byChannel((i) => (i === index ? value : values[i])) },
          }),
        reveal: scrollTo('editor', offsetShowing(scroller, group * GROUP + index * ROW, HEADING + ROW)),
      });
    }
  });
}

function drawSaving(ui: DisplayList<Action>, state: State, area: Rect, draft: Draft): void {
  const isEdited = state.palette.chosen === DRAFT;
  const save = { ...area, x: right(area) - 60, width: 60 };
  const revert = { ...area, x: save.x - 35, width: 30 };
  textBox(ui, state, {
    id: 'name',
    press: set({ focus: 'name' }),
    area: { ...area, width: revert.x - 5 - area.x },
    placeholder: defaultName(draft),
    text: state.draftName,
    write: (draftName) => set({ draftName }),
    submit: 'save-palette',
  });
  button(ui, state, {
    id: 'revert',
    area: revert,
    icon: 'undo',
    press: isEdited ? endDraft(draft.origin) : undefined,
  });
  button(ui, state, {
    id: 'save',
    area: save,
    label: 'Save',
    isPrimary: true,
    press: isEdited ? 'save-palette' : undefined,
  });
}
