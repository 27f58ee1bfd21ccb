// The shadow of each piece, and the coloured light that its glass gathers inside the shadow.

#stage vertex
#include "chart.glsl"

// In the piece's own axes.
out vec2 place, onPaper;
out float blur;
out vec3 colour, shade;
flat out vec2 halfSize, reach;

void main() {
    lens = cameraLens(APERTURE);
    Piece piece = pieceNumber(gl_InstanceID);
    halfSize = piece.size.xy;
    reach = -toLight().xy / toLight().z * piece.size.z * piece.axes;
    place = 0.5 * reach + quadCorner() * (halfSize + 0.5 * abs(reach) + (piece.isBrass ? 0.05 : 0.13));
    vec2 point = piece.centre + piece.axes * place;
    float daylight = daylightAt(piece.centre + 0.5 * (point - piece.centre));
    onPaper = point + paperShift();
    blur = 1.3 * blurOf(vec3(point, 0.0));
    colour = piece.isBrass ? vec3(0.0) : piece.colour * lightsColour(2) * daylight;
    shade = shadeAt(daylight);
    gl_Position = throughLens(inWorld(vec3(point, 0.0)));
}

#stage fragment
#include "covering.glsl"
#include "desk.glsl"

in vec2 place, onPaper;
in float blur;
in vec3 colour, shade;
flat in vec2 halfSize, reach;

void main() {
    // The heights, as shares of the piece's, between which a ray towards the light is inside it.
    vec2 inverse = 1.0 / (reach + 1e-5), middle = place * inverse, spread = halfSize * abs(inverse);
    float enters = max(middle.x - spread.x, middle.y - spread.y), leaves = min(middle.x + spread.x, middle.y + spread.y);
    float height = clamp(enters, 0.0, 1.0), soft = (blur + 0.1 * height * length(reach)) / (length(reach) + 1e-3);
    float through = min(leaves, 1.0) - max(enters, 0.0), cover = smoothstep(-soft, soft, through);

    // Ripples from the mould fold the light into bright threads.
    vec2 along = vec2(1.7 * (place.y - height * reach.y) + 2.0 * (place.x - height * reach.x), height);
    float ripple = textureLod(ripples, vec2(0.05, 0.06) * along + 0.013 * reach, 0.0).r;
    vec2 folds = abs(fract(vec2(1.1, 1.9) * height + vec2(2.4, -3.5) * ripple) - 0.5) / (0.06 + blur);
    float threads = dot(vec2(1.0, 0.5), 1.0 / (1.0 + folds * folds)) * 0.07 / (0.06 + blur);
    float gathered = smoothstep(0.0, 0.35, through) * (0.16 + 2.6 * threads * threads * (1.2 - height));
    vec3 light = (colour + 0.03 * colour.gbr + 0.03 * colour.brg) * gathered + 0.03 * colour + shade * (0.1 + 0.45 * height);
    fragColor = covering(light * (1.0 - 0.5 * ruling(onPaper, 0.02, vec2(blur))), cover);
}
