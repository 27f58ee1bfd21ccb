// The path of light round a hole whose event horizon has a radius of 1.

// A ray that is aimed closer than this falls in.
const float CAPTURE = 2.598;

// A ray's state is u, which is 1 over the radius, and the rate at which u changes with the angle round the hole.
// Einstein's equation for it is u'' = 1.5 u² - u, and without the first term the ray would be straight.
vec2 follow(vec2 state, float angle, int steps) {
    float stride = angle / float(steps), rate = state.y, u = state.x - 0.5 * stride * rate;
    for (int i = 0; i < steps; i++) {
        u += stride * rate;
        // A ray that has got away or fallen in must not come back.
        float held = clamp(u, 0.0, 1.2);
        rate += stride * held * (1.5 * held - 1.0);
    }
    return vec2(u + 0.5 * stride * rate, rate);
}

// The cosine and sine of the angle that a ray which gets away has turned through. `ahead` is the share of the whole bend
// that lies in front of the eye. The tangent of half the angle is a fit that is right both far out and close in.
vec2 deflection(float aim, float ahead) {
    float closeness = min(CAPTURE / aim, 1.0);
    float tangent = 0.385 * ahead * closeness / (1.0 - closeness * (0.47 + 0.5 * closeness * closeness));
    return vec2(1.0 - tangent * tangent, 2.0 * tangent) / (1.0 + tangent * tangent);
}

// atan(y, x) as a share of a turn, to a tenth of a degree, for less work.
float turnsOf(float y, float x) {
    float lean = (abs(x) - abs(y)) / (abs(x) + abs(y) + 1e-9);
    float turns = 0.125 - lean * (0.125 + (1.0 - abs(lean)) * (0.039 + 0.0105 * abs(lean)));
    return (x < 0.0 ? 0.5 - turns : turns) * (y < 0.0 ? -1.0 : 1.0);
}
