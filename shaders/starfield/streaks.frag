// A streak that thins and dims from its head to its tail.
#include "line-shape.glsl"
#include "overlay.glsl"

void main() {
    float along = clamp((linePlace.y + 1.0) / (linePlace.y - linePlace.z + 1.0), 0.0, 1.0);
    vec2 away = vec2(linePlace.x, max(linePlace.z, 0.0));
    float body = max(1.0 - dot(away, away), 0.0), fade = along * along * along;
    float white = fade * fade * fade * max(lineLight.r, max(lineLight.g, lineLight.b));
    fragColor = overlay(body * body * (fade * lineLight + 0.5 * body * white));
}
