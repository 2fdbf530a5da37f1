#include "emit/spelling.h"

#include "input/names.h"

void write_poset_name(Writer *out, Name name) {
    write_name(out, name);
}
