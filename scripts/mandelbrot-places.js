// Writes shaders/mandelbrot/places.frag: the tiny copies of the set at which that shader's dives end.
// It tries random places, samples the views on the way to each, and keeps those whose emptiest view is fullest, and that pass through spirals.
// The search is seeded, and takes under two minutes.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** These three must agree with shaders/mandelbrot/tour.glsl and orbits.glsl. */
const PLACE_COUNT = 127;
const FIRST_RADIUS = 3;
const LONGEST_PERIOD = 254;

const TRIES = 60_000;
/** Octaves from the whole set to the copy. Floats cannot tell which copy is meant much deeper than this. */
const DEPTHS = { least: 29, most: 38 };
/** The least distance between two places, so that dives differ from their start. */
const SPACING = 0.004;
/** The mean of an orbit's steps over a dive, which is what a frame costs. */
const MOST_MEAN_STEPS = 260;
/** Lace turns to metal where orbits linger this many times the median. */
const LINGER_MARGIN = 1.25;
/** Distances to the set, in halves of the screen's shorter side. */
const NEAR_LACE = 0.05;
const IN_LACE = 0.001;
/** Half the width of a 32:9 screen, in the same units. */
const WIDEST = 32 / 9;

let state = 1;
function random() {
  state = (state * 48271) % 2147483647;
  return state / 2147483647;
}

const between = (low, high) => low + (high - low) * random();
const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;
const share = (values, test) => values.filter(test).length / values.length;

// Complex numbers, as [real, imaginary].
const plus = (a, b) => [a[0] + b[0], a[1] + b[1]];
const minus = (a, b) => [a[0] - b[0], a[1] - b[1]];
const times = (a, b) => [a[0] * b[0] - a[1] * b[1], a[0] * b[1] + a[1] * b[0]];
const scaled = (a, factor) => [a[0] * factor, a[1] * factor];
const length = (a) => Math.sqrt(a[0] * a[0] + a[1] * a[1]);
const over = (a, b) => scaled(times(a, [b[0], -b[1]]), 1 / length(b) ** 2);
const polar = (radius, angle) => [radius * Math.cos(angle), radius * Math.sin(angle)];
const anyDirection = (radius) => polar(radius, between(0, 2 * Math.PI));
const ONE = [1, 0];

/** One point of a view of this radius, as trace.glsl measures it. It has no `away` if it does not escape. */
function trace([cx, cy], radius) {
  let [x, y, slopeX, slopeY, linger] = [0, 0, 0, 0, 0];
  for (let steps = 1; steps < 1200; steps++) {
    const nextSlopeX = 2 * (x * slopeX - y * slopeY) + radius;
    slopeY = 2 * (x * slopeY + y * slopeX);
    slopeX = nextSlopeX;
    const nextX = x * x - y * y + cx;
    y = 2 * x * y + cy;
    x = nextX;
    const size = x * x + y * y;
    const stretch = slopeX * slopeX + slopeY * slopeY;
    linger += (8 * stretch) / (1 + 8 * stretch);
    if (size > 1e4) return { steps, linger, away: 0.5 * Math.log(size) * Math.sqrt(size / stretch) };
  }
  return { steps: 1200 };
}

/** The lowest period of a copy within about `radius` of c. */
function periodNear(c, radius) {
  let [z, slope] = [c, ONE];
  for (let period = 1; period <= LONGEST_PERIOD && length(z) < 4; period++) {
    if (length(z) < radius * length(slope)) return period;
    [z, slope] = [plus(times(z, z), c), plus(scaled(times(z, slope), 2), ONE)];
  }
  return undefined;
}

/** Newton's method, for the c whose orbit comes back to 0. */
function nucleusNear(c, period) {
  for (let round = 0; round < 20; round++) {
    let [z, slope] = [c, ONE];
    for (let n = 1; n < period; n++)
      [z, slope] = [plus(times(z, z), c), plus(scaled(times(z, slope), 2), ONE)];
    const step = over(z, slope);
    c = minus(c, step);
    if (length(step) < 1e-15) return c;
  }
  return undefined;
}

function orbitOf(c, period) {
  const orbit = [c];
  while (orbit.length < period - 1) orbit.push(plus(times(orbit.at(-1), orbit.at(-1)), c));
  return orbit;
}

/** The copy's size and direction. */
function copyOf(orbit) {
  let [zGain, cGain] = [ONE, ONE];
  for (const z of orbit.toReversed()) {
    zGain = scaled(times(z, zGain), 2);
    cGain = plus(cGain, zGain);
  }
  return over(ONE, times(zGain, cGain));
}

