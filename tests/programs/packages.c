// Prints the table of packages, as one line `KIND NAME WORD...` for each.
#include "text/packages.h"
#include "text/typeset.h"

#include <string.h>

int main(void) {
    static const char *const kinds[] = {"colours", "package", "library"};
    for (const Home *home = homes; home->name; home++) {
        printf("%s %s%s", kinds[home->kind], home->name, home->words);
        for (const TexSymbol *symbol = tex_symbols; symbol->command; symbol++)
            if (strcmp(home->name, "amssymb") == 0 &&
                (symbol->home == SYMBOL_MSA || symbol->home == SYMBOL_MSB))
                printf("%s ", symbol->command);
        putchar('\n');
    }
    return 0;
}
