// The hall's shape: rows of round pillars that carry pointed arches, under a slotted roof.
const float BAY = 3.0;     // between pillars, both ways
const float GIRTH = 0.36;  // a shaft's radius
const float SPRING = 3.7;  // the height where arches begin
const float ARCH = 1.62, ARCH_SHIFT = 0.6;  // a pointed arch is two arcs of this radius, set this far past its middle
const float WALL = 0.46;   // half an arcade's thickness
const vec3 SUN = normalize(vec3(-0.62, 1.0, 0.0));

flat in vec3 eye;
flat in float pixel;

float zigzag(float x) { return abs(2.0 * fract(x) - 1.0); }
float fromMiddle(float x) { return (fract(x / BAY + 0.5) - 0.5) * BAY; }
float fromPillar(float x) { return (fract(x / BAY) - 0.5) * BAY; }

// Sunlight through the slots in the roof of one bay. It spreads `blur` past their edges.
float sunlight(vec2 at, float row, float blur) {
    float slant = (at.x - at.y * SUN.x / SUN.y) / 7.0 + row * (99.0 / 256.0);
    float fromSlot = 7.0 * abs(fract(slant) - 0.5);
    return clamp((0.75 - fromSlot) / blur + 0.5, 0.0, 1.0) * (0.35 + 0.4 * zigzag(slant * 13.0) * zigzag(slant * 31.0) + 0.25 * zigzag(slant * 7.0));
}

// A pillar's radius, with its moulded base and flaring capital.
float profile(float y) {
    float foot = max(1.0 - y / 0.5, 0.0), flare = max(1.0 + (y - SPRING) / 0.55, 0.0);
    float roll = 2.0 * fract(y * 6.0) - 1.0;
    return GIRTH + 0.1 * foot + 0.07 * flare * flare + 0.035 * (1.0 - roll * roll) * step(y, 0.5);
}

// Positive in the masonry of an arch, and negative in its opening. x is from the middle of the opening.
float pastArch(vec2 at) { return length(vec2(abs(at.x) + ARCH_SHIFT, max(at.y - SPRING, 0.0))) - ARCH; }

// Where a ray enters and leaves an arcade's thickness, counting only the part above the pillars.
vec4 throughArcade(vec3 ray, float depth) {
    vec2 front = eye.xy + ray.xy * (depth - WALL), stride = 2.0 * WALL * vec2(ray.x, abs(ray.y));
    front.y *= sign(ray.y);
    vec2 entry = front + stride * clamp((SPRING - front.y) / (stride.y + 1e-4), 0.0, 1.0);
    return vec4(entry, front + stride) - vec2(entry.x - fromMiddle(entry.x), 0.0).xyxy;
}

// What a ray meets at one row.
struct Meeting {
    float coverage;
    float depth;
    float aside;  // from the pillar's axis, in radii
    bool isArch;
};

// `ray` advances 1 along the hall, and `squeeze` is the cosine of its angle to the hall in plan.
Meeting meet(vec3 ray, float squeeze, float depth) {
    float offset = fromPillar(eye.x + ray.x * depth), aside = offset * squeeze;
    float toSkin = depth - squeeze * (aside * ray.x + sqrt(max(GIRTH * GIRTH - aside * aside, 0.0)));
    float height = abs(eye.y + ray.y * toSkin), radius = profile(min(height, SPRING));
    float blur = 1.2 * pixel * max(depth, 0.1);
    float pillar = clamp((radius - abs(aside)) / blur + 0.5, 0.0, 1.0);

    vec4 way = throughArcade(ray, depth);
    float arch = clamp(min(max(pastArch(way.xy), pastArch(way.zw)), way.w - SPRING) / blur + 0.5, 0.0, 1.0);
    bool isArch = height > SPRING || arch > 2.0 * pillar;
    return Meeting(isArch ? arch : max(pillar, arch), max(isArch ? depth : toSkin, 0.01), clamp(aside / radius, -1.0, 1.0), isArch);
}
