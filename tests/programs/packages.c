// Prints the table of packages, as one line `KIND NAME WORD...` for each. The arguments are
// further words, each of which goes on the line of its home.
#include "text/tex_run.h"

#include <string.h>

int main(int argc, char **argv) {
    Context ctx = {0};
    static const char *const kinds[] = {"colours", "package", "library"};
    for (const Home *home = homes; home->name; home++) {
        printf("%s %s%s", kinds[home->kind], home->name, home->words);
        for (const TexSymbol *symbol = tex_symbols; symbol->command; symbol++)
            if (strcmp(home->name, "amssymb") == 0 &&
                (symbol->home == SYMBOL_MSA || symbol->home == SYMBOL_MSB))
                printf("%s ", symbol->command);
        for (int k = 1; k < argc; k++) {
            NameTable words = {0};
            name_table_intern(&ctx, &words, argv[k], strlen(argv[k]));
            Needs needs = needs_of(&ctx, &words, &(Macros){0});
            if (needs.count > 0 && needs.items[0].home == home)
                printf("%s ", argv[k]);
        }
        putchar('\n');
    }
    mem_free_all(&ctx);
    return 0;
}
