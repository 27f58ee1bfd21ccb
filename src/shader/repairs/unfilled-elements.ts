import type { IntRanges, Range } from '../glsl/int-ranges.ts';
import { contains, type References, type Variable } from '../glsl/references.ts';
import type { Span, Syntax } from '../glsl/syntax.ts';

const ENTRIES = new Set(['main', 'mainImage', 'mainCubemap']);
const JUMPS = new Set(['break', 'continue', 'return']);

/** A statement that is sure to assign some elements of an array. */
interface Fill {
  readonly elements: Range;
  /** What follows it in its block. */
  readonly rest: Span;
}

/** Finds the elements of an array that may be read before they are assigned. */
export class UnfilledElements {
  constructor(
    private readonly syntax: Syntax,
    private readonly references: References,
    private readonly ranges: IntRanges,
  ) {}

  /** A range that holds them all, and is empty if there are none. With no range, it may be any of them. */
  of(array: Variable): Range | undefined {
    // The first run of fills in one block, with no other use of the array among them.
    const fills: Fill[] = [];
    const others: number[] = [];
    let hasEnded = false;
    for (const use of array.uses) {
      const fill = hasEnded ? undefined : this.#fillAt(use);
      if (fill && fill.rest.end === (fills[0] ?? fill).rest.end) {
        fills.push(fill);
      } else {
        others.push(use);
        hasEnded = fills.length > 0;
      }
    }
    const last = fills.at(-1);
    const length = this.ranges.lengthOf(array);
    if (!last || length === undefined || !this.#runOnlyAfter(last, others)) return undefined;

    const filled = fills.map(({ elements }) => elements);
    let [min, max] = [0, length - 1];
    for (const each of filled.sort((a, b) => a.min - b.min))
      if (each.min <= min) min = Math.max(min, each.max + 1);
    for (const each of filled.sort((a, b) => b.max - a.max))
      if (each.max >= max) max = Math.min(max, each.min - 1);
    return { min, max };
  }

  /** `a[3] = x;`, or `a[i] = x;` in a loop over `i`. */
  #fillAt(use: number): Fill | undefined {
    const { syntax, ranges } = this;
    const end = syntax.after(use + 1);
    if (syntax.text(use + 1) !== '[' || syntax.text(end) !== '=') return undefined;
    const element = ranges.valueOf({ start: use + 2, end: end - 1 });
    const rest = this.#restOfBlock(use);
    if (element !== undefined) return rest && { elements: { min: element, max: element }, rest };

    const counter = end === use + 4 ? this.references.variableAt(use + 2) : undefined;
    const elements = counter && ranges.stepsOf(counter);
    if (!counter || !elements) return undefined;
    const loop = counter.declaration.start - 2;
    const body = { start: syntax.after(loop + 1), end: syntax.endOfStatement(loop) };
    const isEveryTurn = use === body.start || (syntax.text(body.start) === '{' && rest?.end === body.end);
    const afterLoop = this.#restOfBlock(loop);
    return isEveryTurn && afterLoop && !this.#jumpsIn(body) ? { elements, rest: afterLoop } : undefined;
  }

  /** If a statement starts at `start`, and has no condition of its own in its block: what follows it there. */
  #restOfBlock(start: number): Span | undefined {
    const { syntax, references } = this;
    const block = references.bracketAround(start) ?? -1;
    if (syntax.text(block) !== '{' || !/^[{};]$/.test(syntax.text(start - 1))) return undefined;
    const isSwitch = syntax.text((references.bracketAround(block - 1) ?? -1) - 1) === 'switch';
    return isSwitch ? undefined : { start: syntax.endOfStatement(start), end: syntax.after(block) };
  }

  #jumpsIn({ start, end }: Span): boolean {
    return this.syntax.tokens.slice(start, end).some(({ text }) => JUMPS.has(text));
  }

  #runOnlyAfter({ rest }: Fill, uses: readonly number[]): boolean {
    const { references } = this;
    const later = [rest];
    // A function that always makes the fill, such as an `init()`, makes it for what follows each call too.
    const filler = references.functionAround(rest.start);
    const isAlways =
      filler?.body?.end === rest.end && !this.#jumpsIn({ start: filler.start, end: rest.start });
    if (isAlways && references.definitionsOf(filler.name).length === 1) {
      for (const call of references.callsOf(filler.name)) {
        const afterCall = this.#restOfBlock(call);
        if (afterCall) later.push(afterCall);
      }
    }

    // A use anywhere else must be in a function that only that later code calls.
    const pending = new Set(uses);
    for (const use of pending) {
      if (later.some((span) => contains(span, use))) continue;
      const caller = references.functionAround(use);
      if (!caller || ENTRIES.has(caller.name)) return false;
      for (const call of references.callsOf(caller.name)) pending.add(call);
    }
    return true;
  }
}
