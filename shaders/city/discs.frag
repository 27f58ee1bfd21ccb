// The moon and the sun, where hills and clouds do not hide them.
#include "air.glsl"

#stage vertex
flat out SkyLight sky;
flat out int isSun;

void main() {
    setScene();
    sky = storedSky(lights);
    vec3 seen = seenFromEye(eye + (gl_InstanceID == 0 ? sky.moon : sky.sun));
    vec2 point = inView(seen) + (gl_InstanceID == 0 ? 0.04 : 0.16) * power * quadCorner();
    ray = rayThrough(point);
    gl_Position = seen.z > 0.5 && seen.y > -0.03 ? clipPosition(point) : NOWHERE;
    isSun = gl_InstanceID;
}

#stage fragment
#include "sky-bodies.glsl"

flat in SkyLight sky;
flat in int isSun;

void main() {
    vec3 direction = normalize(ray);
    float open = 1.0 - textureLod(backdrop, gl_FragCoord.xy / u_resolution, 0.0).a;
    vec3 disc = isSun == 1 ? sunDisc(sky, direction, pixel) : moonDisc(sky, direction, pixel, vec4(moonLitSide(), moonTilt())).rgb;
    fragColor = vec4(disc * open * open * smoothstep(0.0, 0.02, direction.y), 0.0);
}
