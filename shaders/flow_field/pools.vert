// The light that the sparks shed on the snow, as a map. A low one makes a small, bright pool.
#include "halo.glsl"
#include "pools.glsl"
#include "sparks.glsl"

void main() {
    vec4 spark = sparkAt(gl_InstanceID, PIECES / 3);
    drawHalo(vec2(0.0), 0.0, 0.17 * sparkHue(0.5) * spark.w / (0.3 + spark.y));
    gl_Position = vec4((spark.xz + min(1.5 + 2.5 * spark.y, 5.0) * quadCorner()) / POOLS_REACH, 0.0, 1.0);
}
