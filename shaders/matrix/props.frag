// The street lamps, from the furthest, and last a figure under an umbrella. Each is a card that faces up the street.

#stage vertex
#include "rain.glsl"

out vec2 place;
flat out vec3 mist, lamp;
flat out float blur, clear;
flat out int isFigure, isMirrored;

const int LAMPS = 16;

void main() {
    aimLens();
    int index = gl_InstanceID / 2;
    isFigure = int(index == LAMPS);
    isMirrored = 1 - gl_InstanceID % 2;
    vec2 foot = vec2(index % 2 == 0 ? KERB : -KERB, -FIRST_LAMP - LAMP_GAP * float((LAMPS - 1 - index) / 2));
    vec2 size = vec2(7.0, LAMP_HEIGHT + 7.0);
    if (isFigure == 1) {
        foot = walker;
        size = vec2(2.8, FIGURE_HEIGHT + 1.0);
    }
    place = size * vec2(quadCorner().x, 0.5 + 0.5 * quadCorner().y);
    vec3 point = vec3(foot.x + place.x, isMirrored == 1 ? -place.y : place.y, foot.y);
    blur = 1.5 * blurAt(-foot.y).y;
    clear = clearness(-foot.y);
    mist = mistColour();
    lamp = lampColour();
    gl_Position = throughLens(point);
}

#stage fragment
#include "plan.glsl"
#include "view.glsl"

in vec2 place;
flat in vec3 mist, lamp;
flat in float blur, clear;
flat in int isFigure, isMirrored;

// The distance to an upright shape, from its bottom and top and its half widths there.
float taper(vec2 p, vec2 heights, vec2 widths) {
    float share = clamp((p.y - heights.x) / (heights.y - heights.x), 0.0, 1.0);
    return max(abs(p.x) - mix(widths.x, widths.y, share), max(heights.x - p.y, p.y - heights.y));
}

float figure(vec2 p) {
    p.x += 0.012 * p.y * sin(0.4 * now());
    float coat = min(taper(p, vec2(1.9, 4.0), vec2(1.0, 0.74)), taper(p, vec2(3.9, 5.0), vec2(1.0, 0.92)));
    coat = min(coat, 0.6 * (length((p - vec2(0.0, 5.0)) / vec2(0.93, 0.85)) - 1.0));
    float legs = taper(vec2(abs(p.x) - 0.42 + 0.03 * p.y, p.y), vec2(0.0, 2.0), vec2(0.17, 0.27));
    float head = length((p - vec2(0.0, 6.25)) * vec2(1.0, 0.85)) - 0.4;
    vec2 held = mat2(0.985, 0.17, -0.17, 0.985) * (p - vec2(0.45, 7.1));
    float canopy = max(length(held + vec2(0.0, 1.2)) - 2.55, 0.12 * abs(sin(2.8 * held.x)) - held.y);
    return min(min(min(coat, legs), head), min(canopy, taper(held, vec2(-2.5, 1.75), vec2(0.035))));
}

void main() {
    bool mirrored = isMirrored == 1;
    vec2 p = place;
    float soft = blur, away;
    if (mirrored) {
        p.x += 0.014 * p.y * (sin(5.0 * p.y + now()) + sin(8.3 * p.y - 1.3 * now()));
        soft += 0.025 * p.y;
    }
    vec3 light;
    if (isFigure == 1) {
        away = figure(p);
        // The rain lights the edges, and the umbrella most.
        light = mist * smoothstep(-0.16, 0.0, away) * smoothstep(-soft, 0.0, -away) * (0.03 + 0.5 * smoothstep(7.0, 8.5, p.y));
    } else {
        vec2 off = p - vec2(0.0, LAMP_HEIGHT);
        away = min(taper(p, vec2(0.0, LAMP_HEIGHT - 0.9), vec2(0.24, 0.13)), taper(p, vec2(0.0, 3.0), vec2(0.55, 0.3)));
        away = min(away, taper(off, vec2(0.8, 1.7), vec2(1.0, 0.05)));
        float glass = clamp(0.5 - taper(off, vec2(-0.9, 0.8), vec2(0.4, 0.75)) / soft, 0.0, 1.0);
        float halo = max(1.0 - dot(off, off) / 49.0, 0.0);
        off *= mirrored ? vec2(1.5, 0.45) : vec2(1.0);
        light = (lamp + 0.1) * glass * (mirrored ? 0.0 : 4.0) + lamp * halo * halo * 1.1 / (1.0 + 0.7 * dot(off, off));
    }
    float cover = clamp(0.5 - away / soft, 0.0, 1.0);
    fragColor = vec4(light, cover) * clear * (mirrored ? 0.8 : 1.0);
}
