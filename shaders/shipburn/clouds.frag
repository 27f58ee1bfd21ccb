// The overcast night, and the smoke that rolls downwind, lit from below by the fire.
#include "fire.glsl"

#stage vertex
out vec2 place;
out vec3 ray;

void main() {
    begin();
    vec2 point = quadCorner() * extent() / u_zoom_scale;
    place = onSheet(point);
    ray = lensRay(point);
    gl_Position = clipPosition(point);
}

#stage fragment
in vec2 place;
in vec3 ray;

vec4 mistAt(vec2 p) { return textureLod(mist, p, 0.0); }

// Moonlight comes through the gaps in the cloud, mostly on the side that the smoke leaves clear.
vec3 overcast() {
    float rise = max(ray.y, 0.0);
    vec2 p = 0.11 * ray.xz / (rise + 0.16) - vec2(0.003 * now(), 0.0);
    float gap = smoothstep(0.38, 0.75, mistAt(p).x), moon = bell((place - vec2(-1.7, 1.25)) / 1.7);
    return night * (0.003 + 0.022 * bell(7.0 * rise) + gap * (0.02 + 0.1 * moon * moon) * smoothstep(0.0, 0.1, rise));
}

float billows(vec2 p) {
    vec2 drift = vec2(0.008, 0.014) * now();
    vec4 large = mistAt(0.13 * p - 0.6 * drift);
    return 0.65 * large.w + 0.35 * mistAt(0.22 * p + 0.07 * large.yz - 1.5 * drift).y;
}

void main() {
    vec2 fromFire = place - vec2(0.0, 0.5);
    float height = max(place.y, 0.0), thick = billows(place);
    float plume = bell((place.x - 0.3 * height - 0.55 * height * height) / (1.2 + 0.75 * height * height)) * smoothstep(0.0, 0.5, height);
    float cloud = smoothstep(0.0, 0.2, thick - 0.7 + 0.45 * plume) * min(smoke, 1.0);
    float underside = clamp(0.3 + 9.0 * (thick - billows(place - 0.1 * fromFire / (0.2 + length(fromFire)))), 0.03, 1.5);
    float lit = bell(fromFire / 2.0);
    vec3 light = mix(overcast(), sqrt(smoke) * underside * lit * (0.16 * hues[0] + (0.03 + 0.42 * lit) * underside * hues[1]) + 0.006 * night * underside, cloud);
    fragColor = vec4(light + 0.05 * (hues[0] + hues[1]) * bell(fromFire / vec2(0.95, 0.75)), 1.0);
}
