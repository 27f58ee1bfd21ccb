// Up to 16 characters in a uvec4, a byte each and the last in the lowest, so "ok" is uvec4(0u, 0u, 0u, 0x6f6bu).

const uvec4 NO_TEXT = uvec4(0u);

int textLength(uvec4 text) {
    uvec4 used = min(text, 1u) + min(text >> 8, 1u) + min(text >> 16, 1u) + min(text >> 24, 1u);
    return int(used.x + used.y + used.z + used.w);
}

// The character this many before the last, or 0 where there is none.
uint characterBack(uvec4 text, int back) {
    uint word = back < 8 ? (back < 4 ? text.w : text.z) : (back < 12 ? text.y : text.x);
    return back >= 0 && back < 16 ? word >> (8 * (back & 3)) & 0xffu : 0u;
}

// Appending 0 changes nothing.
uvec4 append(uvec4 text, uint character) { return character == 0u ? text : text << 8 | uvec4(text.yzw >> 24, character); }

// Appends up to four characters.
uvec4 appendAll(uvec4 text, uint word) {
    return append(append(append(append(text, word >> 24), word >> 16 & 0xffu), word >> 8 & 0xffu), word & 0xffu);
}

// Appends up to six digits, padded with zeros to at least `digits`, with a point before the last `decimals`.
uvec4 appendNumber(uvec4 text, int value, int digits, int decimals) {
    float whole = float(abs(value)) + 0.5, unit = 1e5;
    for (int place = 5; place >= 0; place--, unit *= 0.1) {
        float leading = floor(whole / unit);
        if (leading > 0.0 || place < digits) text = append(text, 0x30u + uint(leading - 10.0 * floor(0.1 * leading + 0.05)));
        if (place == decimals && place > 0) text = append(text, 0x2eu);
    }
    return text;
}
