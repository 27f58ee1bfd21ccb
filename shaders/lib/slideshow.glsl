// The user's photos, with their slow pan and zoom and their crossfades.

// One picture at a place on the screen. Where it leaves room, it sits on a dim, blurred copy of itself.
vec3 slide(sampler2D picture, sampler2D blurred, vec4 view, vec2 place) {
    vec2 inPicture = view.xy + (place - 0.5) * view.zw;
    // Pixels from the picture's edge, and negative inside it.
    vec2 beyond = (abs(inPicture - 0.5) - 0.5) / view.zw * u_resolution;
    // It is premultiplied, and clear only in the gap between a pair.
    vec4 sharp = textureLod(picture, inPicture, 0.0);
    if (max(view.z, view.w) <= 1.0 || (max(beyond.x, beyond.y) < -0.5 && sharp.a == 1.0)) return sharp.rgb;

    vec3 ground = textureLod(blurred, 0.5 + (inPicture - 0.5) / (1.1 * max(view.z, view.w)), 0.0).rgb;
    float gap = length(max(beyond, 0.0)) / min(u_resolution.x, u_resolution.y);
    ground *= 0.5 - 0.28 * exp(-gap / 0.03);
    sharp *= clamp(0.5 - max(beyond.x, beyond.y), 0.0, 1.0);
    return sharp.rgb + ground * (1.0 - sharp.a);
}

// The two pictures together, each with its weight.
vec3 saver_slides(vec2 weights, vec2 place) {
    vec3 colour = vec3(0.0);
    if (weights.x > 0.0) colour += weights.x * slide(u_photo_a, u_photo_a_blur, u_photo_a_view, place);
    if (weights.y > 0.0) colour += weights.y * slide(u_photo_b, u_photo_b_blur, u_photo_b_view, place);
    return colour;
}

// The slideshow, in sRGB, at a place from (0, 0) to (1, 1). It is black until the first picture has loaded.
vec3 slideshow(vec2 place) { return saver_slides(u_photo_weights, place); }

// The same, with the user's transition in place of the crossfade. While two pictures overlap, the pass is drawn once
// for each and the results are blended, so its output should be sRGB.
vec3 saver_slideshow(vec2 place) { return saver_slides(saver_photo_weights, place); }
