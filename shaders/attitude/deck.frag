// Bakes the cloud tops with their light: the height, then the shares of a low sun, a high sun and the sky that reach them.
#include "cockpit.glsl"
#include "rolled.glsl"

float heightAt(vec2 place) { return textureLod(heights, place / CLOUD_TILE, 0.0).x; }

// Light that is scattered many times gets further in, so the falloff has a long tail.
float lightFrom(vec2 place, float height, vec3 light, int steps) {
    float depth = 0.0, reach = 0.02;
    for (int index = 0; index < keepRolled(steps, heights); index++) {
        depth += reach * smoothstep(-0.04, 0.06, heightAt(place + reach * light.xz) - height - reach * light.y);
        reach *= 1.7;
    }
    return 1.0 / (1.0 + 4.0 * depth + 3.0 * depth * depth);
}

void main() {
    vec2 place = CLOUD_TILE * gl_FragCoord.xy / u_resolution;
    float height = heightAt(place), around = 0.0;
    for (int index = 0; index < keepRolled(6, heights); index++) {
        float turn = 2.4 * float(index);
        around += heightAt(place + (0.04 + 0.04 * float(index)) * vec2(cos(turn), sin(turn))) / 6.0;
    }
    float open = clamp(0.2 + 0.6 * height + 2.6 * (height - around), 0.0, 1.0);
    fragColor = vec4(height, lightFrom(place, height, vec3(0.0, 0.13, 1.0), 10), lightFrom(place, height, vec3(0.5, 0.3, 0.8), 8), open);
}
