// Two rows of houses in mist, and the wet road that mirrors them.

#stage vertex
#include "rain.glsl"

out vec3 ray;
flat out vec3 mist, rain, lamp;

void main() {
    aimLens();
    ray = lensRay(quadCorner() * extent() / u_zoom_scale);
    mist = mistColour();
    rain = themed(rainColour(0.0), accentHue());
    lamp = lampColour();
    gl_Position = vec4(quadCorner(), 0.0, 1.0);
}

#stage fragment
#include "noise.glsl"
#include "plan.glsl"
#include "view.glsl"

in vec3 ray;
flat in vec3 mist, rain, lamp;

const float HOUSE = 36.0, STOREY = 12.0, BAY = 6.0;

// Cheaper than band.glsl's stripes, of which a wall takes many.
float stripe(float x, float halfWidth, float blur) { return clamp((halfWidth - abs(x)) / blur + 0.5, 0.0, min(2.0 * halfWidth / blur, 1.0)); }
float stripes(float x, float halfWidth, float blur) { return mix(stripe(fract(x) - 0.5, halfWidth, blur), 2.0 * halfWidth, clamp(2.0 * blur - 0.7, 0.0, 1.0)); }

// The glow of the mist, which is brightest at the end of the street.
vec3 air() {
    vec2 off = ray.xy / max(-ray.z, 0.01) * vec2(1.5, 0.8);
    float glow = 1.0 / (1.0 + 22.0 * dot(off, off));
    return mist * (0.008 + 0.17 * glow * sqrt(glow)) + 0.2 * glow * glow * glow * (rain + 0.35);
}

float lamplight(vec3 point) {
    vec3 off = vec3(abs(point.x) - KERB, 0.7 * (point.y - LAMP_HEIGHT + 3.0), LAMP_GAP * (fract((-point.z - FIRST_LAMP) / LAMP_GAP + 0.5) - 0.5));
    float share = 130.0 / (60.0 + dot(off, off));
    return share * share;
}

// `blur` is along the wall and up it, and `house` holds its random traits.
vec3 facade(vec3 point, vec2 blur, vec4 house, vec3 light) {
    vec2 cell = vec2(-point.z / BAY, point.y / STOREY), within = fract(cell) - 0.5;
    blur /= vec2(BAY, STOREY);
    bool isShop = cell.y < 1.0;
    vec2 size = isShop ? vec2(0.4, 0.3) : vec2(0.2 + 0.1 * house.y, 0.25);
    float columns = stripes(cell.x, size.x, blur.x), window = columns * stripe(within.y, size.y, blur.y);
    float pane = stripes(cell.x + 0.06, size.x - 0.06, blur.x) * window;
    float bars = (1.0 - stripe(within.x + 0.05, 0.02, blur.x)) * (1.0 - stripe(within.y - 0.08, 0.014, blur.y));
    float sills = stripes(cell.x, size.x + 0.07, blur.x) * stripe(abs(within.y) - size.y - 0.03, 0.025, blur.y);
    float cornice = stripes(cell.y + 0.5, 0.03, blur.y) - 0.7 * stripes(cell.y + 0.57, 0.04, blur.y);
    float stone = (0.3 + house.z) * (0.75 + 0.4 * stripes(9.0 * cell.y, 0.4, 9.0 * blur.y)) * (1.0 + 1.6 * sills + 1.2 * cornice) * (1.0 - window) + 1.8 * (window - pane);
#if BRICKS
    vec2 bricks = cell * vec2(5.0, 22.0);
    bricks.x += 0.5 * floor(bricks.y);
    stone *= 1.0 - 0.6 * max(stripes(bricks.x + 0.5, 0.05, 5.0 * blur.x), stripes(bricks.y + 0.5, 0.1, 22.0 * blur.y));
    stone *= 0.4 + 1.5 * fbm(cell * vec2(5.0, 2.5), 4);
#endif
    vec4 room = random4(cellKey(ivec3(floor(cell), sign(point.x))) + seedKey());
    float lit = 1.0 - smoothstep(0.05, isShop ? 0.14 : 0.1, abs(fract(room.x + 0.002 * now()) - 0.5));
    vec2 fromBulb = within - vec2(0.5 * room.w - 0.25, 0.14);
    vec3 indoors = mix(lamp, rain, step(0.7, room.y)) * lit * (0.12 + 0.7 * room.z) / (1.0 + 22.0 * dot(fromBulb, fromBulb));
    return light * stone + pane * bars * (indoors + 0.25 * room.w * light);
}

vec3 houses(vec3 point, float depth, vec2 blur, vec3 sky) {
    vec4 house = random4(cellKey(ivec2(floor(-point.z / HOUSE), sign(point.x))) + seedKey());
    float roof = STOREY * (4.1 + floor(3.0 * house.x));
    float shone = textureLod(shine, shinePlace(point), 0.0).r;
    vec3 light = mist * (0.0015 + 0.00004 * point.y) + 0.022 * shone * rain + 0.05 * lamplight(point) * lamp;
    light *= 1.0 - 0.9 * stripes(0.5 - point.z / HOUSE, 0.025, blur.x / HOUSE);
    return mix(sky, facade(point, blur, house, light), clearness(depth) * clamp((roof - point.y) / blur.y + 0.5, 0.0, 1.0));
}

// The road's own colour: setts, a broken line and kerbs.
float paving(vec2 place, vec2 blur) {
    vec2 setts = place * vec2(0.7, 1.0);
    setts.x += 0.5 * floor(setts.y);
    float tops = stripes(setts.x, 0.44, 0.7 * blur.x) * stripes(setts.y, 0.39, blur.y);
    return tops * (1.0 - stripe(abs(place.x) - KERB + 0.6, 0.6, blur.x)) + 1.5 * stripe(abs(place.x) - KERB - 0.4, 0.4, blur.x);
}

void main() {
    float spread = 1.3 * pixelSize() * u_zoom_scale * length(u_camera[0]), aside = max(abs(ray.x), 0.002);
    float depth = (WALL - sign(ray.x) * u_eye.x) / aside;
    vec3 point = u_eye + depth * ray, sky = air(), road = vec3(0.0);
    vec2 blur = spread * depth * vec2(1.0 / aside, 1.0);
    float mirror = 1.0;
    if (point.y < 0.0) {
        float near = -u_eye.y / ray.y;
        vec3 ground = vec3(u_eye.x + near * ray.x, 0.0, u_eye.z + near * ray.z);
        vec2 footprint = spread * near * vec2(1.0, near / u_eye.y);
        float grain = (noise(ground.xz * vec2(0.9, 1.7) + vec2(0.0, 0.3 * now())) - 0.5) / (1.0 + footprint.y);
        float dry = smoothstep(0.36, 0.62, noise(0.14 * ground.xz + 90.0 * u_seed) + 0.25 * grain + 0.012 * abs(ground.x) - 0.08);
        float stones = paving(ground.xz, footprint), clear = clearness(near), grazing = max(1.0 + 1.2 * ray.y, 0.2);
        vec3 light = 0.11 * textureLod(shine, shinePlace(ground), 0.0).r * rain + 0.1 * lamplight(ground) * lamp;
        road = mix(sky, light * mix(0.2, stones * (1.0 + 1.5 * grain), dry), clear);
        mirror = clear * grazing * grazing * mix(0.75, stones * (0.3 + 0.5 * grain), dry);
        point.y *= -1.0 - grain * (0.08 + 0.6 * dry);
        blur.y += point.y * (0.03 + 0.15 * dry);
    }
    fragColor = vec4(road + mirror * houses(point, depth, blur, sky), 1.0);
}
