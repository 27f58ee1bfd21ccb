// Ray tracing for the outer solid, in a frame where x, y and z are normal to three of its mirrors.

// The corners of the kaleidoscope's triangle: the axes of fivefold, twofold and threefold symmetry. Every face is
// normal to an image of one, so a solid is given by `heights`, the distances of the three kinds from its middle.
const vec3 FIVEFOLD = vec3(0.52573111, 0.0, 0.85065081), TWOFOLD = vec3(0.0, 0.0, 1.0);
const vec3 THREEFOLD = vec3(0.0, 0.35682209, 0.93417236);
const mat3 AXES = mat3(FIVEFOLD, TWOFOLD, THREEFOLD);
// The normal of the triangle's third mirror. The others are x and y.
const vec3 SLANTED = vec3(-0.5, -0.80901699, 0.30901699);

struct Ray {
    vec3 origin;
    vec3 heading;
};

// How far the ray goes before it leaves each of three slabs: the one normal to `axis`, and the two made by cycling x, y and z.
vec3 slabExits(Ray ray, vec3 axis, float height) {
    vec3 along = axis.x * ray.origin + axis.y * ray.origin.yzx + axis.z * ray.origin.zxy;
    vec3 slowness = 1.0 / (axis.x * ray.heading + axis.y * ray.heading.yzx + axis.z * ray.heading.zxy + 1e-20);
    return height * abs(slowness) - along * slowness;
}

// The solid is where 31 slabs overlap.
float exitDistance(Ray ray, vec3 heights) {
    const vec3 FLIP_X = vec3(-1.0, 1.0, 1.0), FLIP_Y = vec3(1.0, -1.0, 1.0), DIAGONAL = vec3(0.57735027);
    vec3 exits = min(slabExits(ray, FIVEFOLD, heights.x), slabExits(ray, FIVEFOLD * FLIP_X, heights.x));
    exits = min(exits, slabExits(ray, TWOFOLD, heights.y));
    exits = min(exits, min(slabExits(ray, SLANTED, heights.y), slabExits(ray, SLANTED * FLIP_X, heights.y)));
    exits = min(exits, min(slabExits(ray, SLANTED * FLIP_Y, heights.y), slabExits(ray, SLANTED * FLIP_X * FLIP_Y, heights.y)));
    exits = min(exits, min(slabExits(ray, THREEFOLD, heights.z), slabExits(ray, THREEFOLD * FLIP_Y, heights.z)));
    exits = min(exits, min(slabExits(ray, DIAGONAL * FLIP_X, heights.z), slabExits(ray, DIAGONAL, heights.z).x));
    return min(exits.x, min(exits.y, exits.z));
}

// Reflects the ray until it starts within the triangle. The solid is symmetric, so the ray goes on to see the same.
Ray fold(Ray ray) {
    for (int turn = 0; turn < 3; turn++) {
        ray.heading = mix(ray.heading, -ray.heading, lessThan(ray.origin, vec3(0.0)));
        ray.origin = abs(ray.origin);
        float side = dot(ray.origin, SLANTED);
        ray.origin -= 2.0 * min(side, 0.0) * SLANTED;
        ray.heading -= (side < 0.0 ? 2.0 * dot(ray.heading, SLANTED) : 0.0) * SLANTED;
    }
    return ray;
}

struct Hit {
    vec3 normal;
    // How far the point is inside the face's nearest edge. Below 0, the ray has missed the solid.
    float inset;
    // How many times wider a pixel is on the face, across that edge, than it would be head on.
    float stretch;
};

vec3 tangent(vec3 normal, vec3 towards) { return normalize(towards - normal * dot(towards, normal)); }

// For a folded ray that starts on the surface. `corner` is the solid's vertex within the triangle.
Hit hitAt(Ray ray, vec3 corner) {
    vec3 toCorner = corner - ray.origin, depths = toCorner * AXES;
    bool isFive = depths.x < min(depths.y, depths.z), isTwo = depths.y < depths.z;
    vec3 normal = isFive ? FIVEFOLD : isTwo ? TWOFOLD : THREEFOLD;
    vec3 first = isFive ? tangent(FIVEFOLD, TWOFOLD) : isTwo ? tangent(TWOFOLD, THREEFOLD) : tangent(THREEFOLD, FIVEFOLD);
    vec3 second = isFive ? tangent(FIVEFOLD, THREEFOLD) : isTwo ? tangent(TWOFOLD, FIVEFOLD) : tangent(THREEFOLD, TWOFOLD);
    vec3 outward = dot(toCorner, first) < dot(toCorner, second) ? first : second;
    float slope = dot(ray.heading, outward) / max(abs(dot(ray.heading, normal)), 0.02);
    bool missed = min(depths.x, min(depths.y, depths.z)) < -1e-4;
    return Hit(normal, missed ? -1.0 : dot(toCorner, outward), sqrt(1.0 + slope * slope));
}
