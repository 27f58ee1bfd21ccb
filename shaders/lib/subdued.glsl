// For a hue that lights much of the picture.

// A pale colour is dimmed, since it would glare where a deep one does not.
vec3 subdued(vec3 colour) { return colour / (1.0 + 1.5 * min(colour.r, min(colour.g, colour.b))); }
