// The lamp behind the cell, tinted by pieces that are too far back to have a shape.

#stage vertex
out vec3 backlight;

void main() {
    vec2 corner = quadCorner();
    vec3 colour = texelFetch(colours, ivec2(corner.x + corner.y < -1.0 ? 1 : 0, 0), 0).rgb;
    backlight = sqrt(colour) * (0.06 - 0.022 * (corner.x + corner.y));
    gl_Position = vec4(corner, 0.0, 1.0);
}

#stage fragment
in vec3 backlight;

void main() { fragColor = vec4(backlight, 1.0); }
