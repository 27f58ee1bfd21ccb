// The water carries three inks, one a channel, and the jets add more.
#include "tank.glsl"

#stage vertex
// Reads what is the same for every texel of the dye.
flat out vec4 jets[JETS];
flat out vec3 clock;

void main() {
    Clock water = waterClock();
    clock = vec3(water.time, water.step, water.fading);
    for (int i = 0; i < JETS; i++) jets[i] = jet(i, water.time);
    gl_Position = vec4(quadCorner(), 0.0, 1.0);
}

#stage fragment
#include "grid.glsl"

const float FADING = 0.085;  // a second

flat in vec4 jets[JETS];
flat in vec3 clock;  // a Clock's three parts

// Blending four texels blurs by a known amount along each axis. Taking that back keeps the threads fine.
vec3 sharpDye(vec2 place) {
    vec2 texel = 1.0 / u_resolution, part = fract(place * u_resolution - 0.5), blur = 0.47 * part * (1.0 - part);
    vec3 middle = texture(dye, place).rgb;
    vec3 left = texture(dye, place - vec2(texel.x, 0.0)).rgb, right = texture(dye, place + vec2(texel.x, 0.0)).rgb;
    vec3 below = texture(dye, place - vec2(0.0, texel.y)).rgb, above = texture(dye, place + vec2(0.0, texel.y)).rgb;
    vec3 sharp = middle + blur.x * (2.0 * middle - left - right) + blur.y * (2.0 * middle - below - above);
    return clamp(sharp, 0.0, 6.0);
}

void main() {
    vec2 point = viewPoint(gl_FragCoord.xy), place = gl_FragCoord.xy / u_resolution;
    vec2 source = place - clock.y * screenShare(texture(flow, place).xy);
    vec3 inks = sharpDye(source) * (1.0 - FADING / linger * clock.z);

    // A jet pours its ink in a few thin, wavering strands, which the eddies draw out into veils.
    for (int i = 0; i < JETS; i++) {
        vec2 offset = point - jets[i].xy;
        float across = dot(offset, vec2(-jets[i].w, jets[i].z));
        float strand = abs(2.0 * fract(17.0 * across + 0.23 * clock.x) - 1.0);
        strand *= strand * strand;
        inks[i] += clock.y * 28.0 * pour * dot(jets[i].zw, jets[i].zw) * blot(offset, 0.085) * (0.03 + strand * strand);
    }
    fragColor = nearestHalf(vec4(inks, 0.0));
}
