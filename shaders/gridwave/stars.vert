// Stars that twinkle and drift, and fade into the glow of the horizon. The brightest come first.
#include "dusk.glsl"
#include "hash.glsl"
#include "sprite.glsl"

void main() {
    setScene();
    uint key = uint(gl_InstanceID) + seedKey();
    vec3 dice = random3(key);
    vec2 towards = vec2(tan(2.6 * fract(dice.x + 0.0006 * now()) - 1.3), 0.1 + 1.5 * dice.y * dice.y);
    float rank = float(gl_InstanceID) + 30.0, twinkle = 0.5 + abs(fract(0.2 * now() + dice.z) - 0.5);
    float clear = smoothstep(0.1, 0.35 - 0.15 * eclipse, towards.y) * smoothstep(0.3, 0.45, distance(towards, sun_place) / sun_size);
    vec4 place = inSky(towards);
    vec2 centre = place.xy / max(place.w, 0.01) * extent() / u_zoom_scale;
    drawSprite(centre, 0.0012 + 0.012 / sqrt(rank), 0.0, mix(coolColour, vec3(1.0), 0.6) * twinkle * clear * 14.0 * pow(rank, -0.3));
}
