// Sparks that ride on the rings and drift off them with age. Those out of focus open into discs.

#stage vertex
#include "hash.glsl"
#include "music.glsl"

out vec2 corner;
flat out vec4 spark;  // its light, and how sharp its edge is

void main() {
    vec4 chance = random4(seedKey() + uint(gl_InstanceID)), more = random4(seedKey() + 9000u + uint(gl_InstanceID));
    ivec2 texel = ivec2(chance.xy * vec2(PIECES, RINGS));
    vec4 place = texelFetch(places, texel, 0), light = texelFetch(lights, texel, 0);
    float loose = pow(chance.z, 7.0) * light.a, twinkle = pow(0.5 + 0.5 * sin((0.4 + more.z) * heard().clock + 40.0 * more.w), 3.0);
    float radius = 0.006 * place.w * (0.4 + chance.w), spread = length(vec3(radius, 1.4 * place.z + 0.075 * loose, 1.5 * pixelSize()));

    corner = quadCorner();
    spark = vec4(14.0 * twinkle * (light.rgb + 0.12 * light.r) * pow(radius / spread, 1.7), clamp(0.25 * spread / pixelSize(), 1.0, 4.0));
    gl_Position = clipPosition(place.xy + 1.2 * loose * (more.xy - 0.3) + spread * corner);
}

#stage fragment
in vec2 corner;
flat in vec4 spark;

void main() { fragColor = vec4(spark.rgb * smoothstep(0.0, 1.0, (1.0 - dot(corner, corner)) * spark.a), 0.0); }
