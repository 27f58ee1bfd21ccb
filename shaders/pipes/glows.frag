// The glow in the air round each tip.

#stage vertex
#include "piece.glsl"
#include "stage.glsl"

out vec2 corner;
flat out vec3 light;

const int SAMPLES = 20;
// Beyond this share of its radius, the glow is too faint to show.
const float SEEN = 0.88;

// Falls to 0 as another pipe comes between a tip and the eye.
float visibility(vec3 tip) {
    vec3 ray = normalize(lens.eye - tip);
    float clear = 1.0;
    for (int index = 0; index < SAMPLES; index++) {
        ivec3 cell = ivec3(floor(tip + ray * (0.4 + 0.25 * float(index)) + 0.5 * vec3(GRID)));
        if (cell != clamp(cell, ivec3(0), GRID - 1)) break;
        if (!isShown(cellState(cell))) continue;
        Piece piece = pieceIn(cellNumber(cell));
        for (float share = 0.0; share <= 1.0; share += 0.25) {
            vec3 offset = pathInWorld(piece, mix(piece.from, piece.to, share)) - tip;
            float ahead = dot(offset, ray), miss = length(offset - ahead * ray);
            clear = min(clear, smoothstep(-0.08, 0.12, miss - piece.radius) + 1.0 - smoothstep(0.4, 1.0, ahead));
        }
    }
    return clear;
}

void main() {
    setCamera();
    vec4 tip = texelFetch(tips, ivec2(gl_InstanceID, 0), 0);
    Projected seen = project(tip.xyz);
    corner = SEEN * quadCorner();
    light = tip.w * (0.12 + 0.88 * visibility(tip.xyz)) * sqrt(texelFetch(inks, ivec2(0, 0), 0).rgb + 0.04);
    gl_Position = tip.w > 0.0 && depthOf(tip.xyz) > 1.5 ? clipPosition(seen.point + 0.7 * seen.scale * corner) : NOWHERE;
}

#stage fragment
in vec2 corner;
flat in vec3 light;

void main() {
    float away = dot(corner, corner), inside = max(1.0 - away, 0.0);
    vec3 colour = light * 0.55 * inside * inside / (1.0 + 18.0 * away);
    fragColor = vec4(2.0 * colour * colour, 0.0);
}
