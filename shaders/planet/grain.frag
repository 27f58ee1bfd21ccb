// A tile of fine detail for coasts, hills and clouds. Red is a height, green and blue its slope, and alpha the lights of towns.
#include "hash.glsl"

float heightAt(vec2 place) {
    float billows = abs(textureLod(mist, 3.0 * place, 0.0).y - 0.5);
    return 0.3 + 0.8 * (textureLod(mist, 2.0 * place, 0.0).x - 0.5) + 1.3 * billows + 0.35 * (textureLod(mist, 7.0 * place, 0.0).z - 0.3);
}

void main() {
    const vec2 NUDGE = vec2(0.0012, 0.0);
    vec2 place = gl_FragCoord.xy / u_resolution;
    vec2 slope = vec2(heightAt(place + NUDGE) - heightAt(place - NUDGE), heightAt(place + NUDGE.yx) - heightAt(place - NUDGE.yx));

    vec4 plan = textureLod(mist, 3.0 * place, 0.0);
    float town = smoothstep(0.54, 0.75, plan.w), roads = exp(-90.0 * abs(plan.z - 0.5));
    float speck = pow(random(cellKey(ivec2(1024.0 * place))), 9.0);
    fragColor = vec4(heightAt(place), 0.5 + 1.6 * slope, town * town * (0.35 + speck) + speck * (0.05 + 0.6 * roads) + 0.04 * roads);
}
