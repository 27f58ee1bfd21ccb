import { Mouse } from '../inputs/mouse.ts';
import type { Commands, Target } from '../native/commands.ts';
import type { Crossfader } from '../playback/crossfader.ts';
import type { Limits } from '../playback/governor.ts';
import type { Gl, Texture } from '../render/gl.ts';
import { cropOf, type SpanPart } from './span.ts';

export interface Member {
  /** Members with equal keys show the same thing at the same size. */
  groupKey(): string;
}

/** Where a member shows the picture. */
export interface View {
  readonly window: Target;
  /** With none, it shows all of it. */
  readonly part?: SpanPart | undefined;
}

/** Outputs that show one picture, each all of it or a part. Each frame is drawn for the first, and copied for the rest. */
export class MirrorGroup {
  readonly members = new Set<Member>();
  readonly mouse = new Mouse();
  private copy: Texture | undefined;
  /** The frame in `copy`, and `Gl.purges` when it was drawn. */
  private saved: { readonly area: Target; readonly purges: number } | undefined;
  private readonly shownBy = new Set<Member>();

  constructor(
    private readonly gl: Gl,
    readonly crossfader: Crossfader,
    public key: string,
  ) {}

  /** Draws the latest frame and gives its area on the window, unless this member has shown that already. */
  drawSavedFrame(out: Commands, member: Member, view: View): Target | undefined {
    const { copy, saved, shownBy } = this;
    if (!copy || saved?.purges !== this.gl.purges || shownBy.has(member)) return undefined;
    shownBy.add(member);
    return show(out, copy, saved.area, view);
  }

  /** What the next frame is drawn on. */
  screenFor({ window, part }: View): Target {
    return part ? (this.copy = this.gl.scratch(part.whole, this.copy, this.gl.windowFormat)) : window;
  }

  /** Call it once a frame is drawn on `area` of that screen. It keeps it for the others, and gives its area on the window. */
  finishFrame(out: Commands, member: Member, view: View, area: Target): Target {
    this.saved = this.members.size > 1 ? { area, purges: this.gl.purges } : undefined;
    if (this.saved) {
      this.shownBy.clear();
      this.shownBy.add(member);
    }
    if (view.part && this.copy) return show(out, this.copy, area, view);
    if (this.saved) out.copy(area, (this.copy = this.gl.scratch(area, this.copy)));
    return area;
  }

  forgetPersonal(): void {
    this.saved = undefined;
    this.crossfader.forgetPersonal();
  }

  rekey(key: string): void {
    this.key = key;
    this.saved = undefined;
  }

  /** Frees all that it has drawn. The next frame starts afresh. */
  release(): void {
    this.crossfader.release();
    this.gl.release(this.copy);
    this.copy = undefined;
  }
}

/** Copies a view's part of the picture, which fills `area` of `copy`, to its window. Gives the area that it fills there. */
function show(out: Commands, copy: Texture, area: Target, { window, part }: View): Target {
  const crop = part && cropOf(part, { ...area, id: copy.id });
  // A picture that is drawn small stays so, and the compositor stretches it.
  const shrunk = (side: number): number => Math.max(1, Math.round((side * area.width) / copy.width));
  const shown = crop ? { id: window.id, width: shrunk(window.width), height: shrunk(window.height) } : area;
  out.copy(crop ?? copy, shown, crop?.x, crop?.y);
  return shown;
}

/** Puts each output in the MirrorGroup for its key. A change of key restarts no shader. */
export class MirrorGroups {
  private readonly groups = new Set<MirrorGroup>();

  constructor(
    private readonly gl: Gl,
    private readonly newCrossfader: () => Crossfader,
  ) {}

  get count(): number {
    return this.groups.size;
  }

  /** Moves a member to where its present key belongs, and gives that group. */
  place(member: Member, limits: Limits): MirrorGroup {
    const key = member.groupKey();
    const old = this.groupOf(member);
    if (old?.key === key) return old;
    let group = [...this.groups].find((each) => each.key === key);
    if (!group && old && [...old.members].every((each) => each.groupKey() !== old.key)) {
      old.rekey(key);
      return old;
    }
    group ??= new MirrorGroup(this.gl, old?.crossfader.fork(limits) ?? this.newCrossfader(), key);
    this.remove(member);
    group.members.add(member);
    this.groups.add(group);
    return group;
  }

  /** Wipes every texture that may hold something of the desktop's picture or of a photo. */
  forgetPersonal(): void {
    for (const group of this.groups) group.forgetPersonal();
  }

  remove(member: Member): void {
    const group = this.groupOf(member);
    if (!group?.members.delete(member) || group.members.size > 0) return;
    group.release();
    this.groups.delete(group);
  }

  private groupOf(member: Member): MirrorGroup | undefined {
    return [...this.groups].find(({ members }) => members.has(member));
  }
}
