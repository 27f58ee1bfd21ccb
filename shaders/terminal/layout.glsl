// Where things stand. A row of text is one unit tall, the desk is at y = 0, and the glass faces along z.

const vec3 GLASS_CENTRE = vec3(0.0, 17.4, 0.0);
const vec2 GLASS_SIZE = vec2(11.8, 8.9);  // half the width and height
const vec3 BULB = vec3(-28.0, 28.0, 11.0), LAMP_AXIS = vec3(0.24, -0.97, 0.04);
const vec3 MUG = vec3(25.0, 0.0, 10.0);
const float MUG_HEIGHT = 8.0, WINDOW_Z = -32.0;

// How far the glass stands out, at a point measured from its centre.
float bulge(vec2 point) {
    vec2 share = point / GLASS_SIZE;
    return 0.45 * curvature * (1.0 - 0.7 * dot(share, share));
}
