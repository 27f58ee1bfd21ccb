// The river and the roads on its banks, as a strip of quads. Ripples draw the reflection out into streaks.
#include "air.glsl"

#stage vertex
flat out vec3 origin;
out vec3 sight;

const float PIECE = 1.25;

void main() {
    setScene();
    vec2 corner = quadCorner();
    float z = PIECE * (floor(eye.z / PIECE) + float(gl_InstanceID) + 0.5 + 0.5 * corner.y);
    vec3 point = vec3(riverMiddle(z) + corner.x * (BANK_ROAD + 0.25), 0.0, z);
    origin = eye;
    sight = point - eye;
    gl_Position = throughCamera(point);
}

#stage fragment
#include "flight.glsl"
#include "moon.glsl"

flat in vec3 origin;
in vec3 sight;

vec3 waterLight(vec2 place, float range) {
    float near = 1.0 / (1.0 + 14.0 * pixel * range * range / origin.y), slope = -sight.y / range;
    vec2 swell = textureLod(mist, place * vec2(0.2, 0.8) + vec2(0.003, 0.016) * now(), 0.0).xy - 0.5;
    vec2 chop = textureLod(mist, place * vec2(0.7, 3.1) - vec2(0.011, 0.03) * now(), 0.0).zw - 0.5;
    vec2 tilt = near * (0.6 * swell + chop);
    vec4 mirrored = textureLod(reflection, gl_FragCoord.xy / u_resolution +
            tilt * vec2(0.06, 0.16) * u_zoom_scale / extent(), 0.0);
    vec2 toMoon = offsetFromMoon(vec3(sight.x / range, slope, sight.z / range));
    float glitter = bell((toMoon + tilt * vec2(0.3, 2.4)) / vec2(0.05, 0.2));
    vec3 sky = cool * 0.05 * bell(1.3 * slope + 2.5 * tilt.y) + (0.3 * cool + 0.3) * glitter * glitter;
    return (4.5 * mirrored.rgb * mirrored.rgb * mirrored.rgb + (1.0 - 0.9 * mirrored.a) * sky) *
            (0.35 + 0.65 * bell(1.2 * slope)) * max(1.0 + 4.5 * tilt.y, 0.1);
}

// `inland` is measured from the middle of the road.
vec3 roadLight(float inland, float z, vec2 blur) {
    float fromLamp = (fract(z / LAMP_SPACING + 0.5) - 0.5) * LAMP_SPACING * max(1.0 - 2.0 * blur.y, 0.4);
    float lamplight = 0.02 + bell(vec2(inland + 0.2, fromLamp) / 0.13) + 0.16 * bell((inland + 0.05) / 0.3);
    float markings = stripe(inland, 0.005, blur.x) + 0.7 * stripe(abs(inland) - 0.125, 0.004, blur.x);
    return 0.002 * cool + warm * lamplight * (0.5 - 0.28 * stripe(inland, 0.125, blur.x) + 0.8 * markings);
}

void main() {
    vec2 place = origin.xz + sight.xz;
    float range = length(sight.xz), inland = abs(place.x - riverMiddle(place.y)) - BANK_ROAD;
    vec2 blur = vec2(fwidth(inland), fwidth(place.y)) + 1e-5;
    float land = clamp((inland + BANK_ROAD - RIVER_HALF_WIDTH) / blur.x + 0.5, 0.0, 1.0);
    vec3 light = mix(waterLight(place, range), roadLight(inland, place.y, blur), land);
    light = mix(hazeLight(sight.y / range), light, clearness(range));
    fragColor = layer(light, (1.0 - smoothstep(0.15, 0.24, inland)) * (1.0 - smoothstep(36.0, 48.0, sight.z)));
}
