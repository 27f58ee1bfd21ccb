// The instrument and its light. Its panel is the plane z = 0, and its units are the graticule's divisions.

const vec2 DIVISIONS = vec2(5.0, 4.0), WINDOW = vec2(5.65, 4.55);
const float WINDOW_CORNER = 0.9, BEZEL = 0.75, BEZEL_Z = 0.4, GRATICULE_Z = -0.35, PHOSPHOR_Z = -0.6;
// Where the first channel's trace lies, and how far it swings.
const float FIRST_MIDDLE = 1.0, FIRST_SIZE = 2.3;
const vec2 PANEL_CENTRE = vec2(6.2, -1.2), PANEL = vec2(13.6, 7.6);
const float BENCH = -9.4;
// Towards the desk lamp.
const vec3 TO_LAMP = vec3(0.42, 0.72, 0.55);

float outsideBox(vec2 place, vec2 halfSize, float corner) {
    vec2 past = abs(place) - halfSize + corner;
    return length(max(past, 0.0)) + min(max(past.x, past.y), 0.0) - corner;
}

// The desk lamp throws a pool of light on the controls.
float lampAt(vec2 place) {
    vec2 away = (place - vec2(10.0, 4.0)) / vec2(10.0, 9.0);
    float spread = 1.0 + dot(away, away);
    return 0.03 + 1.5 / (spread * spread);
}
