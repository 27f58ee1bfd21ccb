// One round of a bitonic sort, which puts the beads in order from back to front so that their soft edges can be blended.

vec4 entry(int index) { return texelFetch(places, ivec2(index % COLUMNS, index / COLUMNS), 0); }

// The gems come after all the beads.
float rank(vec4 bead) { return (bead.w < 0.0 ? 100.0 : 0.0) - bead.y; }

void main() {
    int stage = 1, turn = u_iteration;
    for (; turn >= stage; stage++) turn -= stage;
    int index = int(gl_FragCoord.y) * COLUMNS + int(gl_FragCoord.x), partner = index ^ (1 << (stage - 1 - turn));
    vec4 own = entry(index), other = entry(partner);
    bool wantsLess = (index < partner) == ((index >> stage & 1) == 0);
    fragColor = (wantsLess ? rank(other) < rank(own) : rank(other) > rank(own)) ? other : own;
}
