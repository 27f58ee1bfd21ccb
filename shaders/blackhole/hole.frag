// Lays the stars, both images of the disc and the ring of light over the glows. See ray.glsl.
#include "disc.glsl"
#include "falloff.glsl"
#include "stars.glsl"

vec3 under(vec4 cover, vec3 light) { return cover.rgb + (1.0 - cover.a) * light; }

// It fades where it is squeezed to less than a pixel.
vec4 farImage(Ray ray, float turn) {
    float u = follow(ray.state, PI, STEPS).x, shown = 1.0 - smoothstep(0.04, 0.16, fwidth(u));
#if FAR_GAS
    return shown * disc(u, turn + 0.5, ray.spin, 1);
#else
    return shown * plainDisc(u, ray.spin);
#endif
}

// Light that has gone right round the hole piles up in a thin ring.
vec3 photonRing(Ray ray) {
    float width = 0.012 + 1.3 * fwidth(ray.aim), ring = max(1.0 - abs(ray.aim - CAPTURE - 0.02) / width, 0.0);
    return mix(glareHue, hotHue, ring) * ring * ring * 0.05 / width;
}

void main() {
    Ray ray = pixelRay();
    vec2 pixel = gl_FragCoord.xy / u_resolution;
    float turn = turnsOf(ray.node.x, ray.node.z), boost = boostOf(ray);

    vec4 behind = textureLod(glows, pixel, 0.0);
    vec3 light = under(farImage(ray, turn), behind.rgb + starlight(ray, behind.a)) + boost * photonRing(ray);
    light = under(disc(ray.state.x, turn, ray.spin, GAS_LAYERS), light);
#if CLOUD_STEPS
    light = under(textureLod(clouds, pixel, 0.0), light);
#endif
    float aboveDisc = ray.aim * ray.aside.y + 3.0 * toEye.y;
    float halo = bell((ray.aim - 3.7) * (ray.aim > 3.7 ? 0.6 : 2.2));
    float glare = 0.08 * bell(vec2(ray.aim / 5.0, aboveDisc / 0.65)) + 0.045 * halo * halo;
    fragColor = vec4(light + glareHue * boost * glare, 1.0);
}
