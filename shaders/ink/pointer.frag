// Where the pointer is, and how far it came since the last frame. (0, 0) means that none has been seen, so leaving it is no stroke.
void main() {
    vec2 last = texelFetch(pointer, ivec2(0), 0).xy;
    bool isKnown = last != vec2(0.0) && u_mouse != vec2(0.0);
    fragColor = vec4(u_mouse, isKnown ? u_mouse - last : vec2(0.0));
}
