// Works out the camera and the light once a frame, for orbit.glsl to read.
#include "aspect.glsl"
#include "atmosphere.glsl"
#include "compass.glsl"
#include "sun-moon.glsl"

// The lens's focal length, in halves of the screen's shorter side. It is longer on a wide screen, whose ends would be empty.
float focal() { return 2.3 + 1.2 * wideness() * (1.0 - at_home); }
// The km that the camera sways to each side, which keeps it moving at the ends of its path.
const float SWAY = 60.0;

void main() {
    vec4 place = texelFetch(site, ivec2(0, 0), 0);
    vec3 forward = texelFetch(site, ivec2(1, 0), 0).xyz, right = texelFetch(site, ivec2(2, 0), 0).xyz;
    vec2 turn = greenwichTurn() * vec2(1.0, -1.0);
    vec3 sun = turnedEast(amongStars(sunDirection()), turn), moon = turnedEast(amongStars(moonDirection()), turn);

    // Angles from straight down. The camera stands back so far that the place is a third of the way up the ground.
    float radius = EARTH_RADIUS + altitude, toHorizon = asin(EARTH_RADIUS / radius);
    float pitch = toHorizon - atan(horizon * extent().y / focal()), toPlace = toHorizon - 0.26;
    float back = asin(radius / EARTH_RADIUS * sin(toPlace)) - toPlace;
    vec2 along = vec2(SWAY * sin(0.03 * now()), travelled) / EARTH_RADIUS - vec2(0.0, back);
    float yaw = 0.0;
    if (at_home > 0.5) {
        along = vec2(travelled / EARTH_RADIUS, 0.05 * sin(0.02 * now()) - 0.15);
        pitch = 0.0;
        yaw = (extent().x - 1.0) / focal() * 0.4 * (2.0 * step(0.5, u_seed) - 1.0);
    }

    vec3 up = normalize(cos(along.y) * place.xyz + sin(along.y) * forward + along.x * right);
    right = normalize(right - up * dot(right, up));
    forward = cross(up, right);
    vec3 gaze = normalize(sin(pitch) * forward - cos(pitch) * up + yaw * right);
    right = normalize(right - gaze * dot(right, gaze));
    float tilt = radians(roll) * (1.0 - 0.5 * wideness());
    right = cos(tilt) * right + sin(tilt) * cross(right, gaze);

    // The whole globe always shows some day, but a low view is exposed for its own light.
    float sunUp = at_home > 0.5 ? 0.6 : dot(place.xyz, sun);
    float exposure = 1.0 / (0.22 + 0.5 * max(sunUp, 0.0));
    float darkness = at_home > 0.5 ? 0.6 : smoothstep(0.05, -0.4, sunUp);

    vec4 texels[] = vec4[](vec4(radius * up, exposure), vec4(right, darkness), vec4(cross(right, gaze), focal()), vec4(gaze, 0.0),
                           vec4(sun, 0.0), vec4(moon, moonFullness()), vec4(turn, 0.0, 0.0));
    fragColor = texels[int(gl_FragCoord.x)];
}
