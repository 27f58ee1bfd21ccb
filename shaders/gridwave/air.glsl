// The glow of the sky, for a stage that has declared the three colours. A direction is given by where it meets the wall z = -1.

vec2 sunCentre() { return sun_place * vec2(1.0, sun_size); }
float sunRadius() { return 0.235 * sun_size; }

// From the sun's centre, in its radii.
vec2 moonOffset() { return vec2(1.75, 1.0) * (1.0 - eclipse); }

vec3 airGlow(vec2 towards) {
    vec2 fromSun = (towards - sunCentre()) / sun_size;
    float height = abs(towards.y), halo = 1.0 / (1.0 + 16.0 * dot(fromSun, fromSun));
    float low = 1.0 / (1.0 + 9.0 * height), wide = 1.0 / (1.0 + 2.5 * fromSun.x * fromSun.x);
    vec3 night = (0.25 * coolColour * lowColour + 0.04 * coolColour * coolColour) * low * low;
    vec3 dusk = lowColour * (0.33 * halo * halo + 0.5 * low * low * low * wide) + highColour * 0.22 * halo * low * low * low * low;
    return night + dusk * (1.0 - 0.6 * eclipse);
}