function placeNear(c, radius) {
  const period = periodNear(c, radius);
  const nucleus = period && nucleusNear(c, period);
  if (!nucleus) return undefined;
  const copy = copyOf(orbitOf(nucleus, period));
  return { nucleus, period, copy, depth: -Math.log2(length(copy)) };
}

/** Whether the shader's two passes find this orbit from a nucleus that is off by more than a float's rounding. */
function survivesRounding({ nucleus, period, copy }) {
  const exact = orbitOf(nucleus, period);
  return [0, 1, 2, 3].every((quarter) => {
    const c = plus(nucleus, polar(1e-7, (quarter * Math.PI) / 2));
    const isRoughClose = orbitOf(c, period).every(
      (z, n) => length(minus(z, exact[n])) < 0.7 * length(exact[n]),
    );
    const backwards = [];
    let z = [0, 0];
    for (const guide of exact.toReversed()) {
      z = scaled(plus(guide, over(minus(z, c), guide)), 0.5);
      backwards.unshift(z);
    }
    return isRoughClose && length(minus(over(copyOf(backwards), copy), ONE)) < 2e-3;
  });
}

/** Where the cardioid and the disc meet their largest bulbs, in turns. Spirals grow in the valleys there. */
const VALLEYS = {
  cardioid: [0, 0, 1 / 2, 1 / 2, 1 / 3, 1 / 3, 1 / 4, 2 / 5, 1 / 5],
  disc: [0, 0, 1 / 2, 1 / 3],
};

function shorePoint() {
  const isCardioid = random() < 0.7;
  const valleys = isCardioid ? VALLEYS.cardioid : VALLEYS.disc;
  const valley = valleys[Math.floor(random() * valleys.length)];
  const aside = between(-1, 1) * (valley === 0 ? 1.1 : 0.35);
  const multiplier = polar(1 + 0.3 * Math.abs(aside) * random(), 2 * Math.PI * valley + aside);
  if (!isCardioid) return plus([-1, 0], scaled(multiplier, 0.25));
  return minus(scaled(multiplier, 0.5), scaled(times(multiplier, multiplier), 0.25));
}

const CYCLES = [1, 2, 3, 4, 5];

/** The octaves of zoom that step n of an orbit stands for, if it is winding slowly away from a cycle of this length. */
function windingAt(orbit, n, cycle) {
  if (n + cycle >= orbit.length || length(minus(orbit[n + cycle], orbit[n])) > 0.08) return 0;
  const multiplier = orbit.slice(n, n + cycle).reduce((product, z) => scaled(times(product, z), 2), ONE);
  const growth = Math.log(length(multiplier));
  const twist = Math.abs(Math.atan2(multiplier[1], multiplier[0]));
  // With less twist than this it makes a branch, and with more, a star.
  return twist > 2 * growth && twist < 6.5 * growth && twist < 1.7 ? growth / Math.LN2 / cycle : 0;
}

/** The cycle of the part that c's bulb grows on has many arms. Dives into it are so easily found that they count for less. */
function weightAt(z, c) {
  const next = plus(times(z, z), c);
  const isOnCardioid = c[0] > -0.76;
  const miss = isOnCardioid ? minus(next, z) : plus(plus(next, z), ONE);
  return z[0] < 0.5 && length(miss) < 0.15 ? 0.45 : 1;
}

/** How many octaves of a dive lie within spirals. */
function spiralOctaves(c, steps) {
  const orbit = orbitOf(c, Math.min(steps, LONGEST_PERIOD));
  let octaves = 0;
  for (let n = 0; n < orbit.length; n++) {
    const winding = CYCLES.reduce((found, cycle) => found || windingAt(orbit, n, cycle), 0);
    if (winding > 0) octaves += winding * weightAt(orbit[n], c);
  }
  return octaves;
}

/** Keeps to the lace from one radius down to another, making for spirals, and gives the largest copy there. */
function descend(c, from, to) {
  for (let radius = from; radius > to; radius /= 2.5) {
    const [best] = Array.from({ length: 12 }, () => plus(c, anyDirection(radius * Math.sqrt(random()))))
      .map((at) => ({ at, ...trace(at, radius) }))
      .filter(({ away }) => away < 0.05)
      .map(({ at, steps }) => ({ at, octaves: spiralOctaves(at, steps) }))
      .sort((a, b) => b.octaves - a.octaves);
    if (!best) return undefined;
    c = best.at;
  }
  return placeNear(c, to);
}

/** Half of them pass close by a larger copy, which wraps the lace into a small Julia set. */
function randomPlace() {
  const isDirect = random() < 0.5;
  const first = descend(shorePoint(), 0.02, 2 ** -(isDirect ? between(15, 23) : between(9, 14)));
  if (isDirect || !first || first.depth < 12 || first.depth > 24) return first;
  const radius = 2 ** -(first.depth * between(0.72, 0.9));
  return descend(plus(first.nucleus, anyDirection(radius)), radius / 2, radius * 2 ** -between(3, 8));
}

