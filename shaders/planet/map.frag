// Paints the planet once. Its clouds are belts that jets and eddies of every size have stirred.
#include "noise.glsl"
#include "site.glsl"

const mat3 TURN = mat3(0.6, 0.64, 0.48, -0.8, 0.48, 0.36, 0.0, -0.6, 0.8);
const int EDDY_SIZES = 11;
const float SEA_LEVEL = 0.56;

// From about -0.3 to 0.3.
float layers(vec3 p, int octaves, float roughness) {
    float sum = 0.0, total = 0.0, weight = 1.0;
    p += 60.0 * u_seed;
    for (int octave = 0; octave < octaves; octave++) {
        sum += weight * (noise(p) - 0.5);
        total += weight;
        weight *= roughness;
        p = 2.1 * TURN * p;
    }
    return sum / total;
}

vec3 turnedAbout(vec3 axis, vec3 p, float angle) { return mix(dot(p, axis) * axis, p, cos(angle)) + cross(axis, p) * sin(angle); }

// Above 0 in the pale zones, and below it in the clear belts between them.
float zone(float height) { return 0.6 * sin(13.0 * height + 40.0 * u_seed) + noise(21.0 * height + 90.0 * u_seed + 30.0) - 0.5; }

// Twists the sphere round one eddy in each cell of a lattice. An eddy stays inside its cell.
vec3 stirredByEddies(vec3 p, mat3 lattice, float cells, float strength, uint key) {
    vec3 cell = floor(cells * lattice * p + 0.37);
    vec4 dice = random4(cellKey(ivec3(cell)) + key);
    vec3 centre = (cell + 0.13 + 0.16 * (dice.xyz - 0.5)) * lattice / cells, away = cells * (p - centre);
    float near = max(1.0 - dot(away, away) / 0.176, 0.0);
    return turnedAbout(normalize(centre), p, strength * (2.0 * dice.w - 1.0) * near * near);
}

// Winds an oval storm up. `inside` is 1 in its middle, and 0 at its edge.
vec3 stirredByStorm(vec3 p, vec3 eye, float radius, inout float inside) {
    const vec3 OVAL = vec3(1.0, 1.45, 1.0);
    vec3 away = OVAL * (p - eye) / radius;
    float spread = dot(away, away);
    inside = max(inside, 1.0 - spread);
    return normalize(eye + radius * turnedAbout(eye, away, 7.0 * exp(-0.8 * spread)) / OVAL);
}

// Follows the air back in time, and gathers the cloud that formed on the way. x is its thickness, and y how stained it is.
vec2 weather(vec3 p) {
    vec2 gathered = vec2(0.0);
    float storm = 0.0, smallStorm = 0.0;
    // A close view has finer weather.
    float fineness = max(0.7 + 0.23 / site.z, 1.1);
    mat3 lattice = TURN;
    for (int age = 0; age < 3; age++) {
        float rough = smoothstep(0.35, -0.5, zone(p.y + 0.03) - 1.5 * (noise(3.0 * p + 50.0 * u_seed) - 0.5) - 0.7 * p.y * p.y);
        float cells = (age == 0 ? 42.0 : 15.0) * fineness;
        for (int size = 0; size < EDDY_SIZES - 2 * age; size++) {
            p = stirredByEddies(p, lattice, cells, (0.25 + 3.6 * rough) * (1.0 - 0.8 * sqrt(storm)), seedKey() + uint(size + 16 * age));
            lattice = TURN * lattice;
            cells *= 0.8;
        }
        if (age == 0) {
            vec2 chance = random2(seedKey()) - 0.5;
            p = stirredByStorm(p, siteAxes() * normalize(vec3(site.z * chance * vec2(1.2, 0.5), 1.0)), 0.03 + 0.22 * site.z, storm);
            for (uint nth = 1u; nth < 7u; nth++) {
                vec3 dice = random3(seedKey() + nth);
                p = stirredByStorm(p, siteAxes() * normalize(vec3(2.4 * dice.xy - 1.2, 1.0)), 0.025 + 0.03 * dice.z, smallStorm);
            }
        }
        p = turnedAbout(vec3(0.0, 1.0, 0.0), p, 0.1 * cos(13.0 * p.y + 40.0 * u_seed) + 0.022 * sin(47.0 * p.y));
        vec3 streaked = p * vec3(1.0, 6.0, 1.0) * (8.0 - 2.9 * float(age)) * fineness;
        gathered += vec2(layers(streaked, 4 - age, 0.65), layers(0.6 * streaked + 17.0, 2, 0.7));
    }
    vec2 belts = vec2(0.04 + 0.2 * zone(p.y), 0.3 * zone(0.7 * p.y + 3.0) + 0.16 - 0.55 * p.y * p.y);
    belts = mix(belts, vec2(0.12, 1.4 * sqrt(site.z) - 0.5), smoothstep(0.0, 0.45, storm));
    belts = mix(belts, vec2(0.21, -0.2), smoothstep(0.0, 0.6, smallStorm));
    return 0.5 + belts + vec2(0.42, 0.5) * gathered;
}

// Towns crowd along the coasts, and roads join them.
float townLights(vec3 p, float height) {
    float settled = smoothstep(-0.06, 0.3, layers(31.0 * p, 4, 1.0) + 0.1 * exp(-50.0 * height) - 0.04);
    float roads = exp(-70.0 * abs(layers(55.0 * p, 3, 0.5))), speck = pow(random(cellKey(ivec2(gl_FragCoord.xy))), 7.0);
    return step(0.0, height) * settled * (settled * settled * (0.1 + 2.0 * speck) + roads * (0.06 + speck));
}

void main() {
    vec3 p = mapPoint(gl_FragCoord.xy / u_resolution);
    vec2 cloud = weather(p);
    // Small bright heads stand on the thickest cloud.
    float heads = layers(90.0 / sqrt(site.z) * p, HEAD_OCTAVES, 0.75);
    cloud.x += 0.5 * (clouds - 0.5) + heads * (0.03 + 0.13 * smoothstep(0.6, 0.85, cloud.x));
    float height = 0.5 + layers(4.5 * p, 7, 0.62) - SEA_LEVEL - 0.4 * (oceans - 0.5) + 0.05 * heads;
    fragColor = vec4(cloud, 0.5 + 4.0 * height, sqrt(townLights(p, height)));
}
