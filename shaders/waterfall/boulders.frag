#include "gorge.glsl"
#include "rock.glsl"

in vec2 local, place;
flat in float dryness;

void main() {
    float inside = 0.72 + 0.3 * fbm(9.0 * place, 4) - length(local);
    float cover = clamp(inside / (fwidth(inside) + 1e-4), 0.0, 1.0);
    float light = dryness * rockLight(1.6 * place + 5.0, 1.3 * local) * moonlight(place);
    light *= smoothstep(-0.1, 0.8, local.y);
    fragColor = vec4(sqrt(light * vec2(0.8, 0.3) + vec2(0.012 * moonlight(place), 0.0)), 1.0, 1.0) * cover;
}
