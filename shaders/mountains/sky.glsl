// The sky with its high clouds, drawn behind the land, for the picture and for its reflection.
#include "lighting.glsl"

#stage vertex
out vec3 view;
flat out vec3 cloudLight, cloudShade, discLight, source;
flat out float darkness;
flat out vec2 side;

void main() {
    const float CLOUD_KM = 7.0;
    Lighting lighting = readLighting();
    view = cameraAxes() * vec3(quadCorner() * extent() / u_zoom_scale, focal());
    cloudLight = keyLight(lighting, CLOUD_KM);
    cloudShade = (0.8 - 0.45 * lighting.night) * lighting.ambient + 0.1 * lighting.glow;
    discLight = keyLight(lighting, flight_height);
    source = onLightSide(lighting.key.y);
    darkness = lighting.night;
    side = lightSide();
    gl_Position = vec4(quadCorner(), 0.99999, 1.0);
}

#stage fragment
in vec3 view;
flat in vec3 cloudLight, cloudShade, discLight, source;
flat in float darkness;
flat in vec2 side;

// The clouds' light, and in alpha the share of the sky behind that they leave.
vec4 highClouds(vec3 ray) {
    vec2 uv = mat2(0.05, 0.07, -0.035, 0.12) * ray.xz / (max(ray.y, 0.0) + 0.09) + vec2(0.0004 * now(), 0.0);
    vec3 wisp = textureLod(wisps, uv, 0.0).agb - 0.5;
#if LEVEL > 0
    wisp += vec3(0.45, 0.6, 0.6) * (textureLod(wisps, mat2(5.1, 3.3, -3.3, 5.1) * uv + 0.03 * wisp.yz, 0.0).agb - 0.5);
#endif
    float depth = max(wisp.x + 0.8 * clouds + 0.6 * overcast - 0.45, 0.0), cover = (1.0 - 1.0 / (1.0 + 14.0 * depth * depth)) * smoothstep(0.0, 0.12, ray.y);
    float lit = (0.16 + 0.9 * scatterPhase(dot(ray, source), 0.6)) * (1.0 - 0.4 * dot(wisp.yz, side)) / (1.0 + depth);
    return vec4(cover * (cloudShade + cloudLight * lit), 1.0 - cover);
}
