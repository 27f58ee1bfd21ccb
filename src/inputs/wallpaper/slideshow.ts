// GNOME's wallpapers in XML: pictures that follow each other by the clock, each perhaps in several sizes.
import sax from 'sax';
import type { Size } from '../../base/size.ts';
import { fromLocal } from '../../native/local-time.ts';

interface Element {
  readonly name: string;
  readonly attributes: Readonly<Record<string, string>>;
  readonly children: Element[];
  text: string;
}

/** A picture that is drawn over those before it. */
export interface Layer {
  readonly path: string;
  readonly opacity: number;
}

function parseXml(text: string): Element | undefined {
  const document: Element = { name: '', attributes: {}, children: [], text: '' };
  const open = [document];
  const parser = sax.parser(true);
  parser.onopentag = ({ name, attributes }) => {
    const element = { name, attributes, children: [], text: '' };
    open.at(-1)?.children.push(element);
    open.push(element);
  };
  parser.onclosetag = () => void open.pop();
  parser.ontext = parser.oncdata = (part) => void ((open.at(-1) ?? document).text += part);
  parser.onerror = (error) => {
    throw new Error(`its XML is broken (${error.message.split('\n')[0] ?? ''})`);
  };
  parser.write(text).close();
  return document.children[0];
}

const childOf = (parent: Element | undefined, name: string): Element | undefined =>
  parent?.children.find((child) => child.name === name);

const numberIn = (parent: Element | undefined, name: string): number =>
  parseFloat(childOf(parent, name)?.text ?? '') || 0;

/** Of several sizes, that with the nearest shape among those that are large enough, or else among all. */
function pathIn(file: Element | undefined, screen: Size): string {
  const sizes = (file?.children ?? []).map(({ attributes, text }) => ({
    width: Number(attributes.width),
    height: Number(attributes.height),
    text,
  }));
  const large = sizes.filter(({ width, height }) => width >= screen.width && height >= screen.height);
  const shapeError = ({ width, height }: Size): number =>
    Math.abs(width / height - screen.width / screen.height);
  const widthError = ({ width }: Size): number => Math.abs(width - screen.width);
  const [best] = (large.length > 0 ? large : sizes).sort(
    (a, b) => shapeError(a) - shapeError(b) || widthError(a) - widthError(b),
  );
  const path = (best ?? file)?.text.trim();
  if (!path) throw new Error('a slide of it names no picture');
  return path;
}

/** What it shows at `now`: one picture, or two during a transition. The slides repeat from its start, which is local time. */
export function slideAt(xml: string, now: Date, screen: Size): Layer[] {
  const root = parseXml(xml);
  const slides = root?.children.filter(({ name }) => name === 'static' || name === 'transition') ?? [];
  const durationOf = (slide: Element): number => Math.max(0, numberIn(slide, 'duration'));
  const total = slides.reduce((sum, slide) => sum + durationOf(slide), 0);
  const part = (name: string): number => numberIn(childOf(root, 'starttime'), name);
  const start = Date.UTC(
    part('year'),
    part('month') - 1,
    part('day'),
    part('hour'),
    part('minute'),
    part('second'),
  );
  const elapsed = (now.getTime() - fromLocal(start)) / 1000;

  let time = ((elapsed % total) + total) % total;
  // With no durations, the first stays.
  const slide = slides.find((each) => (time -= durationOf(each)) < 0) ?? slides[0];
  if (!slide) throw new Error('it has no slides');
  const layer = (name: string, opacity: number): Layer => ({
    path: pathIn(childOf(slide, name), screen),
    opacity,
  });
  if (slide.name === 'static') return [layer('file', 1)];
  return [layer('from', 1), layer('to', 1 + time / durationOf(slide) || 0)];
}
