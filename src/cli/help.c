#include "cli/cli.h"

#include "base/suggest.h"
#include <string.h>

enum { HELP_COLUMN = 21 };

static void write_option(Writer *out, const KnownOption *option) {
    const char *names = format_text(out->ctx, "  %s%s%s%s", option->name, option->alias ? ", " : "",
                                    option->alias ? option->alias : "", option->operand);
    if (strlen(names) >= HELP_COLUMN)
        write_format(out, "%s\n", names);
    write_format(
        out, "%-*s%s%s", HELP_COLUMN, strlen(names) < HELP_COLUMN ? names : "", option->help,
        option->words && *option->words ? list_words(out->ctx, option->words, " or ") : "");
    if (option->formats)
        write_format(out, "\n%*sextensions:", HELP_COLUMN, "");
    for (const Format *format = option->formats; format && format->word; format++)
        for (const char *const *extension = format->extensions; *extension; extension++)
            write_format(out, " .%s", *extension);
    write_char(out, '\n');
}

void write_help(Writer *out) {
    write_text(out,
               "Usage: hasse [options] [FILE]       draw an order as a Hasse diagram\n"
               "       hasse info [--json] [FILE]   print facts about the order\n"
               "       hasse gen KIND N [--seed S]  print a .poset file of N elements; KIND is\n"
               "                                    random, series-parallel or worst-case\n"
               "       hasse latex FILE.hasse       draw the figures that hasse.sty asked for\n"
               "\n"
               "Without FILE, or with -, hasse reads standard input. The first value in each\n"
               "list below is the default.\n");
    Arguments all = no_arguments(out->ctx);
    for (int i = 0; i < all.options.count; i++)
        if (!all.options.items[i].name)
            write_format(out, "\n%s", all.options.items[i].help);
        else if (all.options.items[i].help)
            write_option(out, &all.options.items[i]);
    write_text(out, "\n"
                    "Examples:\n"
                    "  echo '{a, b} < {c, d}' | hasse -o bowtie.tex\n"
                    "  echo 'divisors(36)' | hasse --labels beside -o divisors.pdf\n"
                    "  hasse tasks.dot -T poset\n"
                    "\n"
                    "Exit status: 0 done; 1 bad input, or a file or TeX failure; 2 bad usage;\n"
                    "3 dimension above two under --strict, --layout grid or --layout compact.\n"
                    "'man hasse' describes the .poset language.\n");
}
