// The pen strokes of the font: ASCII from the space on, a tick, and 32 signs in the manner of katakana.
//
// A glyph is up to 16 points, a byte each, read from the left. The first hex digit is x, from 1 to 7, plus 8
// where the pen rounds the corner. The second is y: 3 is the baseline, b the top of an x and f the top of a
// capital. 00 lifts the pen.
const uvec4 STROKES[128] = uvec4[](
    uvec4(0u, 0u, 0u, 0u),                                      // space
    uvec4(0x4f470043u, 0x43000000u, 0u, 0u),                    // !
    uvec4(0x3f3c005fu, 0x5c000000u, 0u, 0u),                    // "
    uvec4(0x3e24006eu, 0x54001b7bu, 0x00177700u, 0u),           // #
    uvec4(0x7cfe9e99u, 0xf9f49416u, 0x004f4200u, 0u),           // $
    uvec4(0x137f001du, 0x9fbfbb9bu, 0x1d0055d7u, 0xf7f3d355u),  // %
    uvec4(0x73abafefu, 0xeb9893e3u, 0x78000000u, 0u),           // &
    uvec4(0x4f4c0000u, 0u, 0u, 0u),                             // '
    uvec4(0x5fbcb552u, 0u, 0u, 0u),                             // (
    uvec4(0x3fdcd532u, 0u, 0u, 0u),                             // )
    uvec4(0x4c46001bu, 0x7700177bu, 0u, 0u),                    // *
    uvec4(0x4b450018u, 0x78000000u, 0u, 0u),                    // +
    uvec4(0x44310000u, 0u, 0u, 0u),                             // ,
    uvec4(0x28680000u, 0u, 0u, 0u),                             // -
    uvec4(0x43440000u, 0u, 0u, 0u),                             // .
    uvec4(0x226f0000u, 0u, 0u, 0u),                             // /
    uvec4(0x199ffff3u, 0x93190048u, 0x4a000000u, 0u),           // 0
    uvec4(0x1c4f4300u, 0x13730000u, 0u, 0u),                    // 1
    uvec4(0x1c9ffffau, 0x14137300u, 0u, 0u),                    // 2
    uvec4(0x1d9ffff9u, 0x390039f9u, 0xf3931500u, 0u),           // 3
    uvec4(0x4f167600u, 0x6a630000u, 0u, 0u),                    // 4
    uvec4(0x7f2f1afau, 0xf3931500u, 0u, 0u),                    // 5
    uvec4(0x6f9f93f3u, 0xfa1a0000u, 0u, 0u),                    // 6
    uvec4(0x1f7f3300u, 0u, 0u, 0u),                             // 7
    uvec4(0x49999fffu, 0xf9499993u, 0xf3f94900u, 0u),           // 8
    uvec4(0x23f3ff9fu, 0x98780000u, 0u, 0u),                    // 9
    uvec4(0x43440049u, 0x4a000000u, 0u, 0u),                    // :
    uvec4(0x44310049u, 0x4a000000u, 0u, 0u),                    // ;
    uvec4(0x7c187400u, 0u, 0u, 0u),                             // <
    uvec4(0x1a7a0016u, 0x76000000u, 0u, 0u),                    // =
    uvec4(0x1c781400u, 0u, 0u, 0u),                             // >
    uvec4(0x1d9ffffau, 0xc9470043u, 0x43000000u, 0u),           // ?
    uvec4(0x63939efeu, 0x76c6ca7au, 0u, 0u),                    // @
    uvec4(0x134f7300u, 0x27670000u, 0u, 0u),                    // A
    uvec4(0x19f9ff1fu, 0x13f3f919u, 0u, 0u),                    // B
    uvec4(0x7cff9f93u, 0xf3760000u, 0u, 0u),                    // C
    uvec4(0x131ffff3u, 0x13000000u, 0u, 0u),                    // D
    uvec4(0x7f1f1373u, 0x00196900u, 0u, 0u),                    // E
    uvec4(0x7f1f1300u, 0x19690000u, 0u, 0u),                    // F
    uvec4(0x7cff9f93u, 0xf3784800u, 0u, 0u),                    // G
    uvec4(0x1f13007fu, 0x73001979u, 0u, 0u),                    // H
    uvec4(0x2f6f004fu, 0x43002363u, 0u, 0u),                    // I
    uvec4(0x3f7ff393u, 0x16000000u, 0u, 0u),                    // J
    uvec4(0x1f13007fu, 0x17003a73u, 0u, 0u),                    // K
    uvec4(0x1f137300u, 0u, 0u, 0u),                             // L
    uvec4(0x131f487fu, 0x73000000u, 0u, 0u),                    // M
    uvec4(0x131f737fu, 0u, 0u, 0u),                             // N
    uvec4(0x199ffff3u, 0x93190000u, 0u, 0u),                    // O
    uvec4(0x131ffff8u, 0x18000000u, 0u, 0u),                    // P
    uvec4(0x199ffff3u, 0x93190046u, 0x71000000u, 0u),           // Q
    uvec4(0x131ffff9u, 0x19004973u, 0u, 0u),                    // R
    uvec4(0x7dff9f9au, 0xf8f39315u, 0u, 0u),                    // S
    uvec4(0x1f7f004fu, 0x43000000u, 0u, 0u),                    // T
    uvec4(0x1f93f37fu, 0u, 0u, 0u),                             // U
    uvec4(0x1f437f00u, 0u, 0u, 0u),                             // V
    uvec4(0x1f234a63u, 0x7f000000u, 0u, 0u),                    // W
    uvec4(0x1f73007fu, 0x13000000u, 0u, 0u),                    // X
    uvec4(0x1f487f00u, 0x48430000u, 0u, 0u),                    // Y
    uvec4(0x1f7f1373u, 0u, 0u, 0u),                             // Z
    uvec4(0x6f3f3262u, 0u, 0u, 0u),                             // [
    uvec4(0x2f620000u, 0u, 0u, 0u),                             // backslash
    uvec4(0x2f5f5222u, 0u, 0u, 0u),                             // ]
    uvec4(0x1a4e7a00u, 0u, 0u, 0u),                             // ^
    uvec4(0x12720000u, 0u, 0u, 0u),                             // _
    uvec4(0x3f5d0000u, 0u, 0u, 0u),                             // `
    uvec4(0x2bfb7300u, 0x789893e3u, 0x75000000u, 0u),           // a
    uvec4(0x1f13f3fbu, 0x1b000000u, 0u, 0u),                    // b
    uvec4(0x7b9b9373u, 0u, 0u, 0u),                             // c
    uvec4(0x7f73939bu, 0x7b000000u, 0u, 0u),                    // d
    uvec4(0x63939bfbu, 0x77170000u, 0u, 0u),                    // e
    uvec4(0x7fbf3300u, 0x1a7a0000u, 0u, 0u),                    // f
    uvec4(0x20f07b9bu, 0x94740000u, 0u, 0u),                    // g
    uvec4(0x1f13001bu, 0xfb730000u, 0u, 0u),                    // h
    uvec4(0x2b4b4300u, 0x1373004eu, 0x4f000000u, 0u),           // i
    uvec4(0x2b6be010u, 0x006e6f00u, 0u, 0u),                    // j
    uvec4(0x1f13006bu, 0x16003873u, 0u, 0u),                    // k
    uvec4(0x1f4fc373u, 0u, 0u, 0u),                             // l
    uvec4(0x131bfb73u, 0x004b4400u, 0u, 0u),                    // m
    uvec4(0x131bfb73u, 0u, 0u, 0u),                             // n
    uvec4(0x179bfbf3u, 0x93170000u, 0u, 0u),                    // o
    uvec4(0x101bfbf3u, 0x13000000u, 0u, 0u),                    // p
    uvec4(0x707b9b93u, 0x73000000u, 0u, 0u),                    // q
    uvec4(0x2b230028u, 0xbbfb7900u, 0u, 0u),                    // r
    uvec4(0x6b9b97f7u, 0xf3130000u, 0u, 0u),                    // s
    uvec4(0x3eb37300u, 0x1b7b0000u, 0u, 0u),                    // t
    uvec4(0x1b93737bu, 0u, 0u, 0u),                             // u
    uvec4(0x1b437b00u, 0u, 0u, 0u),                             // v
    uvec4(0x1b234963u, 0x7b000000u, 0u, 0u),                    // w
    uvec4(0x1b73007bu, 0x13000000u, 0u, 0u),                    // x
    uvec4(0x1b43007bu, 0xb0100000u, 0u, 0u),                    // y
    uvec4(0x1b7b1373u, 0u, 0u, 0u),                             // z
    uvec4(0x6fcfc929u, 0xc9c26200u, 0u, 0u),                    // {
    uvec4(0x4f410000u, 0u, 0u, 0u),                             // |
    uvec4(0x2fcfc969u, 0xc9c22200u, 0u, 0u),                    // }
    uvec4(0x17bbd579u, 0u, 0u, 0u),                             // ~
    uvec4(0x18357d00u, 0u, 0u, 0u),                             // tick
    uvec4(0x1e7efb5au, 0x004bc623u, 0u, 0u),                    // sign 0
    uvec4(0x7fdb1800u, 0x5b530000u, 0u, 0u),                    // sign 1
    uvec4(0x4f4d001au, 0x1d7df633u, 0u, 0u),                    // sign 2
    uvec4(0x2d6d004du, 0x44001474u, 0u, 0u),                    // sign 3
    uvec4(0x1c7c005fu, 0x5343005cu, 0xc8150000u, 0u),           // sign 4
    uvec4(0x1c7cf453u, 0x004fc713u, 0u, 0u),                    // sign 5
    uvec4(0x1c7d0017u, 0x78003f53u, 0u, 0u),                    // sign 6
    uvec4(0x3fab1900u, 0x3d7de623u, 0u, 0u),                    // sign 7
    uvec4(0x2f1a002cu, 0x7c005cd6u, 0x33000000u, 0u),           // sign 8
    uvec4(0x1d7d7414u, 0u, 0u, 0u),                             // sign 9
    uvec4(0x1c7c002fu, 0x28006fe6u, 0x33000000u, 0u),           // sign 10
    uvec4(0x1e3d001au, 0x390013e5u, 0x7c000000u, 0u),           // sign 11
    uvec4(0x1e7ed713u, 0x00487300u, 0u, 0u),                    // sign 12
    uvec4(0x3fb37300u, 0x1b7c5900u, 0u, 0u),                    // sign 13
    uvec4(0x1e2a007eu, 0xe6230000u, 0u, 0u),                    // sign 14
    uvec4(0x3f19003du, 0x7de62300u, 0x3a670000u, 0u),           // sign 15
    uvec4(0x1e1a004eu, 0x4a007ef6u, 0x23000000u, 0u),           // sign 16
    uvec4(0x2e6e001au, 0x7a004ac5u, 0x23000000u, 0u),           // sign 17
    uvec4(0x2f23002au, 0x77000000u, 0u, 0u),                    // sign 18
    uvec4(0x1b7b004fu, 0xc6230000u, 0u, 0u),                    // sign 19
    uvec4(0x1e7ee713u, 0x002a7500u, 0u, 0u),                    // sign 20
    uvec4(0x4f4d001du, 0x7d160049u, 0x43005876u, 0u),           // sign 21
    uvec4(0x3db81400u, 0x5de87400u, 0u, 0u),                    // sign 22
    uvec4(0x1c7c004fu, 0x43002915u, 0x00697500u, 0u),           // sign 23
    uvec4(0x2e6d002au, 0x69001573u, 0u, 0u),                    // sign 24
    uvec4(0x4f147500u, 0x68730000u, 0u, 0u),                    // sign 25
    uvec4(0x7fe81300u, 0x2b750000u, 0u, 0u),                    // sign 26
    uvec4(0x1e7e0019u, 0x79003eb3u, 0x73000000u, 0u),           // sign 27
    uvec4(0x2e6e001au, 0x7ae52300u, 0u, 0u),                    // sign 28
    uvec4(0x2f28006fu, 0xe6330000u, 0u, 0u),                    // sign 29
    uvec4(0x1e7e7300u, 0x29790014u, 0x74000000u, 0u),           // sign 30
    uvec4(0x2ea71300u, 0x5f53f578u, 0u, 0u)                     // sign 31
);
