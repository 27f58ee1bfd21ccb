// The shadows on the sand, seen from above: red hides the sun, and green the sky. Each is a soft ellipse.

#stage vertex
#include "seabed.glsl"
#include "shoal.glsl"

const int MOST_FISH = 200;

out vec2 fromFoot, fromShadow;
flat out vec2 strength;
flat out float softness;

void main() {
    vec2 lean = -sun.xz / sun.y, place;
    if (gl_InstanceID < MOST_FISH) {
        vec3 middle = fishPlace(gl_InstanceID, now());
        vec2 ahead = normalize(fishHeading(gl_InstanceID).xz);
        fromFoot = fromShadow = 1.5 * quadCorner();
        place = middle.xz + middle.y * lean + mat2(ahead, 0.4 * vec2(-ahead.y, ahead.x)) * fromShadow * 0.45 * fish_length;
        strength = vec2(gl_InstanceID < fish ? 0.7 : 0.0, 0.0);
        softness = 0.5;
    } else if (gl_InstanceID < MOST_FISH + TUFTS) {
        fromFoot = 2.0 * quadCorner();
        fromShadow = fromFoot - lean;
        place = tuftAt(gl_InstanceID - MOST_FISH).xy + 0.16 * fromFoot;
        strength = vec2(0.8);
        softness = 0.5;
    } else {
        vec3 stone = stoneAt(gl_InstanceID - MOST_FISH - TUFTS);
        fromFoot = 2.0 * quadCorner();
        fromShadow = fromFoot - 0.6 * lean;
        place = stone.xy + stone.z * fromFoot;
        strength = vec2(1.0);
        softness = 0.1 + 0.008 / stone.z;
    }
    gl_Position = vec4(place / SHADED, 0.0, 1.0);
}

#stage fragment
in vec2 fromFoot, fromShadow;
flat in vec2 strength;
flat in float softness;

void main() {
    float sunHidden = smoothstep(softness, -softness, length(fromShadow) - 1.0), skyHidden = smoothstep(2.0, 0.5, length(fromFoot));
    fragColor = vec4(strength * vec2(sunHidden, skyHidden * skyHidden), 0.0, 0.0);
}
