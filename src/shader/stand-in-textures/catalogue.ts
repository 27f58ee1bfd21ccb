import type { Pixels } from '../scene.ts';
import type * as Generators from './generators.ts';
import type { Landscape } from './landscapes.ts';

/** What saver generates in place of one of Shadertoy's media files, which are not ours to ship. */
export interface StandIn {
  /** What a header calls it. */
  readonly name: string;
  /** The first 8 digits of the file's name on the site. */
  readonly hash: string | undefined;
  readonly shape: Pixels['shape'];
  /** The top row first, as in a file. */
  readonly make: () => Promise<Pixels>;
}

type Make = (generators: typeof Generators) => Pixels | Promise<Pixels>;

function standIn(name: string, hash: string | undefined, shape: Pixels['shape'], make: Make): StandIn {
  return { name, hash, shape, make: async () => make(await import('./generators.ts')) };
}

function material(
  name: string,
  hash: string | undefined,
  side: number,
  relief: keyof typeof Generators.RELIEFS,
  ...colors: [number, number, number]
): StandIn {
  return standIn(name, hash, '2d', ({ surface, RELIEFS }) => surface(side, RELIEFS[relief], colors));
}

function cubemaps(name: string, hash: string, blurredHash: string, landscape: Landscape): StandIn[] {
  return [
    standIn(name, hash, 'cube', ({ panorama }) => panorama(landscape, 256, false)),
    standIn(`${name}_blurred`, blurredHash, 'cube', ({ panorama }) => panorama(landscape, 64, true)),
  ];
}

function volume(name: string, hash: string, format: Pixels['format']): StandIn {
  const layout = { shape: '3d', format, width: 32, height: 32, depth: 32 } as const;
  return standIn(name, hash, '3d', ({ whiteNoise }) => whiteNoise(layout));
}

const DAY = { sky: 0x8fb8e8, cloud: 0xf6f7fa };
const STREET = { ...DAY, wall: 0xc08868, accent: 0x38404c, ground: 0x85868a, skyline: 0.5, built: true };
const COURTYARD = { ...STREET, sky: 0xdde6f4, wall: 0xa39a8c, ground: 0x5d5a58, skyline: 0.65 };
const CHURCH = {
  ...STREET,
  sky: 0x3a2a1c,
  cloud: 0x9a7444,
  wall: 0x5e4430,
  accent: 0xf0d4a0,
  ground: 0x6a5442,
};
const FOREST = { ...DAY, wall: 0x24381c, accent: 0x86a04c, ground: 0x6e6440, skyline: 0.55, built: false };

export const NOISE = standIn('noise', 'f735bee5', '2d', ({ layeredNoise }) => layeredNoise(256));
export const VIDEO = standIn('video', undefined, '2d', ({ photograph }) => photograph(STREET, 640, 360));

export const STAND_INS: readonly StandIn[] = [
  NOISE,
  standIn('noise_small', '3083c722', '2d', ({ whiteNoise, flat }) => whiteNoise(flat(64, 64))),
  standIn('gray_noise', '0c7bf5fe', '2d', ({ whiteNoise, flat }) => whiteNoise(flat(256, 256, 'r8'))),
  standIn('gray_noise_small', '0a405623', '2d', ({ whiteNoise, flat }) => whiteNoise(flat(64, 64, 'r8'))),
  standIn('blue_noise', 'cb49c003', '2d', ({ blueNoise }) => blueNoise(1024)),
  standIn('bayer', '85a6d686', '2d', ({ bayer }) => bayer()),
  standIn('font', '08b42b43', '2d', ({ font }) => font()),
  standIn('sprites', 'cbcbb5a6', '2d', ({ spriteSheet }) => spriteSheet()),
  standIn('street', '8de3a392', '2d', ({ photograph }) => photograph(STREET, 512, 512)),
  VIDEO,
  standIn('pebbles', 'ad56fba9', '2d', ({ surface, RELIEFS }) =>
    surface(512, RELIEFS.pebbled, [0x000000, 0x808080, 0xffffff], 'r8'),
  ),
  material('rock_tiles', '10eb4fe0', 512, 'cracked', 0x2a2520, 0x8c8272, 0xd4ccbc),
  material('rusty_metal', '95b90082', 512, 'mottled', 0x3a2014, 0x7e5236, 0xa8988a),
  material('stars', 'e6e5631c', 512, 'starry', 0x020308, 0x6070a0, 0xffffff),
  material('abstract_1', '52d2a8f5', 1024, 'veined', 0x2c1e16, 0x7c6450, 0xc8b8a0),
  material('abstract_2', 'bd646477', 512, 'veined', 0x30302c, 0x84806c, 0xd8d2bc),
  material('abstract_3', '8979352a', 1024, 'cracked', 0x1c2024, 0x70787c, 0xd0d4d0),
  material('wood', '1f7dca9c', 1024, 'grained', 0x4a2810, 0x8e5a2c, 0xc08c50),
  material('lichen', 'fb918796', 1024, 'mottled', 0x2c2e22, 0x74784e, 0xc4c4a4),
  material('organic_1', 'cd4c518b', 1024, 'grained', 0x281c14, 0x6c5640, 0xb0a088),
  material('organic_2', '92d7758c', 1024, 'mottled', 0x38200e, 0x946034, 0xdcb884),
  material('organic_3', '79520a3d', 1024, 'pebbled', 0x2c1810, 0x8a6040, 0xd8c0a0),
  material('organic_4', '3871e838', 1024, 'mottled', 0x34302a, 0x888070, 0xd8d4c8),
  ...cubemaps('courtyard', '585f9546', '793a1056', COURTYARD),
  ...cubemaps('church', '488bd403', '550a8cce', CHURCH),
  ...cubemaps('forest', '94284d43', '0681c014', FOREST),
  volume('gray_noise_3d', '27012b4e', 'r8'),
  volume('noise_3d', 'aea6b99d', 'rgba8'),
];

export const EMBLEM = standIn('emblem', undefined, '2d', ({ emblem }) => emblem());

/** By their uniforms. Bonzomatic gives a shader linear light, so these are darker than its files look. */
export const BONZOMATIC_TEXTURES: ReadonlyMap<string, StandIn> = new Map([
  ['texChecker', standIn('checker', undefined, '2d', ({ checker }) => checker())],
  ['texNoise', material('clouds', undefined, 512, 'mottled', 0x080808, 0x303030, 0x787878)],
  ['texTex1', material('bricks', undefined, 512, 'cracked', 0x907858, 0x501c10, 0x602818)],
  ['texTex2', material('stone', undefined, 512, 'mottled', 0x141210, 0x342e2a, 0x64543c)],
  ['texTex3', material('planks', undefined, 512, 'grained', 0x080402, 0x281a0e, 0x583c20)],
  ['texTex4', material('normals', undefined, 512, 'pebbled', 0x9020b0, 0x3838f0, 0x2070f0)],
]);

/** For media that has no stand-in of its own. */
export function anyStandIn(shape: Pixels['shape']): StandIn {
  return STAND_INS.find((candidate) => candidate.shape === shape) ?? NOISE;
}

/** The stand-in for a path on the site, such as `/media/a/f735bee5….png`. */
export function standInFor(path: string, shape: Pixels['shape']): StandIn | undefined {
  const hash = /([\da-f]{8})[\da-f]{56}\.\w+$/.exec(path.slice(-80))?.[1];
  return hash
    ? STAND_INS.find((candidate) => candidate.hash === hash && candidate.shape === shape)
    : undefined;
}
