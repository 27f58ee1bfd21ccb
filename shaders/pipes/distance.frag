// More pipes, far off in the haze. They are the same ones again, turned over and moved back, and they only hide its light.

#stage vertex
#include "stage.glsl"
#include "stroke.glsl"

// Across the stroke from -1 to 1, and how far it is from each end in widths.
out vec3 stroke;
flat out float opacity, sharpness;

void main() {
    setCamera();
    int copy = gl_InstanceID / STROKES;
    Stroke drawn = strokeOf(gl_InstanceID % STROKES);
    // The copies stand in a row of three, and then in another behind that.
    float column = float((copy + 1) % 3 - 1), row = float(copy / 3);
    vec3 flip = vec3(copy % 2 == 0 ? -1.0 : 1.0, copy % 4 < 2 ? -1.0 : 1.0, 1.0) * (1.25 + 0.35 * row);
    vec3 shift = vec3(column * (15.0 + 5.0 * row) * extent().x, 5.0 * sin(2.4 * float(copy)), -15.0 - 16.0 * row + 5.0 * abs(column));
    Projected from = project(flip * drawn.from + shift), to = project(flip * drawn.to + shift);

    float radius = flip.z * drawn.radius * from.scale, blur = max(0.005, 1.2 * pixelSize()), width = radius + blur;
    float reach = distance(from.point, to.point);
    vec2 corner = quadCorner(), heading = (to.point - from.point) / max(reach, 1e-5);
    float along = max(corner.x, 0.0) * reach + corner.x * width;
    stroke = vec3(corner.y, along / width, (along - reach) / width);
    sharpness = 0.5 * width / blur;
    opacity = min(radius / blur, 1.0) * (0.56 - 0.22 * row) * smoothstep(3.0, 8.0, lens.power / from.scale);
    gl_Position = drawn.radius > 0.0 && opacity > 0.0 ? clipPosition(from.point + along * heading + corner.y * width * vec2(-heading.y, heading.x)) : NOWHERE;
}

#stage fragment
in vec3 stroke;
flat in float opacity, sharpness;

void main() {
    // Strokes fade into each other at their ends, so that a joint is no darker.
    vec2 ends = smoothstep(-1.0, 1.0, stroke.yz);
    float cover = smoothstep(0.0, 1.0, (1.0 - abs(stroke.x)) * sharpness) * (ends.x - ends.y);
    fragColor = vec4(0.0, 0.0, 0.0, 1.0 - pow(1.0 - opacity, cover));
}
