// All that is soft: the sky, the sea of cloud, and the cockpit's frame, which is too near to be in focus.
#include "sky-store.glsl"

#stage vertex
#include "flight.glsl"
#include "roles.glsl"

out vec3 worldRay, cockpitRay;
flat out vec3 origin, lamp, phosphor;
flat out float pixel, clarity;
flat out SkyLight sky;

void main() {
    aimLens();
    cockpitRay = lensRay(quadCorner() * extent() / u_zoom_scale);
    worldRay = toWorld() * cockpitRay;
    origin = aircraftPlace();
    origin.xz = mod(origin.xz, CLOUD_TILE);
    pixel = pixelSize() / lens.power;
    sky = storedSky(lights);
    lamp = pointerColour();
    phosphor = displayColour();
    // A theme gives the symbols the same hues as the sky, so they need darker glass.
    clarity = themed(0.68, 0.33);
    gl_Position = vec4(quadCorner(), 0.0, 1.0);
}

#stage fragment
#include "cockpit.glsl"
#include "rolled.glsl"
#include "view.glsl"
#include "volume.glsl"

in vec3 worldRay, cockpitRay;
flat in vec3 origin, lamp, phosphor;
flat in float pixel, clarity;
flat in SkyLight sky;

const float FARTHEST = 70.0, STRIDE = 20.0 / float(CLOUD_STEPS);

// The texels of `deck` that a pixel covers at this distance.
float footprint(float reach) { return reach * pixel * float(textureSize(deck, 0).x) / CLOUD_TILE; }

// The same billows, small and upright, roughen the sides that a height map leaves smooth.
vec4 wispAt(vec3 point, float reach) {
    return textureLod(deck, 4.0 / CLOUD_TILE * vec2(point.x, point.y + 0.25 * point.z), log2(4.0 * footprint(reach)));
}

// The mean of what a ray meets: its distance, and the three shares of light from deck.frag.
vec4 marchClouds(vec3 ray) {
    float reach = (origin.y - 0.95) / -ray.y, left = 1.0, lastGap = 0.2, stride = 0.0;
    vec4 sum = vec4(0.0), cloud = vec4(0.0);
    for (int index = 0; index < keepRolled(CLOUD_STEPS, deck) && left > 0.03; index++) {
        vec3 point = origin + reach * ray;
        cloud = textureLod(deck, point.xz / CLOUD_TILE, log2(footprint(reach) * (1.3 + 0.16 * reach)));
#if WISPS
        cloud.x += 0.17 * (wispAt(point, reach).x - 0.45);
#endif
        float gap = point.y - cloud.x - 0.03;
        float taken = left * (1.0 - exp(-CLOUD_DENSITY / (1.0 + 0.03 * reach * reach) * stride * meanDepthInside(lastGap, gap)));
        sum += taken * vec4(reach, cloud.yzw);
        left -= taken;
        lastGap = gap;
        // The last steps are long, so that a grazing ray still ends in cloud.
        float spent = float(index) / float(CLOUD_STEPS);
        stride = STRIDE * (0.8 * max(gap, 0.0) / (0.22 - ray.y) + (0.012 + 0.03 * spent * spent * spent) * reach);
        reach += stride;
    }
    return sum + left * vec4(reach, cloud.yzw);
}

// The light that is ahead. After sunset the glow of the sky takes the sun's place.
vec3 keyLight() { return sky.sunlight + 0.9 * sky.moonlight + (0.3 + sky.darkness) * sky.lowGlow; }

vec3 cloudSea(vec3 ray, vec3 air) {
    vec4 met = marchClouds(ray);
    met.yzw *= 0.72 + 0.55 * wispAt(origin + met.x * ray, met.x).w;
    float high = smoothstep(0.08, 0.5, mix(sky.sun.y, sky.moon.y, step(0.9, sky.darkness)));
    float lit = mix(met.y, met.z, high), ahead = 0.5 + 0.5 * ray.z;
    ahead *= ahead * ahead;
    vec3 light = (0.5 * ambientLight(sky) + 0.8 * sky.zenith) * (0.15 + (1.0 + 0.6 * sky.darkness) * met.w * met.w);
    light += keyLight() * lit * (0.1 + lit * lit * mix(0.5 + 2.0 * ahead * ahead * ahead, 0.5, high));
    float depth = met.x / 25.0;
    return mix(air, light, exp(-depth * (0.5 + depth)));
}

// Streaks of ice cloud, high above.
vec3 withCirrus(vec3 ray, vec3 air) {
    vec2 place = ray.xz / (ray.y + 0.09) * vec2(0.06, 0.15) + vec2(0.0, 0.0012 * now());
    vec4 broad = textureLod(mist, place, 0.0);
    float fine = textureLod(mist, 3.1 * place.yx + 0.25 * broad.yz, 0.0).w;
    float cover = smoothstep(0.0, 0.35, broad.x + 0.45 * fine - 0.82 + 0.2 * cirrus) * smoothstep(0.0, 0.09, ray.y);
    return mix(air, 0.7 * air + keyLight() * (0.16 + 0.9 * bell(2.2 * (ray - sky.sun).xy)), 0.8 * cover);
}

// The display's coated glass tints the view, and its ground edge catches the light.
vec3 throughGlass(vec2 p, vec3 light) {
    float outside = outsideGlass(p), inside = 1.0 - smoothstep(-0.08, 0.08, outside);
    light = mix(light, light * (clarity + 0.04 * phosphor) + 0.002 * phosphor, inside);
    return light * (1.0 - 0.6 * bell(6.0 * outside)) + (0.04 * phosphor + 0.3 * keyLight() * smoothstep(-4.0, 14.0, p.y)) * bell(9.0 * (outside + 0.2));
}

// Matt black, with the sky grazing its edges and the instruments' lamps under the shield.
vec3 frame(vec2 p, vec3 ray) {
    float under = -outsideShield(p), edge = min(outsideBow(p), outsidePosts(p));
    vec3 ambient = ambientLight(sky), grazing = 0.35 * ambient + 0.4 * keyLight() * bell(2.5 * (ray.x - sky.sun.x));
    if (under < -0.3) return 0.015 * ambient + 0.5 * grazing * bell(3.0 * edge);
    float lip = (1.0 - smoothstep(1.5, 2.1, under)), flood = smoothstep(1.9, 4.5, under) * bell(vec2(0.045 * p.x, 0.1 * (under - 4.0)));
    return grazing * (0.5 * bell(1.7 * under) + 0.06 * lip) + (0.03 * ambient + 0.009 * lamp) * flood;
}

void main() {
    vec2 p = cockpitRay.xy * EYE_DISTANCE / max(-cockpitRay.z, 0.02);
    vec3 ray = normalize(worldRay), light = vec3(0.0);
    float open = openness(p, max(0.25, 1.3 * EYE_DISTANCE * pixel));
    if (open > 0.0) {
        light = clearSky(sky, vec3(ray.x, max(ray.y, 0.0), ray.z));
        if (ray.y > 0.0) light = withCirrus(ray, light);
        else if (ray.y * FARTHEST < 0.95 - origin.y) light = cloudSea(ray, light / (1.0 - 9.0 * ray.y));
        else light /= 1.0 - 9.0 * ray.y;
        light = throughGlass(p, light);
    }
    fragColor = vec4(mix(frame(p, ray), light, open * open), 1.0);
}
