// Where the knobs and the sockets are, from left to right, and what is printed over them.

const int CONTROLS = 15, SOCKET = 0, TRIMMER = 1, SWITCH = 2;

struct Control {
    vec2 centre;
    int kind;
    // Up to eight characters.
    uvec2 name;
};

// INTENS, FOCUS, ILLUM, ASTIG, CH 1, VOLTS, POSITION, LEVEL, GAIN, TIME/DIV, GAIN, CH 2, VOLTS, POSITION and DELAY.
const Control LAYOUT[CONTROLS] = Control[](
    Control(vec2(-4.5, -7.2), TRIMMER, uvec2(0x494eu, 0x54454e53u)), Control(vec2(-1.5, -7.2), TRIMMER, uvec2(0x46u, 0x4f435553u)),
    Control(vec2(1.5, -7.2), TRIMMER, uvec2(0x49u, 0x4c4c554du)), Control(vec2(4.5, -7.2), TRIMMER, uvec2(0x41u, 0x53544947u)),
    Control(vec2(8.6, -6.6), SOCKET, uvec2(0u, 0x43482031u)), Control(vec2(9.5, -2.7), SWITCH, uvec2(0x56u, 0x4f4c5453u)),
    Control(vec2(8.5, 1.3), TRIMMER, uvec2(0x504f5349u, 0x54494f4eu)), Control(vec2(8.5, 4.0), TRIMMER, uvec2(0x4cu, 0x4556454cu)),
    Control(vec2(11.3, -6.6), TRIMMER, uvec2(0u, 0x4741494eu)), Control(vec2(12.9, 2.7), SWITCH, uvec2(0x54494d45u, 0x2f444956u)),
    Control(vec2(14.6, -6.6), TRIMMER, uvec2(0u, 0x4741494eu)), Control(vec2(17.2, -6.6), SOCKET, uvec2(0u, 0x43482032u)),
    Control(vec2(15.9, -2.7), SWITCH, uvec2(0x56u, 0x4f4c5453u)), Control(vec2(17.3, 1.3), TRIMMER, uvec2(0x504f5349u, 0x54494f4eu)),
    Control(vec2(17.3, 4.0), TRIMMER, uvec2(0x44u, 0x454c4159u))
);
