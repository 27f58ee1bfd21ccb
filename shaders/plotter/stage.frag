// What is the same for the whole frame, in the texels that studio.glsl names.
#include "hue.glsl"
#include "studio.glsl"
#include "wander.glsl"

const vec2 PARKED = vec2(0.55, 0.53), BETWEEN_SHEETS = vec2(-1.0, 0.0);
const vec3 WHOLE_SHEET = vec3(1.95, 58.0, -8.0), BOTH_SHEETS = vec3(2.5, 42.0, -40.0);  // as the variable `view`
const float LIFT = 0.014;

vec4 pointAt(int stroke, float along) {
    float place = along * float(POINTS);
    int before = min(int(place), POINTS - 1);
    return mix(texelFetch(strokes, ivec2(before, stroke), 0), texelFetch(strokes, ivec2(before + 1, stroke), 0), place - float(before));
}

vec4 penTip(Plot plot) {
    int stroke = min(int(plot.strokes), STROKES - 1);
    vec4 here = pointAt(stroke, drawnShare(plot, stroke)), next = pointAt(min(stroke + 1, STROKES - 1), float(stroke == STROKES - 1));
    float travelled = smoothstep(1.0 - LIFTED, 1.0, plot.strokes - float(stroke));
    float hop = 4.0 * travelled * (1.0 - travelled) * min(200.0 * distance(here.xy, next.xy), 1.0);
    return vec4(mix(here.xy, next.xy, travelled), LIFT * max(hop, 1.0 - clamp(here.z, 0.0, 1.0)), mix(here.w, next.w, travelled));
}

// The middle of the strokes about now, which moves slowly enough for a camera.
vec2 workPlace(Plot plot) {
    const int REACH = 10;
    vec3 sum = vec3(0.0);
    for (int i = -REACH; i <= REACH; i++) {
        int stroke = int(plot.strokes) + i;
        float weight = 1.0 - smoothstep(0.0, float(REACH), abs(float(stroke) - plot.strokes));
        for (int part = 1; part < 6; part += 2) sum += weight * vec3(texelFetch(strokes, ivec2(POINTS * part / 6, clamp(stroke, 0, STROKES - 1)), 0).xy, 1.0);
    }
    return sum.xy / sum.z;
}

// Opaque and bright on dark paper, and deep on pale. `which` is 0 for the warm ink and 1 for the cool one.
vec3 inkOf(int number, float which) {
    vec3 colour = themed(hue(mix(0.7, 0.27, which) + 0.12 * (random(seedKey() + 77u + uint(number + 1)) - 0.5)), accentsHue(1.0 - which));
    vec3 deep = pow(colour, vec3(4.0));
    return mix(1.4 * colour * colour, deep * 0.035 / (0.06 + saver_luminance(deep)), paleness());
}

void main() {
    Plot plot = plotNow();
    // The pen parks once a print is finished, and the camera draws back to show it.
    float parked = max(smoothstep(0.0, 2.5, plot.after), 1.0 - smoothstep(-DRAWING - STARTING, -DRAWING, plot.after));
    float working = 1.0 - smoothstep(-14.0, 0.0, plot.after);
    // Until the new sheet has something on it, the last print stays in view.
    float lookingBack = max(plot.fed, 1.0 - smoothstep(22.0, 46.0, plot.strokes));
    vec2 target = mix(working * mix(aside, workPlace(plot), follow), BETWEEN_SHEETS, lookingBack);

    vec3 angles = mix(mix(WHOLE_SHEET, view, working), BOTH_SHEETS, lookingBack);
    vec3 subject = inWorld(vec3(target + 0.03 * vec2(wander(0.07), wander(0.053)), 0.0));
    // An upright screen sees the sheet from a corner.
    float azimuth = radians(angles.z) + (u_screen.y > u_screen.x ? 0.9 : 0.0);
    vec3 away = orbit(azimuth, radians(angles.y), 1.0);

    int texel = int(gl_FragCoord.x);
    if (texel == TIP) fragColor = mix(penTip(plot), vec4(PARKED, 3.0 * LIFT, 0.0), parked);
    else if (texel == EYE) fragColor = vec4(subject + angles.x * away, angles.x);
    else if (texel == FORWARD) fragColor = vec4(-away, 0.0);
    else if (texel == RIGHT) fragColor = vec4(cos(azimuth), 0.0, -sin(azimuth), 0.0);
    else if (texel == LAMP) fragColor = vec4(turn(lamp_angle), mix(0.3 * target, target, lookingBack) + vec2(0.3 * wander(0.019), 0.15 * wander(0.027)));
    else fragColor = vec4(inkOf(plot.number - (texel - INKS) / 2, float((texel - INKS) % 2)), 0.0);
}
