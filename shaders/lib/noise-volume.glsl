// Three octaves of noise in three dimensions, with their slope, for the cost of one read. A scene bakes them with:
//
//     [buffers]
//     noiseVolume = { size = [64, 64, 64], format = "rgba8", wrap = "repeat" }
//
//     [[pass]]
//     fragment = "noise-volume.frag"
//     target = "noiseVolume"
//     once = true

// w is the value, mostly from -0.5 to 0.5, and xyz its slope. The largest features are one unit apart, and it repeats every 4.
vec4 volumeNoise(vec3 point) { return (textureLod(noiseVolume, 0.25 * point, 0.0) - 0.5) * vec4(6.0, 6.0, 6.0, 2.0); }
