import { unknownName } from '../../base/suggest.ts';
import type { Glsl, Stage } from '../scene.ts';
import { evaluateCondition } from './condition.ts';
import { Macros } from './macros.ts';
import { CLOSERS, failureAt, OPENERS, textOf, tokenizeLines, type SourceText, type Token } from './token.ts';

/** One stage of a shader, with no directive, macro or comment left in its tokens. */
export interface Unit {
  readonly tokens: readonly Token[];
  /** `#extension` lines, which a driver wants before any code. */
  readonly extensions: readonly (readonly Token[])[];
  /** What its `#version` asks for, if that is a GLSL ES version that saver runs. */
  readonly version: Glsl['version'] | undefined;
  /** The number in its `#version`, if that is one of desktop GLSL. */
  readonly desktopVersion: Token | undefined;
  /** Whether the file itself has a `#stage vertex` line. One in a file that it includes does not count. */
  readonly hasVertexStage: boolean;
  /** Expands more code, as if it followed the last line. */
  readonly expand: (tokens: readonly Token[]) => Token[];
}

/** Reads the file that `#include "name"` means in `from`. It throws a Failure at `directive` if there is none. */
export type Includer = (name: string, from: SourceText, directive: Token) => SourceText;

interface Branch {
  readonly opener: Token;
  active: boolean;
  /** Whether an arm was taken already, or the whole `#if` is skipped. */
  settled: boolean;
  hasElse: boolean;
}

const PREDEFINED = {
  GL_ES: 1,
  GL_FRAGMENT_PRECISION_HIGH: 1,
  HW_PERFORMANCE: 1,
  __VERSION__: 300,
  __FILE__: 0,
};
const VERSIONS = [300, 310, 320] as const;
const DESKTOP_VERSION = /^(?:1[1-5]|33|4[0-6])0$/;
const MAX_FILES = 128;
/** A driver's parser recurses, and would overflow its stack. */
const MAX_BRACKETS = 512;

/** Preprocesses `sources` as if they were one file, keeping the code for `stage`. Without it, `#stage` is an error. */
export function preprocess(sources: readonly SourceText[], include: Includer, stage?: Stage): Unit {
  const preprocessor = new Preprocessor(include, stage);
  for (const source of sources) preprocessor.read(source);
  return preprocessor.finish();
}

class Preprocessor {
  readonly #include: Includer;
  readonly #stage: Stage | undefined;
  readonly #macros = new Macros();
  readonly #seen = new Set<string>();
  readonly #open: string[] = [];
  readonly #extensions: Token[][] = [];
  readonly #output: Token[] = [];
  /** Code is expanded only when the macros change, so that a call may span lines and conditions. */
  #unexpanded: Token[] = [];
  #version: Glsl['version'] | undefined;
  #desktopVersion: Token | undefined;
  #hasVertexStage = false;

  constructor(include: Includer, stage: Stage | undefined) {
    this.#include = include;
    this.#stage = stage;
    for (const [name, value] of Object.entries(PREDEFINED)) this.#macros.set(name, value);
  }

  read(source: SourceText): void {
    this.#seen.add(source.file);
    this.#open.push(source.file);
    const branches: Branch[] = [];
    let isOtherStage = false;
    for (const line of tokenizeLines(source)) {
      const active = branches.at(-1)?.active ?? true;
      const directive = line[1];
      if (line[0]?.text === '#' && directive?.text === 'stage' && active) {
        isOtherStage = this.#readStage(directive, line.slice(2), branches) !== this.#stage;
      } else if (isOtherStage) {
        continue;
      } else if (line[0]?.text !== '#') {
        if (active) for (const token of line) this.#unexpanded.push(token);
      } else if (directive && !this.#branch(directive, line.slice(2), branches) && active) {
        this.#runDirective(directive, line.slice(2), source);
      }
    }
    const unclosed = branches.at(-1)?.opener;
    if (unclosed) throw failureAt(unclosed.origin, `this #${unclosed.text} has no #endif`);
    this.#open.pop();
  }