/** Points on a sunflower spiral, which gets sparser outwards. */
const SAMPLES = Array.from({ length: 96 }, (_, n) => polar(WIDEST * ((n + 1) / 96) ** 0.8, 2.39996 * n));

function judgeView(nucleus, octave) {
  const radius = FIRST_RADIUS * 2 ** -octave;
  const points = SAMPLES.map((at) => ({ at, ...trace(plus(nucleus, scaled(at, radius)), radius) }));
  const isNearLace = ({ away }) => away < NEAR_LACE;
  const halves = [0, 1, 2, 3, 4, 5].map((sixth) => polar(1, (sixth * Math.PI) / 3));
  const emptiestHalf = Math.min(
    ...halves.map((side) =>
      share(
        points.filter(({ at }) => times(at, side)[0] > 0),
        isNearLace,
      ),
    ),
  );
  const inside = share(points, ({ away }) => away === undefined);
  // Lace with no gaps is only a texture.
  const crowding = Math.max(share(points, ({ away }) => away < IN_LACE) - 0.22, 0);
  return {
    fullness: Math.min(emptiestHalf, 0.35) - inside - crowding,
    steps: mean(points.map(({ steps }) => steps)),
    lingers: points.filter(({ away }) => away < 10 * IN_LACE).map(({ linger }) => linger),
  };
}

function judged(place) {
  const spirals = Math.min(spiralOctaves(place.nucleus, place.period) / 9, 1);
  if (spirals < 0.3) return undefined;
  const views = [];
  for (let octave = 9; octave < place.depth - 6; octave += 1.5) {
    views.push(judgeView(place.nucleus, octave));
    if (views.at(-1).fullness < 0) return undefined;
  }
  if (mean(views.map(({ steps }) => steps)) > MOST_MEAN_STEPS) return undefined;
  const fullnesses = views.map(({ fullness }) => fullness);
  const lingers = views.flatMap((view) => view.lingers).sort((a, b) => a - b);
  const score = Math.min(...fullnesses) + mean(fullnesses) + 0.6 * spirals;
  return { ...place, score, linger: LINGER_MARGIN * lingers[lingers.length >> 1] };
}

function search() {
  const found = [];
  for (let attempt = 0; attempt < TRIES; attempt++) {
    const place = randomPlace();
    const isUsable = place?.depth > DEPTHS.least && place.depth < DEPTHS.most && survivesRounding(place);
    const candidate = isUsable && judged(place);
    if (candidate) found.push(candidate);
  }
  // The shader mirrors places by itself, so mirror images count as the same.
  const upper = ({ nucleus }) => [nucleus[0], Math.abs(nucleus[1])];
  const kept = [];
  for (const place of found.sort((a, b) => b.score - a.score)) {
    if (kept.every((other) => length(minus(upper(place), upper(other))) > SPACING)) kept.push(place);
  }
  if (kept.length < PLACE_COUNT) throw new Error(`found only ${kept.length} places`);
  return kept.slice(0, PLACE_COUNT);
}

const places = search();
const rows = places.map(({ nucleus, period, linger, depth, copy }) => {
  const angle = Math.atan2(copy[1], copy[0]);
  const numbers = `${nucleus.map((part) => part.toFixed(9)).join(', ')}, ${period}, ${Math.round(linger)}`;
  return `    store(vec4(${numbers}), vec2(${depth.toFixed(5)}, ${angle.toFixed(5)}));`;
});
writeFileSync(
  join(import.meta.dirname, '..', 'shaders', 'mandelbrot', 'places.frag'),
  `// Stores the places where dives end, one a column. Written by scripts/mandelbrot-places.js.
// They are not an array, since llvmpipe takes seconds to compile a read from one this large.

int column = 0;

// \`orbit\` is the nucleus of a tiny copy of the set, its period, and about how many steps orbits linger in the lace on
// the way. \`copy\` is how many octaves smaller than the set the copy is, and the angle at which it lies.
void store(vec4 orbit, vec2 copy) {
    vec4 texel = gl_FragCoord.y < 1.0 ? orbit : vec4(copy, 0.0, 0.0);
    fragColor += texel * float(column++ == int(gl_FragCoord.x));
}

void main() {
    fragColor = vec4(0.0);
${rows.join('\n')}
}
`,
);
console.log(
  `${((places.reduce((sum, { depth }) => sum + depth, 0) * 4.8) / 3600).toFixed(1)} hours of dives`,
);
