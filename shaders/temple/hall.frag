// Row after row of arcades. A ray visits each row in turn and gathers lit dust on the way. Heights are taken
// without their sign, which mirrors the hall in its polished floor for nothing.
#include "finish.glsl"
#include "stone.glsl"

const int ROWS = 11;

in vec3 heading;

// A pillar falls into shade as it comes close, so that it frames the hall and does not glare.
float passing(float depth) { return mix(0.06, 1.0, smoothstep(0.8, 4.2, depth)); }

void main() {
    vec3 ray = heading / max(heading.z, 0.05);
    float squeeze = inversesqrt(1.0 + ray.x * ray.x);
    float toFloor = eye.y / max(-ray.y, 1e-3), polish = mix(0.3, 1.0, bell(5.0 * ray.y));
    vec3 mist = mix(0.03 * (hues[0] + 0.25), 2.4 * hues[2], bell(vec2(ray.x, 0.6 * ray.y - 0.04) / 0.14));

    // Shading is dear, so the inner loop runs on to the next stone, and the outer one repeats only at an outline.
    vec3 light = vec3(0.0);
    float open = 1.0, row = ceil(eye.z / BAY), lastRow = row + float(ROWS), floorShows = 0.0;
    for (int layer = 0; layer < 3 && open > 0.02; layer++) {
        Meeting met = Meeting(0.0, 1.0, 0.0, false);
        float dust = 0.0;
        for (; row < lastRow && met.coverage == 0.0; row++) {
            float depth = row * BAY - eye.z, middle = depth - 0.3 * BAY;
            vec2 at = eye.xy + ray.xy * middle;
            float seen = smoothstep(0.0, 3.0, middle) * max(1.0 - depth / 30.0, 0.0) * mix(polish, 1.0, clamp(at.y * 2.0, 0.0, 1.0));
            dust += seen * sunlight(vec2(at.x, abs(at.y)), row, 0.7) * min(0.2 + 0.25 * abs(at.y), 1.5);
            met = meet(ray, squeeze, depth);
        }
        bool isStone = met.coverage > 0.0;
        float share = open * (isStone ? met.coverage : 1.0);
        float clarity = isStone ? bell(met.depth / 28.0) * (1.0 - smoothstep(19.0, 29.0, met.depth)) : 0.0;
        float below = ray.y < 0.0 ? 1.0 : 0.0;
        if (isStone) below *= clamp(0.5 - (eye.y + ray.y * met.depth) / (pixel * met.depth), 0.0, 1.0);
        Stone found = pillarStone(met, ray, squeeze, row - 1.0);
        if (met.isArch) found = archStone(met, ray);
        vec3 stone = mix(mist, lightStone(found, ray, row - 1.0) * passing(met.depth), clarity);
        light += share * stone * mix(1.0, polish, below) + open * dust * 0.3 * hues[2];
        floorShows += share * below;
        open -= share;
    }
    light += floorShows * bell(toFloor / 22.0) * paving(eye + ray * toFloor, toFloor);
    fragColor = finish(light);
}
