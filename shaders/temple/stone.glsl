// Lights carved stone. A pass that draws its reflection defines MIRRORED first.
#include "camera.glsl"
#include "ink-lookup.glsl"

#stage vertex
#include "slices.glsl"
#include "strips.glsl"

out vec4 uvs;     // in `relief` and in `sunlit`
out vec4 toSun;   // along the stone, up it and out of it; and the height
out vec4 soft;    // the indirect light, and how much of it ripples
out vec4 haze;    // its light, and the slice of the air
out float tone;
flat out vec3 sunlight, bare, coolPaint, warmPaint;

// The columns of `frame` point along the stone, up it and out of it. `openness` is 0 in a corner.
void drawStone(vec3 point, mat3 frame, vec2 uv, float openness) {
    sunlight = ink(SUNLIGHT);
    bare = ink(STONE);
    coolPaint = ink(COOL_PAINT);
    warmPaint = ink(WARM_PAINT);
    uvs = vec4(uv, sunlitUv(point + 0.1 * frame[2]));
    toSun = vec4(normalize(towardsLight()) * frame, point.y);

    vec3 around = textureLod(indirect, indirectUv(point + 1.6 * frame[2]), 0.0).rgb;
    around *= around;
    float sunward = dot(frame[2].xz, normalize(towardsLight().xz + 1e-4));
    vec3 bounce = sunlight * bare * (0.035 + 0.3 * around.r * around.r + 0.38 * around.r) * (1.0 + 0.8 * sunward);
    vec3 fromSky = ink(SKYLIGHT) * (0.12 + 0.5 * around.g) * (0.8 + 0.4 * frame[2].y - 0.5 * sunward) * (0.5 + ink(WATER));
    soft = vec4((bounce + fromSky + 2.6 * around.b * ink(LAMPLIGHT)) * openness, 1.0 / (1.0 + 0.12 * point.y * point.y));

#ifdef MIRRORED
    // The foot reaches above the water, or ripples would show the sky under it.
    point.y = point.y > 0.0 ? -point.y : 0.3;
#endif
    float range = distance(point, eye()), hidden = min(range * range / (FARTHEST * FARTHEST), 1.0);
    hidden *= 0.25 + 0.75 * hidden;
    haze = vec4(hidden * textureLod(heavens, heavensUv(point - eye()), 0.0).rgb, sliceAt(range));
    tone = 1.0 - hidden;
    gl_Position = seen(point);
}

#stage fragment
#include "beam-lookup.glsl"

in vec4 uvs, toSun, soft, haze;
in float tone;
flat in vec3 sunlight, bare, coolPaint, warmPaint;

// Like a sine with a period of 1, and cheaper.
vec2 wave(vec2 x) {
    x = 2.0 * fract(x) - 1.0;
    return 4.0 * x * (1.0 - abs(x));
}

// The net of light that ripples throw on the stone.
float caustics() {
    vec2 p = vec2(3.0 * uvs.x, 1.75 * toSun.w);
    p += 0.14 * wave(p.yx * vec2(0.8, 0.667) + vec2(0.11, -0.14) * now());
    float gap = dot(wave(p + vec2(0.0, 0.1 * now())), vec2(1.0));
    return 1.0 / (1.0 + 4.0 * gap * gap);
}

void main() {
    vec4 carved = texture(relief, uvs.xy, -0.6);
    vec2 slope = 2.5 * carved.xy - 1.25;
    float paint = 2.0 * carved.a - 1.0, height = toSun.w;
    vec3 albedo = mix(bare, paint < 0.0 ? coolPaint : warmPaint, abs(paint)) * carved.b;
    albedo *= mix(vec3(0.14, 0.19, 0.17), vec3(1.0), smoothstep(0.0, 0.7, height * carved.b));  // damp near the water

    // The light is read from higher up the ray, or the stone would shade itself.
    float sun = sunlitAt(textureLod(sunlit, uvs.zw, 0.0), height + SUNLIT_STEP);
    sun *= max(toSun.z + dot(slope, toSun.xy), 0.0) * clamp(1.0 + 8.0 * toSun.z, 0.0, 1.0);
    float modelling = max(1.0 + dot(slope, vec2(toSun.x, -0.7)), 0.1);
#ifdef MIRRORED
    vec3 light = albedo * (3.3 * sun * sunlight + soft.rgb);
#else
    vec3 light = albedo * (3.3 * sun * sunlight + soft.rgb * modelling * (1.0 + soft.a * (0.7 * caustics() - 0.25)));
#endif
    fragColor = vec4(encoded(tone * light + haze.rgb + sunlight * beamsUpTo(haze.a)), 1.0);
}
