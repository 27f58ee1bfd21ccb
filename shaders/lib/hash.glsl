// Random numbers from whole numbers. Integer arithmetic gives the same ones on every GPU, however far out.

uint scramble(uint n) {
    n = (n ^ (n >> 15)) * 0x9c4f25d3u;
    n = (n ^ (n >> 14)) * 0x5e2d8b67u;
    return n ^ (n >> 16);
}

// One number for a cell of a grid.
uint cellKey(ivec2 cell) { return uint(cell.x) * 0x3d6b1f49u + uint(cell.y) * 0xa7c15e8du; }
uint cellKey(ivec3 cell) { return cellKey(cell.xy) + uint(cell.z) * 0x6f39d2b5u; }

// Differs from run to run. Add it to a key.
uint seedKey() { return uint(u_seed * 16777216.0) * 0x8b52c6e1u; }

// From 0 to 1. The vectors split one scramble, so random2 has 16 bits a part and random4 has 8.
float random(uint key) { return float(int(scramble(key + 0x51ed3a07u) >> 8)) / 16777216.0; }
vec2 random2(uint key) { return vec2(ivec2(uvec2(scramble(key + 0x2c97f45bu)) >> uvec2(0, 16) & 0xffffu)) / 65536.0; }
vec4 random4(uint key) { return vec4(ivec4(uvec4(scramble(key + 0xd4036ec9u)) >> uvec4(0, 8, 16, 24) & 0xffu)) / 256.0; }
vec3 random3(uint key) { return vec3(random2(key), random(key)); }
