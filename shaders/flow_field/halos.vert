// The glow of the sparks in the air.
#include "halo.glsl"
#include "sparks.glsl"

void main() {
    aimLens(0.0);
    vec4 spark = sparkAt(gl_InstanceID, PIECES / 3);
    Projected seen = project(spark.xyz);
    drawHalo(seen.point, 1.5 * min(seen.scale, 0.4), 0.17 * sparkHue(0.3) * spark.w * smoothstep(1.0, 3.0, depthOf(spark.xyz)));
}
