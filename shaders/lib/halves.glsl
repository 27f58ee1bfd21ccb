// Four numbers in the room of two, to about three digits each. For `flat` outputs, each of which takes a register.

uvec2 packHalves(vec4 values) { return uvec2(packHalf2x16(values.xy), packHalf2x16(values.zw)); }

vec4 unpackHalves(uvec2 halves) { return vec4(unpackHalf2x16(halves.x), unpackHalf2x16(halves.y)); }
