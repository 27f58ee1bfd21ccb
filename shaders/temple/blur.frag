// Evens out the pattern in which beams.frag staggers its steps.
layout(location = 0) out vec4 near;
layout(location = 1) out vec4 far;

vec4 blurred(sampler2D beams) {
    vec4 uv = (gl_FragCoord.xyxy + vec4(-0.5, -0.5, 0.5, 0.5)) / u_resolution.xyxy;
    return 0.25 * (texture(beams, uv.xy) + texture(beams, uv.zy) + texture(beams, uv.xw) + texture(beams, uv.zw));
}

void main() {
    near = blurred(nearBeams);
    far = blurred(farBeams);
}
