// Stretches the picture over the screen, in the palette's tint.
#include "atmosphere-tint.glsl"

#stage vertex
flat out AirTint tint;

void main() {
    tint = airTint();
    gl_Position = vec4(quadCorner(), 0.0, 1.0);
}

#stage fragment
flat in AirTint tint;

// Light under this is darkened, for the contrast that a camera gives.
const float TOE = 0.022;

void main() {
    vec2 uv = gl_FragCoord.xy / u_resolution;
    vec4 middle = textureLod(picture, uv, 0.0);
    vec3 colour = middle.rgb;
#if LEVEL == 1
    // With no multisampling, outlines are blurred along their length. Alpha is 1 over the range.
    vec2 edge = vec2(dFdy(middle.a), -dFdx(middle.a));
    edge /= (length(edge) + 0.03 * middle.a + 1e-5) * vec2(textureSize(picture, 0));
    colour = 0.4 * colour + 0.3 * (textureLod(picture, uv + edge, 0.0).rgb + textureLod(picture, uv - edge, 0.0).rgb);
#endif
    fragColor = vec4(airTinted(colour * (colour + 0.35 * TOE) / (colour + TOE), tint), 1.0);
}
