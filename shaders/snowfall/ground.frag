// Far hills, and drifts with a line of footprints that leads off between the trees.
#include "glade.glsl"
#include "noise.glsl"

float drifts(vec2 ground) {
    float path = hasCabin() ? cabin().x * ground.y / cabin_depth : 0.0;
    float offPath = ground.x - path - lampSide() * 0.55 * sin(0.8 * ground.y - 1.2);
    float stride = 5.5 * ground.y, foot = mod(floor(stride), 2.0) - 0.5;
    vec2 print = vec2((offPath - 0.13 * foot) / 0.05, (fract(stride) - 0.5) / 0.3);
    float banks = 0.12 * smoothstep(0.15, 1.1, abs(offPath));
    return banks + 0.3 * noise(0.6 * ground + 60.0 * u_seed) + 0.12 * fbm(1.3 * ground + 60.0 * u_seed, OCTAVES) + 0.002 * noise(28.0 * ground) - 0.04 * exp(-dot(print, print));
}

// How much of the sky a point sees, and how much of the sun.
vec2 openness(vec2 ground, vec2 toSun, int trees) {
    vec2 open = vec2(1.0);
    float ragged = 0.6 + 0.8 * noise(vec2(1.0, 2.5) * ground);
    for (int index = 0; index < trees; index++) {
        vec3 fir = tree(index);
        vec2 away = (fir.xz - ground) / fir.y;
        float along = dot(away, toSun), width = 0.13 * ragged * (1.0 - along / 1.5);
        float clear = smoothstep(-0.025, 0.025, abs(away.x * toSun.y - away.y * toSun.x) - width);
        open *= vec2(0.5 + 0.5 * smoothstep(0.05, 0.28, length(away)), max(clear, 1.0 - smoothstep(-0.1, 0.0, along)));
    }
    return hasCabin() ? open * smoothstep(vec2(0.0, 1.6), vec2(2.6), vec2(distance(ground + 0.6 * toSun, cabin().xz))) : open;
}

float lampsOn(vec3 world, vec3 normal) {
    float lit = 0.0;
    for (int index = 0; index < int(lamps); index++) {
        vec3 away = lamp(index) - world;
        lit += 5.2 * lamplight(away) * max(dot(normal, normalize(away * vec3(1.0, 0.7, 1.0))), 0.0) / (1.0 + 0.8 * dot(away.xz, away.xz));
    }
    vec3 toWindow = cabin() + vec3(0.0, 1.0, -2.0) - world;
    return hasCabin() ? lit + 0.45 * lamplight(1.1 * toWindow) * max(dot(normal, normalize(toWindow)), 0.0) : lit;
}

// The mist before the wooded ridges, which is 1 for the sky.
float ridges(vec2 p) {
    float mist = 1.0;
    for (float rank = 0.0; rank < 3.0; rank++) {
        float x = p.x / lens(), crest = hills * (0.8 - 0.24 * rank) * fbm(vec2(1.3 * x + 90.0 * u_seed, 7.0 * rank), 4);
        float above = p.y - horizon() - lens() * (crest + 0.008 * rank * noise((260.0 - 60.0 * rank) * x));
        mist = mix(mist, 0.95 - (0.14 + 0.13 * rank) * exp(7.0 * min(above, 0.0)) * min(4.0 * hills, 1.0), clamp(0.5 - 0.5 * above / paintPixel(), 0.0, 1.0));
    }
    return mist;
}

void main() {
    vec2 p = paintPoint(gl_FragCoord.xy);
    float depth = eye_height * lens() / max(horizon() - p.y, 0.001);
    vec2 ground = vec2(p.x * depth / lens(), depth);
    float height = drifts(ground);
    vec2 fall = height - vec2(drifts(ground + vec2(0.01, 0.0)), drifts(ground + vec2(0.0, 0.01)));
    vec3 normal = normalize(vec3(fall.x, 0.01, fall.y));

    vec2 toSun = normalize(vec2(skylightAside(), lens())), open = openness(ground, toSun, p.y < horizon() ? TREES : 0);
    float glitter = random(cellKey(ivec2(gl_FragCoord.xy))), sparkle = 0.9 + 0.2 * glitter + 1.5 * step(0.996, glitter);
    float sky = 0.42 * max(0.85 + 0.9 * normal.z, 0.1) * open.x * mix(0.45, 1.0, smoothstep(0.3, 3.5, depth));
    float sun = open.y * sparkle * clamp(0.27 + 0.8 * dot(normal.xz, toSun), 0.0, 0.5);
    vec4 snow = paint(depth, vec2(sky + sun, sparkle * lampsOn(vec3(ground.x, 0.0, ground.y), normal)));
    fragColor = mix(snow, vec4(0.0, 0.0, ridges(p), 1.0), smoothstep(2.0, 5.0, depth / visibility));
}
