// What lies over a wallpaper on Hyprland, which goes on asking a hidden surface for frames.
import type { Environment } from '../../base/paths.ts';
import { askHyprland, followHyprland } from './ipc.ts';

/** Hyprland 0.57 gives every workspace an address, and only numbered ones an id. Earlier ones give only the id. */
interface Workspace {
  readonly address?: string;
  readonly id?: number;
}

interface Monitor {
  readonly name: string;
  readonly x: number;
  readonly y: number;
  readonly activeWorkspace: Workspace;
}

interface Client {
  readonly workspace: Workspace;
  readonly at: readonly [number, number];
  /** 1 is only maximized. */
  readonly fullscreen: number;
}

interface Layer {
  readonly namespace: string;
  readonly w: number;
  readonly h: number;
}

/** By output and level, from the lowest layer up. */
type Layers = Record<string, { readonly levels: Record<string, readonly Layer[]> }>;

const FULL_SCREEN = 2;
const BACKGROUND = 0;
const WINDOW_EVENTS =
  /^(fullscreen|(move)?workspace|(open|close|move)window|activewindowv2|monitor(added|removed))$/;

/** Gives the names of all the outputs that a full-screen window hides. If anything goes wrong, that is none. */
export function watchFullScreen(env: Environment, onChange: (outputs: readonly string[]) => void): void {
  const check = coalesced(async () => onChange(await fullScreenOutputs(env).catch(() => [])));
  followHyprland(
    env,
    (event) => WINDOW_EVENTS.test(event) && check(),
    () => onChange([]),
  );
  check();
}

/** Gives the name of an output where another program's wallpaper has come above the layer with this namespace. */
export function watchOtherWallpapers(
  env: Environment,
  namespace: string,
  onCovered: (output: string) => void,
): void {
  const check = coalesced(async () =>
    (await overlaidOutputs(env, namespace).catch(() => [])).forEach(onCovered),
  );
  followHyprland(env, (event) => event === 'openlayer' && check());
}

const isSameWorkspace = (a: Workspace, b: Workspace): boolean => (a.address ?? a.id) === (b.address ?? b.id);

async function fullScreenOutputs(env: Environment): Promise<string[]> {
  const clients = (await askHyprland<Client[]>(env, 'clients')).filter(
    ({ fullscreen }) => fullscreen >= FULL_SCREEN,
  );
  if (clients.length === 0) return [];
  // A scrolling layout can move a full-screen window out of view.
  const isHidden = ({ activeWorkspace, x, y }: Monitor): boolean =>
    clients.some(
      ({ workspace, at }) => isSameWorkspace(workspace, activeWorkspace) && at[0] === x && at[1] === y,
    );
  return (await askHyprland<Monitor[]>(env, 'monitors')).filter(isHidden).map(({ name }) => name);
}

/** A smaller layer is a widget, which is left on top. */
async function overlaidOutputs(env: Environment, namespace: string): Promise<string[]> {
  return Object.entries(await askHyprland<Layers>(env, 'layers')).flatMap(([name, { levels }]) => {
    const layers = levels[BACKGROUND] ?? [];
    const own = layers.find((layer) => layer.namespace === namespace);
    const above = own ? layers.slice(layers.indexOf(own) + 1) : [];
    return above.some(({ w, h }) => w === own?.w && h === own.h) ? [name] : [];
  });
}

/** Runs one at a time. Calls that come while it runs make it run once more. */
function coalesced(task: () => Promise<void>): () => void {
  let last = Promise.resolve();
  let isQueued = false;
  return () => {
    if (isQueued) return;
    isQueued = true;
    last = last.then(() => {
      isQueued = false;
      return task();
    });
  };
}
