// All that is soft: the corona, thin cloud, far hills, their image in the water, and the glow round the mark.
#include "inks.glsl"

#stage vertex
#include "stage.glsl"

out vec3 ray;
// From where the horizon crosses the lens's axis, in view units.
out vec2 point;
flat out vec3 eye, disc;
flat out vec2 beadAt, toUv;
flat out float water, pan;

void main() {
    aim();
    point = quadCorner() * extent() / u_zoom_scale - lensShift;
    ray = lensRay(point);
    eye = lens.eye;
    disc = moonDisc();
    beadAt = beadPoint();
    toUv = uvScale();
    water = waterLevel;
    pan = skyPan();
    gl_Position = vec4(quadCorner(), 0.0, 1.0);
}

#stage fragment
#include "eclipse.glsl"
#include "water.glsl"

in vec3 ray;
in vec2 point;
flat in vec3 eye, disc;
flat in vec2 beadAt, toUv;
flat in float water, pan;

// Streamers reach out from the rim, and turn from the sun's hue to the air's. `blur` softens the moon's edge.
vec3 coronaAt(vec2 at, float blur) {
    vec2 off = at - disc.xy;
    float radius = length(off), above = max(radius - disc.z, 0.0);
    vec2 around = off / radius * (0.13 + 0.2 * disc.z + 0.02 * above) + 0.0015 * now();
    float streamer = textureLod(mist, around, 0.0).z;
#if FINE
    streamer += 0.2 * (textureLod(mist, 4.0 * around, 0.0).x - 0.5);
#endif
    float reach = above / (0.05 + 1.1 * streamer * streamer * streamer);
    vec3 light = 0.5 * lampHue() * bell(2.2 * reach) + (0.11 * airHue() + 0.03 * lampHue()) * bell(0.55 * reach);
    return light * smoothstep(-0.004 - blur, 0.016 + 0.3 * blur, radius - disc.z) * rimStrength(at - beadAt);
}

vec3 skyAt(vec2 at, float blur) {
    vec2 off = at - beadAt;
    vec3 light = coronaAt(at, blur) * (0.06 + 0.94 * clearnessAt(at.y)) + airHue() * (0.002 + 0.012 * bell(1.5 * at.y));

    // A sheet of thin cloud, seen in perspective, scatters the light that is behind it.
    vec2 onSheet = vec2(0.16 * (at.x - pan), 0.7) / (at.y + 0.45) + vec2(0.003, 0.001) * now();
    float veil = cloud * smoothstep(0.42, 0.75, textureLod(mist, onSheet, 0.0).y);
    light = mix(light, 0.022 * airHue() + 0.45 * backlight * lampHue() * bell(4.5 * off), 0.55 * veil);

    // Beyond the moon's shadow it is still day, which shows as twilight on both sides of the mark.
    float flank = 1.0 - bell(1.4 * min(toUv.x, 0.5) * at.x), along = at.x - pan;
    light += flank * (0.6 * flank * markHue() * (markHue() + 0.1) * bell(11.0 * at.y) + 0.06 * airHue() * bell(3.5 * at.y)) * (1.0 - 0.7 * veil);
    if (at.y < 0.2) {
        float ridge = flank * 0.26 * max(textureLod(mist, vec2(0.11 * along, 0.3), 0.0).w - 0.25, 0.0);
        light = mix(light, 0.006 * airHue() + 0.06 * light, smoothstep(-1.0, 1.0, (ridge - at.y) / pixelSize()));
    }
    return light + beadLight(off) + 0.4 * backlight * (lampHue() + 0.25) * bell(vec2(2.2, 70.0) * off);
}

void main() {
    bool isWater = ray.y < 0.0;
    float away = (water - eye.y) / min(ray.y, -1e-4);
    vec2 spot = eye.xz + away * ray.xz;
    float slope = isWater ? slopeAt(spot, pixelSize() * away / max(-point.y, 1e-3)) : 0.0;
    vec3 light = skyAt(vec2(point.x, abs(point.y) * (1.0 + 1.1 * slope)), 0.25 * max(-point.y, 0.0));

    // Ripples draw the bead's image out into a path.
    if (isWater) {
        float path = bell((point.x - beadAt.x) / (0.08 - 0.3 * point.y)) * max(slope + 0.05, 0.0);
        light = light / (1.0 + light.g) * (0.2 + 0.6 * bell(5.0 * ray.y)) + 2.0 * backlight * lampHue() * path * path;
    }

    // The mark's glow, in the air and in the water.
    vec2 place = eye.xy - ray.xy * eye.z / min(ray.z, -0.01);
    float under = max(water - place.y, 0.0);
    light += textureLod(standing, 0.5 + toUv * (place + vec2(0.0, under * (2.0 + slope))), 0.0).rgb / (1.0 + 12.0 * under);
    fragColor = vec4(light, 1.0);
}
