// Bakes a tile of paper: the slopes of its surface, its fibres and mottling, and its height.
#include "hash.glsl"

float heightAt(vec2 place) { return texture(mist, 3.0 * place).x + 0.6 * texture(mist, 7.0 * place.yx).y; }

void main() {
    const vec2 NEAR = vec2(1.0 / 512.0, 0.0);
    vec2 place = gl_FragCoord.xy / u_resolution;
    vec2 slope = vec2(heightAt(place + NEAR) - heightAt(place - NEAR), heightAt(place + NEAR.yx) - heightAt(place - NEAR.yx));
    vec4 clouds = texture(mist, place);
    float fibres = (1.0 - smoothstep(0.0, 0.012, abs(clouds.z - 0.5))) * smoothstep(0.55, 0.7, texture(mist, 4.0 * place).w);
    float speckle = random(cellKey(ivec2(gl_FragCoord.xy))) - 0.5;
    fragColor = vec4(0.5 + 1.4 * slope, 0.4 + 0.3 * (clouds.w - 0.5) + 0.4 * fibres + 0.25 * speckle, heightAt(place) - 0.3);
}
