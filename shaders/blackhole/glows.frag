// The soft light behind the disc: the galaxy, the jets and the halo. Alpha is how thickly the stars lie.
#include "falloff.glsl"
#include "ray.glsl"
#include "view.glsl"

// Two beams along the disc's axis, each in a sheath of wisps that stream outwards. `miss` is where the ray passes the hole.
vec3 jetLight(vec3 miss) {
    float along = abs(miss.y) / (toEye.z * toEye.z), across = miss.x / (0.2 + 0.028 * along);
    vec4 wisps = textureLod(mist, vec2(0.045 * across + 0.3 * sign(miss.y), 0.07 * sqrt(along) - 0.005 * now()), 0.0);
    float core = bell(1.3 * across + 1.5 * (wisps.x - 0.5)) * (0.4 + wisps.y);
    float sheath = bell(0.33 * across) * smoothstep(0.35, 0.8, wisps.z);
    return jets * (skyHue * (0.7 * core + sheath) + 0.6 * core * core * bell(along / 9.0)) * smoothstep(2.0, 5.0, along) * bell(along / 13.0);
}

void main() {
    Ray ray = pixelRay();
    vec4 band = textureLod(nebula, skyPlace(ray) * vec2(1.0 / PI, 0.5) + vec2(0.0, 0.5), 0.0);
    band.rgb *= band.rgb;
    vec3 oldStars = band.r * mix(skyHue, hotHue + 0.4, min(2.5 * band.r, 1.0));
    vec3 light = 0.17 * stars * galaxyLight * (oldStars + (1.3 * band.g + 0.012) * skyHue + 0.7 * band.b * coolHue) + jetLight(ray.aim * ray.aside);

    float outside = smoothstep(0.0, 0.8, ray.aim - CAPTURE), halo = bell((ray.aim - 3.6) / (ray.aim > 3.6 ? 1.7 : 0.55));
    fragColor = vec4(outside * light + glareHue * boostOf(ray) * 0.025 * halo, outside * (0.35 + band.a));
}
