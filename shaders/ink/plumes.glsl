// A drop of ink falls as a plume: a stem, and a head that rolls up into a vortex ring. The ring widens, slows and breaks into
// smaller plumes, and so do theirs. Each drop is a tree of them, stored a generation after another.
#include "view.glsl"

const int DROPS = 3, PLUMES_A_DROP = 66;
const ivec4 BRANCHES = ivec4(1, 5, 3, 3);  // the plumes that one of the generation before breaks into
const ivec4 FIRST_PLUME = ivec4(0, 1, 6, 21);

// A plume is one sheet of ink. The meshes are all of one size, so a large plume takes several of these tiles.
// The drops take turns, so that a lower level of detail can leave out the last generation.
const int TILES_A_ROW = 18;
const ivec4 FIRST_TILE = ivec4(0, 24, 64, 124);
const ivec4 TILES_ROUND = ivec4(3, 2, 2, 1), TILES_ALONG = ivec4(8, 4, 2, 2);
// In `points`, a tile has a border of one texel, from which its edges get their normals.
const ivec2 TILE_CELLS = ivec2(CELLS_ROUND, CELLS_ALONG), TILE_TEXELS = TILE_CELLS + 3;
const float STEM = 0.42;  // the share of a sheet's length

int generationOf(int index, ivec4 firsts) { return int(dot(vec4(greaterThanEqual(ivec4(index), firsts)), vec4(1.0))) - 1; }

// A vertex of a tile. `place` is the turns round its plume, and the share of the way from the root to the middle of the spiral.
struct SheetVertex {
    int plume, generation;
    vec2 place;
};

SheetVertex sheetVertex(int tile, ivec2 vertex) {
    int generation = generationOf(tile / DROPS, FIRST_TILE), index = tile / DROPS - FIRST_TILE[generation];
    ivec2 tiles = ivec2(TILES_ROUND[generation], TILES_ALONG[generation]);
    vec2 place = (vec2(index % tiles.x, index / tiles.x % tiles.y) + vec2(vertex) / vec2(TILE_CELLS)) / vec2(tiles);
    return SheetVertex(tile % DROPS * PLUMES_A_DROP + FIRST_PLUME[generation] + index / (tiles.x * tiles.y), generation, place);
}

struct Plume {
    vec3 head;
    float radius;   // of its ring
    vec3 heading;
    float age;      // 0 when it forms, and 1 when it starts to break up
    vec3 root;      // where its stem leaves the ring before
    float strain;   // how far the eddies have worked on its drop
    vec3 arc;       // from the root to one end of its share of that ring
    float chance;
    vec3 bend;      // from the root to that ring's middle
    float density;
    vec3 carried;   // how far the eddies have moved its head
    float ink;      // 0 for the first ink, and 1 for the second
};

// Each wave shears the water across its own direction, which folds the sheets and keeps their volume.
// The same waves act several times over, as a current would, so the folds are long and smooth.
vec3 eddied(vec3 point, float strain) {
    vec3 phase = now() * vec3(0.05, -0.04, 0.06) + u_seed * vec3(40.0, 70.0, 110.0);
    for (int pass = 0; pass < 3; pass++) {
        point.x += 0.62 * strain * sin(5.6 * point.y + 1.9 * point.z + phase.x);
        point.y += strain * sin(3.7 * point.z + 4.3 * point.x + phase.y);
        point.z += strain * sin(4.3 * point.x - 2.9 * point.y + phase.z);
        point += 0.24 * strain * sin(10.0 * point.zxy + 7.0 * point.yzx - 2.0 * phase.yzx);
    }
    return point;
}
