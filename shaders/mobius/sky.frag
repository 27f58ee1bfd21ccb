// The nebula and the sun.
#include "hues.glsl"

#stage vertex
#include "ride.glsl"

out vec3 ray;
out vec2 point;
flat out vec3 toSun;
flat out vec2 sunPoint;

void main() {
    aim();
    passHues();
    point = quadCorner() * extent() / u_zoom_scale;
    ray = lensRay(point);
    toSun = sunward();
    sunPoint = project(lens.eye + 100.0 * toSun).point;
    gl_Position = vec4(quadCorner(), 0.0, 1.0);
}

#stage fragment
#include "falloff.glsl"
#include "view.glsl"

in vec3 ray;
in vec2 point;
flat in vec3 toSun;
flat in vec2 sunPoint;

void main() {
    vec3 heading = normalize(ray);
    // The sky seen from the direction of the shot's middle, so that it is never stretched.
    vec3 ahead = normalize(target - eye), aside = normalize(cross(ahead, vec3(0.3, 1.0, 0.0)));
    vec2 place = vec2(dot(heading, aside), dot(heading, cross(aside, ahead))) * lens_power / (1.0 + dot(heading, ahead));
    place += vec2(0.0012 * now(), 0.0);
    vec4 broad = textureLod(mist, 0.4 * place, 0.0) - 0.5, fine = textureLod(mist, 1.1 * place + 0.15 * broad.zw, 0.0) - 0.5;
#if FINE
    fine += 0.22 * (textureLod(mist, 5.3 * place + 0.2 * fine.zw, 0.0) - 0.5);
#endif
    float gas = bell(2.0 * (place.y + 0.9 * broad.x)) * max(0.5 + 1.2 * broad.y + 1.1 * fine.x, 0.0);
    float clear = smoothstep(-0.2, 0.2, fine.y + 0.6 * broad.w + 0.05);
    vec3 light = nebula * gas * gas * (0.3 * airHue() * (0.15 + clear) + 0.55 * lampHue() * gas * gas * clear * clear) + 0.0012 * airHue();

    vec2 off = point - sunPoint;
    float glare = 30.0 * bell(42.0 * off) + 0.5 * bell(8.0 * off) + 0.06 * bell(2.0 * off) + 0.3 * bell(vec2(2.0, 70.0) * off);
    fragColor = vec4(light + glare * (lampHue() + 0.2), 1.0);
}
