// The glow of the old stars round a galaxy's centre.

const float BULGE_REACH = 0.75;

// All of the light along the ray from the eye through a point, and the part of it that is nearer than the point.
vec2 bulgeLight(vec3 eye, vec3 point) {
    const vec3 FLATTENING = vec3(1.0, 1.0, 1.45);
    vec3 ray = normalize((point - eye) * FLATTENING);
    point *= FLATTENING;
    float past = dot(point, ray), missSquared = max(dot(point, point) - past * past, 0.0);
    float window = max(1.0 - sqrt(missSquared) / BULGE_REACH, 0.0);
    float whole = window * window * (0.008 * bulge / (missSquared + 0.005 * bulge) + 0.00025 / (missSquared + 0.00006));
    return whole * vec2(1.0, 0.5 + 0.5 * past * inversesqrt(dot(point, point) + 0.002));
}
