// The survey's points flare as the beam passes, and then fade.

#stage vertex
#include "screen.glsl"

// The eye, and the depth of its focus.
flat out vec4 eye;

void main() {
    coverScreen();
    eye = vec4(lens.eye, lens.focus);
}

#stage fragment
#include "sweep.glsl"

in vec3 surveyPlace, sight;
flat in vec3 echo, deep, hot;
flat in vec4 eye;

void main() {
    float inverse = 1.0 / surveyPlace.z;
    vec4 sums = textureLod(survey, surveyPlace.xy * inverse, 0.0);
    float beyond = sums.w / (sums.x + sums.y + 1e-5);
    vec3 point = eye.xyz + sight * inverse * (eye.w + beyond);
    float age = fract(sweep() - bearingOf(vec2(point.x, -point.z))), left = 1.0 - age;
    // Bending the age keeps its ends, so the glow is always gone when the beam comes round.
    float afterglow = (1.0 - age / (age + persistence * left)) * min(150.0 * age, 1.0);
    float fromBeam = min(age, 3.0 * left), flare = 1.0 / (1.0 + 16000.0 * fromBeam * fromBeam);
    float clear = clamp(0.8 - 0.07 * beyond, 0.2, 1.2);
    vec3 timber = mix(0.5 * echo + 0.3 * deep, hot, smoothstep(0.15, 0.8, 0.22 * point.y + 0.75 * afterglow + 0.5 * clear - 0.45));
    vec3 light = sums.x * clear * timber * (0.8 + 3.4 * afterglow * afterglow) + sums.y * mix(deep, echo, 0.2 + 0.6 * afterglow) * (0.22 + afterglow * afterglow);
    light += (sums.x + sums.y) * (echo + 0.2) * 6.0 * flare;
    fragColor = vec4(light + textureLod(water, gl_FragCoord.xy / u_resolution, 0.0).rgb * (1.0 - 0.75 * sums.z * min(clear, 1.0)), 1.0);
}
