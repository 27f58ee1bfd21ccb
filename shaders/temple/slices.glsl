// The air is cut into eight slices, which grow thicker with distance.
float sliceRange(float slice) { return 0.36 * (slice + 2.0) * (slice + 2.0) - 0.44; }
float sliceThickness(float slice) { return 0.72 * (slice + 2.0); }
float sliceAt(float range) { return clamp(sqrt((range + 0.44) / 0.36) - 2.0, 0.0, 8.0); }
