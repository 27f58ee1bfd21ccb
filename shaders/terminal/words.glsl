// What the build says, packed as text.glsl describes.

const uvec4 VERBS[7] = uvec4[](
    uvec4(0u, 0u, 0x2420u, 0x6d616b65u),        // $ make
    uvec4(0u, 0u, 0x46657463u, 0x68696e67u),    // Fetching
    uvec4(0u, 0x43u, 0x6f6d7069u, 0x6c696e67u), // Compiling
    uvec4(0u, 0u, 0x7761726eu, 0x696e673au),    // warning:
    uvec4(0u, 0u, 0x4c696eu, 0x6b696e67u),      // Linking
    uvec4(0u, 0u, 0x546573u, 0x74696e67u),      // Testing
    uvec4(0u, 0u, 0x46696e69u, 0x73686564u)     // Finished
);

const uvec4 FOLDERS[8] = uvec4[](
    uvec4(0u, 0u, 0x63u, 0x6f72652fu),       // core/
    uvec4(0u, 0u, 0u, 0x6e65742fu),          // net/
    uvec4(0u, 0u, 0x6f72u, 0x6269742fu),     // orbit/
    uvec4(0u, 0u, 0x72656eu, 0x6465722fu),   // render/
    uvec4(0u, 0u, 0x6175u, 0x64696f2fu),     // audio/
    uvec4(0u, 0u, 0x64726976u, 0x6572732fu), // drivers/
    uvec4(0u, 0u, 0x636fu, 0x6465632fu),     // codec/
    uvec4(0u, 0u, 0x73746f72u, 0x6167652fu)  // storage/
);

const uvec4 MODULES[32] = uvec4[](
    uvec4(0u, 0u, 0x7061u, 0x72736572u),                 // parser
    uvec4(0u, 0u, 0x6cu, 0x65786572u),                   // lexer
    uvec4(0u, 0x73u, 0x63686564u, 0x756c6572u),          // scheduler
    uvec4(0u, 0x61u, 0x6c6c6f63u, 0x61746f72u),          // allocator
    uvec4(0u, 0u, 0x736fu, 0x636b6574u),                 // socket
    uvec4(0x6bu, 0x616c6d61u, 0x6e5f6669u, 0x6c746572u), // kalman_filter
    uvec4(0u, 0u, 0x6du, 0x69786572u),                   // mixer
    uvec4(0u, 0x74u, 0x656c656du, 0x65747279u),          // telemetry
    uvec4(0u, 0x766fu, 0x78656c5fu, 0x67726964u),        // voxel_grid
    uvec4(0u, 0x72696eu, 0x675f6275u, 0x66666572u),      // ring_buffer
    uvec4(0u, 0u, 0x63686563u, 0x6b73756du),             // checksum
    uvec4(0u, 0x67u, 0x79726f73u, 0x636f7065u),          // gyroscope
    uvec4(0u, 0u, 0x6a6f75u, 0x726e616cu),               // journal
    uvec4(0u, 0x7175u, 0x61746572u, 0x6e696f6eu),        // quaternion
    uvec4(0u, 0u, 0x77617463u, 0x68646f67u),             // watchdog
    uvec4(0u, 0u, 0u, 0x666674u),                        // fft
    uvec4(0u, 0u, 0x625fu, 0x74726565u),                 // b_tree
    uvec4(0u, 0u, 0x74687275u, 0x73746572u),             // thruster
    uvec4(0u, 0x68u, 0x616e6473u, 0x68616b65u),          // handshake
    uvec4(0u, 0u, 0x73746172u, 0x5f6d6170u),             // star_map
    uvec4(0u, 0u, 0x696e66u, 0x6c617465u),               // inflate
    uvec4(0u, 0x7061u, 0x67655f74u, 0x61626c65u),        // page_table
    uvec4(0u, 0u, 0x6265u, 0x7a696572u),                 // bezier
    uvec4(0u, 0u, 0x7570u, 0x6c696e6bu),                 // uplink
    uvec4(0u, 0u, 0u, 0x68656170u),                      // heap
    uvec4(0u, 0x65u, 0x7068656du, 0x65726973u),          // ephemeris
    uvec4(0u, 0x676c79u, 0x70685f63u, 0x61636865u),      // glyph_cache
    uvec4(0u, 0u, 0x6du, 0x75746578u),                   // mutex
    uvec4(0u, 0u, 0x726179u, 0x63617374u),               // raycast
    uvec4(0u, 0x62u, 0x6f6f7473u, 0x74726170u),          // bootstrap
    uvec4(0u, 0u, 0x616972u, 0x6c6f636bu),               // airlock
    uvec4(0u, 0u, 0x656e74u, 0x726f7079u)                // entropy
);

const uvec4 WARNINGS[4] = uvec4[](
    uvec4(0x756e75u, 0x73656420u, 0x76617269u, 0x61626c65u), // unused variable
    uvec4(0x73u, 0x6861646fu, 0x77656420u, 0x6e616d65u),     // shadowed name
    uvec4(0x69u, 0x6d706c69u, 0x63697420u, 0x63617374u),     // implicit cast
    uvec4(0x6d69u, 0x7373696eu, 0x67207265u, 0x7475726eu)    // missing return
);

const uvec4 CAPTIONS[2] = uvec4[](
    uvec4(0u, 0u, 0x72656cu, 0x65617365u),         // release
    uvec4(0u, 0x616c6cu, 0x20746172u, 0x67657473u) // all targets
);
