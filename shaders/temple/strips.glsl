// The layout of the buffer `relief`.
const vec2 STRIP = vec2(2.1, 10.8);  // metres. It goes three times round a pillar
const int LOZENGES = 0, SPIRALS = 1, ROOF_STRIP = 3;

vec2 reliefUv(vec2 metres, int strip) { return (metres / STRIP + vec2(0.0, strip)) * vec2(1.0, 0.25); }
