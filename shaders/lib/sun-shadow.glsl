// Soft shadows from a variance shadow map. The variable `sun` is the way to the light, which must not be straight up,
// and the map covers the constant SHADOW_REACH round the origin. Draw what casts them into `shadows`, a square
// "rg16f" buffer, with depth = "write". Then draw sun-shadow-blur.frag there.

// Where a point is in the map, and how near to the sun, each from 0 to 1.
vec3 shadowPlace(vec3 point) {
    vec3 toSun = normalize(sun), across = normalize(vec3(toSun.z, 0.0, -toSun.x));
    return 0.5 + 0.5 * point * mat3(across, cross(toSun, across), toSun) / SHADOW_REACH;
}

// For a caster's gl_Position and fragColor.
vec4 casterPosition(vec3 point) { return vec4((2.0 * shadowPlace(point) - 1.0) * vec3(1.0, 1.0, -1.0), 1.0); }
vec4 casterMoments(float fragmentDepth) { return vec4(1.0 - fragmentDepth, (1.0 - fragmentDepth) * (1.0 - fragmentDepth), 0.0, 1.0); }

// The share of the sun that reaches a place from shadowPlace.
float unshadowed(sampler2D map, vec3 place) {
    vec2 moments = textureLod(map, place.xy, 0.0).xy;
    // Half floats cannot hold a smaller variance.
    float variance = max(moments.y - moments.x * moments.x, 1.5e-4), behind = max(moments.x - place.z, 0.0);
    return smoothstep(0.25, 1.0, variance / (variance + behind * behind));
}
