// The user's videos, with the transitions between them.

// One clip at a place on the screen. It covers the screen, or with `fit = "whole"`, fits inside it on black.
vec3 saver_clip(sampler2D clip, vec2 place) {
    vec2 scales = u_screen / vec2(textureSize(clip, 0));
    float scale = saver_video_is_whole == 1 ? min(scales.x, scales.y) : max(scales.x, scales.y);
    vec2 fromCentre = (place - 0.5) * scales / scale;
    bool isInside = max(abs(fromCentre.x), abs(fromCentre.y)) <= 0.5;
    return isInside ? textureLod(clip, 0.5 + fromCentre, 0.0).rgb : vec3(0.0);
}

// The video, in sRGB, at a place from (0, 0) to (1, 1). It is black until the first frame has been decoded. While two
// clips overlap, the pass is drawn once for each and the results are blended, so its output should be sRGB.
vec3 saver_video(vec2 place) {
    vec3 colour = saver_video_weights.y * saver_clip(u_video_new, place);
    if (saver_video_weights.x > 0.0) colour += saver_video_weights.x * saver_clip(u_video_old, place);
    return colour;
}
