// The coral's slope, its thickness and its age, at twice the model's size and with the grid rounded off.
void main() {
    vec2 place = gl_FragCoord.xy / u_resolution, arm = 0.5 / vec2(textureSize(chemicals, 0));
    vec4 northEast = texture(chemicals, place + arm), northWest = texture(chemicals, place + vec2(-arm.x, arm.y));
    vec4 southWest = texture(chemicals, place - arm), southEast = texture(chemicals, place + vec2(arm.x, -arm.y));
    vec2 slope = (northEast.y - southWest.y) + (northWest.y - southEast.y) * vec2(-1.0, 1.0);
    fragColor = vec4(slope, 0.25 * (northEast + northWest + southWest + southEast).yz);
}
