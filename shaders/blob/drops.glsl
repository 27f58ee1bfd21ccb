// Eight drops that melt into one another, four to a vector. Declare the drops' places before including this.

const mat2x4 RADIUS = mat2x4(0.56, 0.47, 0.4, 0.33, 0.22, 0.17, 0.13, 0.1);

// A lone drop's radius, to the fourth power. Each stage works it out, since as an input it would take eight registers.
mat2x4 dropMass;

void weighDrops() {
    for (int four = 0; four < 2; four++) dropMass[four] = RADIUS[four] * RADIUS[four] * RADIUS[four] * RADIUS[four];
    dropMass[1] = mix(vec4(0.0), dropMass[1], lessThan(ivec4(0, 1, 2, 3), ivec4(droplets)));
}

// One over the squared distances to four of the drops.
vec4 nearness(vec3 point, int four) {
    vec4 x = point.x - dropX[four], y = point.y - dropY[four], z = point.z - dropZ[four];
    return 1.0 / (x * x + y * y + z * z + 1e-3);
}

// Each drop pulls with its mass over the distance to the fourth power. The surface is where the pulls add up to 1.
float distanceToSolid(vec3 point) {
    vec4 big = nearness(point, 0), small = nearness(point, 1);
    vec4 bigPull = dropMass[0] * big * big, smallPull = dropMass[1] * small * small;
    float pull = dot(bigPull + smallPull, vec4(1.0));
    float range = sqrt(pull / (dot(bigPull, big) + dot(smallPull, small)));
    // A small drop hardly pulls until it is near, so a long step could pass right into it.
    float toSmall = inversesqrt(max(max(small.x, small.y), max(small.z, small.w)));
    return min(range * (1.0 - sqrt(sqrt(pull))), max(toSmall - 0.22, 0.12));
}

// The centre of the sphere that the surface follows near a point.
vec3 centreNear(vec3 point) {
    vec4 big = nearness(point, 0), small = nearness(point, 1);
    big *= dropMass[0] * big * big;
    small *= dropMass[1] * small * small;
    vec3 sum = big * mat3x4(dropX[0], dropY[0], dropZ[0]) + small * mat3x4(dropX[1], dropY[1], dropZ[1]);
    return sum / dot(big + small, vec4(1.0));
}
