// The street runs along -z, its surface is at y = 0, and a glyph is one unit tall with its gap.

// From the middle of the road to the kerbs and to the walls.
const float KERB = 19.0, WALL = 27.0;
const float LAMP_GAP = 46.0, LAMP_HEIGHT = 19.0, FIRST_LAMP = 52.0;
const float FIGURE_HEIGHT = 8.6;

// The `shine` buffer holds the street unfolded: one wall, the road and the other wall.
const vec2 SHINE_REACH = vec2(WALL + 70.0, 200.0);

vec2 shinePlace(vec3 point) { return vec2(0.5 + 0.5 * (point.x + sign(point.x) * point.y) / SHINE_REACH.x, -point.z / SHINE_REACH.y); }

// How much of a thing at this depth shows through the mist.
float clearness(float depth) { return 1.0 / (1.0 + depth * depth * (1.0 + 0.006 * depth) / 70000.0); }
