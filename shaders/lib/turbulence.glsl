// Curls a point about as eddies would. Each wave shears across its own direction, so areas are kept.

// The largest eddies are about TAU across. `phase` rolls them along.
vec2 turbulence(vec2 p, float phase, float strength, int waves) {
    const mat2 NEXT_WAVE = mat2(0.47, 0.883, -0.883, 0.47);
    vec2 heading = vec2(0.2, 0.98);
    float fineness = 1.0;
    for (int wave = 0; wave < waves; wave++) {
        float shear = sin(fineness * (dot(p, heading) + phase) + 2.3 * float(wave));
        p += vec2(heading.y, -heading.x) * shear * strength / fineness;
        heading = NEXT_WAVE * heading;
        fineness *= 1.43;
    }
    return p;
}
