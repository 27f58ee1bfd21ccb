// The cockpit's layout. It lies in the plane z = 0, and the pilot's eye is on the z axis.

const float EYE_DISTANCE = 40.0;
// The radii of the ball's window and of a dial, and the width of their bezels.
const float WINDOW = 4.9, DIAL = 3.7, BEZEL = 0.75;
// The clouds repeat after this many of their own heights.
const float CLOUD_TILE = 15.0;

// 0 is the ball, and the dials follow in pairs.
vec2 dialCentre(int dial) {
    const vec2 CENTRES[4] = vec2[](vec2(0.0, -17.2), vec2(10.7, -18.0), vec2(19.6, -21.8), vec2(6.4, -26.6));
    return CENTRES[(dial + 1) / 2] * vec2(dial % 2 == 0 ? 1.0 : -1.0, 1.0);
}

// Distances outside the glare shield, the canopy's bow, the display's glass and the posts that hold it.
float outsideShield(vec2 p) { return (p.y + 9.0 + 0.55 * (sqrt(p.x * p.x + 300.0) - 17.3)) * 0.9; }
float outsideBow(vec2 p) { return abs(length((p - vec2(0.0, -16.0)) * vec2(0.92, 1.0)) - 39.0) - 1.1; }
float outsideGlass(vec2 p) { return length(max(vec2(abs(p.x) - 8.2 + 0.06 * p.y, p.y - 7.0), 0.0)) - 4.5; }
float outsidePosts(vec2 p) { return max(abs(abs(p.x) - 12.9 + 0.1 * p.y) - 0.08 + 0.045 * p.y, p.y + 0.5); }

// How much of the sky shows at a point.
float openness(vec2 p, float blur) { return smoothstep(-blur, blur, min(outsideShield(p), min(outsideBow(p), outsidePosts(p)))); }
