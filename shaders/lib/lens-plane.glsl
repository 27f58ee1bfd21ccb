// Where a pixel's ray meets a plane, for the fragment shader that goes with lens-screen.glsl.

in vec3 ray;
flat in vec3 eye;
flat in vec4 blurs;

struct Spot {
    vec2 place;
    // In the plane's units, as if it faced the eye.
    float blur;
};

Spot spotAt(vec2 eyePlace, float eyeHeight, vec2 rayAlong, float rayDown) {
    float depth = eyeHeight / max(rayDown, 0.02);
    return Spot(eyePlace + depth * rayAlong, length(mix(blurs.xy, blurs.zw, depth)));
}

// On z = 0, as x and y.
Spot wallSpot() { return spotAt(eye.xy, eye.z, ray.xy, -ray.z); }

// On y = 0, as x and -z, so that it reads like a map.
Spot floorSpot() { return spotAt(vec2(eye.x, -eye.z), eye.y, vec2(ray.x, -ray.z), -ray.y); }
