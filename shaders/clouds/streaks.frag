// A tile for the flat layers. Red is cirrus, which the wind combs into fibres, green the ripples of the sea, and blue the shadows on it.
vec4 mistAt(vec2 place) { return textureLod(mist, place, 0.0); }

void main() {
    vec2 place = gl_FragCoord.xy / u_resolution;
    vec4 broad = mistAt(place);
    vec2 combed = place + 0.11 * textureLod(mist, place, 3.5).yz;
    float fibres = mistAt(combed * vec2(1.0, 9.0)).y, flecks = mistAt(combed * vec2(9.0, 7.0)).z;
    fragColor = vec4(mistAt(combed * vec2(1.0, 2.0)).x + 0.5 * (fibres - 0.5) + 0.4 * (flecks - 0.5), mistAt(place * vec2(9.0, 17.0)).w, broad.w, 1.0);
}
