// Stretches the air over the screen. The first quad is the sky, and the second the water, whose ripples bend what it shows.
#include "sight.glsl"

#stage vertex
void main() {
    aim();
    vec2 corner = quadCorner();
    bool isAtHorizon = (corner.y > 0.0) == (gl_InstanceID == 1);
    drawSight(vec2(corner.x, isAtHorizon ? clamp(clipPosition(lensShift).y, -1.0, 1.0) : corner.y));
}

#stage fragment
#include "finish.glsl"

void main() {
    vec2 uv = gl_FragCoord.xy / u_resolution;
    float slope = 0.0;
    if (ray.y < 0.0) {
        float away = waterRange(), fineness = 1.0;
        vec2 spot = (eye.xz + away * ray.xz) * vec2(0.16, 0.36);
        // Ripples flatten as they get too fine for the screen.
        float footprint = 16.0 * pixelSize() * away / -point.y;
        for (int layer = 0; layer < RIPPLES; layer++) {
            float wave = textureLod(billows, fineness * spot + vec2(0.004, 0.011 - 0.027 * float(layer & 1)) * now(), 0.0).a - 0.5;
            slope += wave * max(1.0 - footprint * fineness, 0.0) / sqrt(fineness);
            fineness *= 2.7;
        }
        uv += slope * point.y * vec2(0.012, 0.11) * u_zoom_scale / extent();
    }
    fragColor = vec4(textureLod(air, uv, 0.0).rgb * (1.0 + 0.55 * slope) + dither(), 1.0);
}