  finish(): Unit {
    this.#flush();
    checkCode(this.#output);
    return {
      tokens: this.#output,
      extensions: this.#extensions,
      version: this.#version,
      desktopVersion: this.#desktopVersion,
      hasVertexStage: this.#hasVertexStage,
      expand: (tokens) => this.#macros.expand(tokens),
    };
  }

  #flush(): void {
    for (const token of this.#macros.expand(this.#unexpanded)) this.#output.push(token);
    this.#unexpanded = [];
  }

  #readStage({ origin }: Token, rest: readonly Token[], branches: readonly Branch[]): Stage {
    const stage = textOf(rest);
    if (!this.#stage)
      throw failureAt(origin, 'a Shadertoy tab is a fragment shader, so it cannot have #stage');
    if (branches.length > 0)
      throw failureAt(origin, '#stage cannot be inside an #if; add the #endif above it');
    if (stage !== 'vertex' && stage !== 'fragment') {
      throw failureAt(origin, unknownName('stage', stage, ['vertex', 'fragment'], 'use vertex or fragment'));
    }
    if (stage === 'vertex' && this.#open.length === 1) this.#hasVertexStage = true;
    return stage;
  }

  /** Follows a conditional directive, and returns whether it was one. */
  #branch(directive: Token, rest: readonly Token[], branches: Branch[]): boolean {
    const { text, origin } = directive;
    const branch = branches.at(-1);
    if (text === 'if' || text === 'ifdef' || text === 'ifndef') {
      const skipped = branch?.active === false;
      const active = !skipped && this.#test(directive, rest);
      branches.push({ opener: directive, active, settled: active || skipped, hasElse: false });
      return true;
    }
    if (text !== 'elif' && text !== 'else' && text !== 'endif') return false;
    if (!branch) throw failureAt(origin, `this #${text} has no #if`);
    if (text === 'endif') {
      branches.pop();
      return true;
    }
    if (branch.hasElse && branches.at(-2)?.active !== false) throw failureAt(origin, `#${text} after #else`);
    branch.hasElse = text === 'else';
    branch.active = !branch.settled && (branch.hasElse || this.#test(directive, rest));
    branch.settled ||= branch.active;
    return true;
  }

  #test(directive: Token, rest: readonly Token[]): boolean {
    if (!directive.text.endsWith('def'))
      return evaluateCondition(this.#macros.expand(rest, true), directive.origin);
    return this.#macros.has(macroName(directive, rest).text) === (directive.text === 'ifdef');
  }

  #runDirective(directive: Token, rest: readonly Token[], source: SourceText): void {
    switch (directive.text) {
      case 'define':
        this.#flush();
        this.#macros.define(macroName(directive, rest), rest.slice(1));
        return;
      case 'undef':
        this.#flush();
        this.#macros.remove(macroName(directive, rest).text);
        return;
      case 'include':
        this.#readIncluded(directive, rest, source);
        return;
      case 'version':
        this.#version ??= VERSIONS.find((version) => String(version) === rest[0]?.text);
        if (DESKTOP_VERSION.test(rest[0]?.text ?? '')) this.#desktopVersion ??= rest[0];
        this.#macros.set('__VERSION__', this.#version ?? PREDEFINED.__VERSION__);
        return;
      case 'extension':
        this.#extensions.push([directive, ...rest]);
        return;
      case 'error':
        throw failureAt(directive.origin, `#error ${textOf(rest)}`);
      case 'line':
      case 'pragma':
        return;
      default:
        throw failureAt(directive.origin, `unknown directive #${directive.text}`);
    }
  }

  #readIncluded(directive: Token, rest: readonly Token[], from: SourceText): void {
    const name = /^["<](.+)[">]$/.exec(textOf(rest))?.[1];
    if (name === undefined) throw failureAt(directive.origin, '#include needs a file name in double quotes');
    const source = this.#include(name, from, directive);
    const start = this.#open.indexOf(source.file);
    if (start >= 0) {
      const cycle = [...this.#open.slice(start), source.file].join(' -> ');
      throw failureAt(directive.origin, `these files include each other: ${cycle}`);
    }
    if (this.#seen.has(source.file)) return;
    if (this.#seen.size >= MAX_FILES) {
      throw failureAt(directive.origin, `a pass may include at most ${MAX_FILES} files`);
    }
    this.read(source);
  }
}

function checkCode(tokens: readonly Token[]): void {
  let depth = 0;
  for (const { kind, text, origin } of tokens) {
    if (kind === 'stray' || kind === 'string' || text[0] === '#') {
      throw failureAt(origin, `unexpected ${shown(text)} outside a comment`);
    }
    if (OPENERS.has(text)) depth++;
    else if (CLOSERS.has(text) && depth > 0) depth--;
    if (depth > MAX_BRACKETS) throw failureAt(origin, `brackets are nested more than ${MAX_BRACKETS} deep`);
  }
}

/** Text from a web page may hold a character that is invisible, or that looks like one of ASCII's. */
function shown(text: string): string {
  const code = text.codePointAt(0) ?? 0;
  const number = code.toString(16).toUpperCase().padStart(4, '0');
  return JSON.stringify(text) + (code > 0x7e ? ` (U+${number})` : '');
}

function macroName(directive: Token, [name]: readonly Token[]): Token {
  if (name?.kind !== 'name')
    throw failureAt(directive.origin, `#${directive.text} needs the name of a macro`);
  return name;
}
