// The faint, soft second image of the text, which the outside of the thick glass reflects back on the phosphor.
#define IS_GHOST
#include "log.vert"
