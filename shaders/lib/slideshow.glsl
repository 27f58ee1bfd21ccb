// The user's photos, with their slow pan and zoom and their crossfades.

// One picture at a place on the screen. Where it leaves room, it sits on a dim, blurred copy of itself.
vec3 slide(sampler2D picture, sampler2D blurred, vec4 view, vec2 place) {
    vec2 inPicture = view.xy + (place - 0.5) * view.zw;
    // Pixels from the picture's edge, and negative inside it.
    vec2 beyond = (abs(inPicture - 0.5) - 0.5) / view.zw * u_resolution;
    vec3 sharp = textureLod(picture, inPicture, 0.0).rgb;
    if (max(view.z, view.w) <= 1.0 || max(beyond.x, beyond.y) < -0.5) return sharp;

    vec3 ground = textureLod(blurred, 0.5 + (inPicture - 0.5) / (1.1 * max(view.z, view.w)), 0.0).rgb;
    float gap = length(max(beyond, 0.0)) / min(u_resolution.x, u_resolution.y);
    ground *= 0.5 - 0.28 * exp(-gap / 0.03);
    return mix(ground, sharp, clamp(0.5 - max(beyond.x, beyond.y), 0.0, 1.0));
}

// The slideshow, in sRGB, at a place from (0, 0) to (1, 1). It is black until the first picture has loaded.
vec3 slideshow(vec2 place) {
    vec3 colour = vec3(0.0);
    if (u_photo_weights.x > 0.0) colour += u_photo_weights.x * slide(u_photo_a, u_photo_a_blur, u_photo_a_view, place);
    if (u_photo_weights.y > 0.0) colour += u_photo_weights.y * slide(u_photo_b, u_photo_b_blur, u_photo_b_view, place);
    return colour;
}
