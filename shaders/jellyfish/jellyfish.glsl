// One jellyfish, as swarm.frag left it, and the shape that its parts share. For vertex shaders.
// Its own lengths are in radii of its bell, with y along the way that it swims and z towards the eye.
#include "constants.glsl"
#include "hash.glsl"
#include "rotate.glsl"
#include "swarm.glsl"
#include "view.glsl"

struct Jellyfish {
    // In the units of view.glsl.
    vec2 centre;
    float size, blur;
    // In radians: clockwise from straight up, towards the eye, and about its own axis.
    float heading, pitch, spin;
    // From 0 to 1 through each stroke.
    float pulse;
    vec3 bodyColour;
    // Radians by which its trail bends in each radius.
    float turning;
    vec3 rimColour;
    float opacity;
    int index;
};

Jellyfish jelly;

// Sets `jelly` to the owner of this instance, and returns which of its pieces this is.
int choosePiece(int nearPieces, int farPieces) {
    int past = gl_InstanceID - NEAR * nearPieces;
    int index = past < 0 ? gl_InstanceID / nearPieces : NEAR + past / farPieces;
    vec4 place = texelFetch(swarm, ivec2(index, PLACE_ROW), 0), pose = texelFetch(swarm, ivec2(index, POSE_ROW), 0);
    vec4 body = texelFetch(swarm, ivec2(index, BODY_ROW), 0), rim = texelFetch(swarm, ivec2(index, RIM_ROW), 0);
    if (index >= count) place.xyz = vec3(1000.0, 1000.0, 0.1);  // off the screen
    jelly = Jellyfish(place.xy, place.z, place.w, pose.x, pose.y, pose.z, pose.w, body.rgb, body.a, rim.rgb, rim.a, index);
    return past < 0 ? gl_InstanceID % nearPieces : past % farPieces;
}

// A piece's corner in a grid of pieces, from (0, 0) to (1, 1).
vec2 gridPlace(int piece, ivec2 grid) { return (vec2(piece % grid.x, piece / grid.x) + 0.5 + 0.5 * quadCorner()) / vec2(grid); }

// The bell closes quickly and opens slowly.
float squeeze(float pulse) {
    float phase = fract(pulse);
    return smoothstep(0.0, 0.3, phase) - smoothstep(0.28, 1.0, phase);
}

// How far each stroke has pushed it ahead of its steady course.
float surge(float pulse) { return 0.26 * squeeze(pulse - 0.14) - 0.13; }

// The bell's radius and height, from 0 at the top to 1 at the rim. A stroke reaches the rim last.
vec2 bellProfile(float down, float pulse) {
    float closed = squeeze(pulse - 0.2 * down * down), angle = 1.72 * down;
    float radius = sin(angle) * (1.04 - closed * (0.07 + 0.25 * down * down));
    return vec2(radius, 0.68 - (1.0 - cos(angle)) * (0.68 + 0.17 * closed));
}

// The rim never lies quite flat.
float rimLift(float angle) { return 0.035 * sin(3.0 * angle + 0.6 * now() + float(jelly.index)); }

// A point at this radius and height, `angle` round the axis, as the eye sees it before the heading is applied.
vec3 revolve(vec2 profile, float angle) {
    vec3 point = vec3(profile.x * cos(angle + jelly.spin), profile.y, profile.x * sin(angle + jelly.spin));
    point.yz = rotate(jelly.pitch) * point.yz;
    return point;
}

// Where such a point is in the view. What trails `behind` the bell follows the bend of its course, and the current.
vec2 inView(vec2 point, float behind) {
    point.x += 0.3 * behind / (behind + 3.0) * sin(0.9 * behind - 0.42 * now() + 2.4 * float(jelly.index));
    point.y += surge(jelly.pulse - 0.12 * behind) / (1.0 + 0.3 * behind) - behind;
    return jelly.centre + jelly.size * (rotate(0.5 * jelly.turning * behind - jelly.heading) * point);
}

// The jellyfish's own light, which runs from the top of the bell down the tentacles once in each stroke.
float flare(float along) {
    float wave = 0.5 + 0.5 * cos(TAU * (jelly.pulse - 0.15 - 0.2 * along));
    return glow * wave * wave * wave;
}
