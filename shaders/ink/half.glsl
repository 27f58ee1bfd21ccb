// Rounds to the nearest half float. A driver may round down instead, which at a high frame rate drains the tank.
vec4 nearestHalf(vec4 value) { return uintBitsToFloat((floatBitsToUint(value) + 0x1000u) & ~0x1fffu); }
