// Sunlight scattered by the air, for every ray from the eye. Across is the angle round the planet from the sun's side.
// Upwards, the first half runs from the middle of the disc to the limb, and the second to the top of the air.
// Colour is a square root, and alpha is the share of the ground's light that gets through.

#stage vertex
#include "colours.glsl"
#include "orbit.glsl"

flat out float sunHeight;
flat out vec3 thickness;

void main() {
    setScene();
    sunHeight = dot(toSun, normalize(lens.eye));
    thickness = 0.13 * airHue();
    gl_Position = vec4(quadCorner(), 0.0, 1.0);
}

#stage fragment
#include "constants.glsl"
#include "world.glsl"

flat in float sunHeight;
flat in vec3 thickness; // the optical depth straight up from the ground

const float DUST = 0.004;

// The air between a point and the sun, where 1 is the air above the ground. It is Chapman's function, roughly.
float airMass(float radius, float cosine) {
    const float LEVEL = sqrt(0.5 * PI / SCALE_HEIGHT);
    float rising = exp((1.0 - radius) / SCALE_HEIGHT) * LEVEL / (1.0 + (LEVEL - 1.0) * abs(cosine));
    float lowest = radius * sqrt(max(1.0 - cosine * cosine, 0.0));
    return cosine > 0.0 ? rising : 2.0 * LEVEL * exp(min((1.0 - lowest) / SCALE_HEIGHT, 6.0)) - rising;
}

void main() {
    vec2 place = gl_FragCoord.xy / u_resolution;
    float facing = max(1.0 - 2.0 * place.y, 0.0), range = 1.0 + altitude;
    float miss = sqrt(1.0 - facing * facing) + AIR_HEIGHT * max(2.0 * place.y - 1.0, 0.0);
    float sine = miss / range, cosine = sqrt(1.0 - sine * sine), around = 2.0 * asin(place.x);
    vec3 ray = vec3(sine * cos(around), -cosine, sine * sin(around));
    vec3 sun = vec3(sqrt(max(1.0 - sunHeight * sunHeight, 0.0)), sunHeight, 0.0);
    vec3 closest = vec3(0.0, range, 0.0) + range * cosine * ray;

    float reach = sqrt(max((1.0 + AIR_HEIGHT) * (1.0 + AIR_HEIGHT) - miss * miss, 0.0));
    float stride = (reach + (miss < 1.0 ? -facing : reach)) / float(AIR_STEPS);
    float towards = dot(ray, sun), forward = 0.05 / pow(1.0 - 0.96 * towards, 1.5);
    vec3 scattering = thickness * 0.75 * (1.0 + towards * towards) + DUST * (0.3 + 16.0 * forward);
    vec3 light = vec3(0.0), through = vec3(1.0);
    for (int i = 0; i < AIR_STEPS; i++) {
        vec3 point = closest + (stride * (float(i) + 0.5) - reach) * ray;
        float radius = length(point), mass = exp((1.0 - radius) / SCALE_HEIGHT) * stride / SCALE_HEIGHT;
        vec3 kept = exp(-(thickness + DUST) * mass);
        vec3 sunlight = exp(-(thickness + DUST) * airMass(radius, dot(point, sun) / radius));
        // The night side keeps a faint glow, so that its limb shows.
        light += through * (1.0 - kept) * (sunlight * scattering + 0.1 * thickness * thickness) / (thickness + DUST);
        through *= kept;
    }
    light *= mix(0.9, 0.45, facing) * mix(8.0 * thickness, vec3(1.0), 0.6) * (1.0 - smoothstep(0.85, 0.99, place.y));
    fragColor = vec4(sqrt(light), through.g);
}
