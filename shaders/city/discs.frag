// The moon and the sun, dimmed by the cloud in front of them.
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
    vec4 behind = textureLod(backdrop, gl_FragCoord.xy / u_resolution, 0.0);
    vec3 disc = isSun == 1 ? sunDisc(sky, direction, pixel) : moonDisc(sky, direction, pixel, vec4(moonLitSide(), moonTilt())).rgb;
    fragColor = vec4(disc * behind.a * behind.a * smoothstep(0.0, 0.02, direction.y), 0.0);
}
