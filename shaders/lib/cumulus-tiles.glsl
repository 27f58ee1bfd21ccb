// Where the atlas of cumulus.glsl keeps each cloud: three low ones in its bottom row, and three towers above them. A point of a cloud
// runs from -1 to 1 across, and its base is at y = 0.

const float TILES_ACROSS = 3.0;
const float TILE_BOTTOM = -0.3, LOW_TOP = 0.95, TOWER_TOP = 1.85;
const float ATLAS_HEIGHT = LOW_TOP + TOWER_TOP - 2.0 * TILE_BOTTOM;
// The box round each cloud in the volume of shapes.
const vec3 SHAPE_CORNER = vec3(-1.05, -0.4, -0.9), SHAPE_SIZE = vec3(2.1, 2.4, 1.8);
// The square of alpha is the opacity that the cloud would have if its optical depth were divided by this.
const float DEPTH_UNIT = 4.0;

// The share of the light from behind that a texel stops.
float cumulusCover(float alpha) {
    float clear = 1.0 - alpha * alpha;
    clear *= clear;
    return 1.0 - clear * clear;
}

float tileTop(bool isTower) { return isTower ? TOWER_TOP : LOW_TOP; }

vec2 atlasPlace(vec2 point, float column, bool isTower) {
    return vec2((column + 0.5 + 0.5 * point.x) / TILES_ACROSS, (point.y - TILE_BOTTOM + (isTower ? LOW_TOP - TILE_BOTTOM : 0.0)) / ATLAS_HEIGHT);
}

// A cloud keeps within this half width, at a share of its tile's height. That saves drawing clear sky.
float widthAt(float share) { return min(0.98, 1.5 - 1.04 * share); }
