// Four unrelated layers of noise about 0.5, which tile every unit.

vec4 mistAt(vec2 place) { return textureLod(mist, place, 0.0); }

// With grain that is finer than `mist` itself holds.
vec4 layeredMist(vec2 place) { return mistAt(place) + 0.35 * (mistAt(4.0 * place + 0.3).yzwx - 0.5); }
