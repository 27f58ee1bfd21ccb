// The water, with shafts of light from the sonar and the glow of the wreck.

#stage vertex
#include "screen.glsl"

out vec2 fromSonar;

void main() {
    coverScreen();
    Projected sonar = project(vec3(0.0, SONAR_HEIGHT, 0.0));
    fromSonar = (quadCorner() * extent() / u_zoom_scale - sonar.point) / sonar.scale;
}

#stage fragment
#include "falloff.glsl"
#include "view.glsl"

in vec3 surveyPlace;
in vec2 fromSonar;
flat in vec3 echo, deep, hot;

void main() {
    vec2 way = normalize(fromSonar + 1e-6), blurred = textureLod(glow, surveyPlace.xy / surveyPlace.z, 0.0).xy;
    float shafts = smoothstep(0.38, 0.75, textureLod(mist, 0.4 * way + vec2(0.004, 0.003) * now(), 0.0).x) * (0.6 - 0.4 * way.y);
    vec3 light = mix(deep, echo, 0.2) * 0.06 * bell(0.11 * fromSonar) + mix(deep, echo, 0.6) * (0.03 + 0.5 * shafts) * bell(0.17 * fromSonar);
    light += (echo + 0.25) * (0.3 * bell(0.6 * fromSonar) + 1.5 * bell(2.5 * fromSonar));
    fragColor = vec4(light + 0.25 * blurred.x * mix(hot, echo, 0.25) + 0.15 * blurred.y * echo, 1.0);
}
