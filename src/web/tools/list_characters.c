// Prints the table of compiler/characters.h from this machine's utf8proc. A browser cannot tell a
// character's width or kind of decomposition, and knows another version of Unicode; with the table,
// the page sizes every label as the program does.
#include <stdio.h>
#include <string.h>
#include <utf8proc.h>

enum { LAST_CODE = 0x10ffff, ROW = 128 };

int main(void) {
    char last[ROW] = "", row[ROW];
    puts("#include \"web/compiler/characters.h\"\n\nconst CharacterRun character_runs[] = {");
    for (int code = 0; code <= LAST_CODE; code++) {
        const utf8proc_property_t *property = utf8proc_get_property(code);
        snprintf(row, ROW, "%d, \"%s\", {.category = %d, .decomp_type = %d, .charwidth = %d}",
                 utf8proc_tolower(code) - code, utf8proc_category_string(code), property->category,
                 property->decomp_type, property->charwidth);
        if (strcmp(row, last) != 0)
            printf("    {%d, %s},\n", code, row);
        memcpy(last, row, ROW);
    }
    puts("};\nconst int character_run_count = sizeof character_runs / sizeof *character_runs;");
    return fflush(stdout) != 0;
}
