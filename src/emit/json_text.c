#include "emit/json_text.h"

void write_json_string(Writer *out, const char *text) {
    write_char(out, '"');
    for (; *text; text++) {
        unsigned char byte = (unsigned char)*text;
        if (byte < ' ' || byte == 0x7f) {
            write_format(out, "\\u%04x", byte);
            continue;
        }
        if (byte == '"' || byte == '\\')
            write_char(out, '\\');
        write_char(out, *text);
    }
    write_char(out, '"');
}
