// Labels, one a line: $TeX$, "text to the end of the line, !text-mode TeX, or a bare name.
//
//   labels tex        writes each label of standard input as TeX
//   labels sizes      writes the model's width, height and depth for each
//   labels broken     writes each in its shortest lines, as in a source file
//   labels signs      lists every character beyond ASCII that has a command
//   labels commands   lists every such command as a label
//   labels formulas N writes N random formulas
//   labels noise N    sets N random strings of TeX's tokens, each also a macro, and checks the
//   sizes
#include "base/numbers.h"
#include "host/host.h"
#include "text/style.h"
#include "text/typeset.h"
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <utf8proc.h>

#define PICK(random, array) ((array)[random_below(random, COUNT_OF(array))])

static Name read_label(char *line) {
    line[strcspn(line, "\n")] = '\0';
    if (*line == '$')
        line[strlen(line) - 1] = '\0';
    NameForm form = *line == '$' ? NAME_MATH : *line == '!' ? NAME_TEX : NAME_QUOTED;
    return *line && strchr("$!\"", *line) ? (Name){line + 1, form} : (Name){line, NAME_BARE};
}

static void filter_labels(TextBox *box, bool sizes) {
    char *line = NULL;
    for (size_t room = 0; getline(&line, &room, stdin) > 0;) {
        text_box_set(box, read_label(line), &(Style){0});
        if (sizes)
            printf("%.3f %.3f %.3f\n", box->size.width, box->size.height, box->size.depth);
        else
            puts(writer_string(&box->tex));
    }
    free(line);
}

static void break_labels(TextBox *box) {
    char *line = NULL;
    for (size_t room = 0; getline(&line, &room, stdin) > 0;) {
        Name label = read_label(line);
        puts(can_break(label) ? show_name(box->tex.ctx, break_evenly(box, label, NULL, 1))
                              : "whole");
    }
    free(line);
}

static void list_symbols(bool as_commands) {
    for (const TexSymbol *symbol = tex_symbols; symbol->command; symbol++) {
        uint8_t sign[5] = {0};
        utf8proc_encode_char(symbol->code, sign);
        if (as_commands && symbol->home < SYMBOL_TEXT)
            printf("$a\\%s b$\n", symbol->command);
        else if (!as_commands && symbol->code >= 128)
            puts((char *)sign);
    }
}

// Fills each @ of a pattern with another pattern, for a few rounds, and at last with an atom.
static void write_formula(Context *ctx, Random *random) {
    static const char *const patterns[] = {"@@",
                                           "@+@",
                                           "@,@",
                                           "@=@",
                                           "@\\cup @",
                                           "{@}_{@}",
                                           "{@}^{@}",
                                           "x_{@}^{@}",
                                           "\\frac{@}{@}",
                                           "\\binom{@}{@}",
                                           "\\sqrt{@}",
                                           "\\{@\\}",
                                           "(@)",
                                           "\\overline{@}",
                                           "\\left(@\\right)",
                                           "\\langle @\\rangle ",
                                           "\\log @",
                                           "\\left\\{@\\right\\}",
                                           "@/@",
                                           "{@}'"};
    static const char *const atoms[] = {"a",
                                        "b",
                                        "f",
                                        "g",
                                        "i",
                                        "m",
                                        "n",
                                        "x",
                                        "1",
                                        "24",
                                        "G",
                                        "M",
                                        "V",
                                        "W",
                                        "\\alpha ",
                                        "\\omega ",
                                        "\\Gamma ",
                                        "\\infty ",
                                        "\\mathbb{Z}",
                                        "\\mathcal{F}",
                                        "\\mathfrak{g}",
                                        "\\mathrm{SL}",
                                        "\\hat{x}",
                                        "\\mathbf{v}"};
    const char *formula = "@";
    for (int rounds = 1 + random_below(random, 3); rounds >= 0; rounds--) {
        Writer next = writer_to_memory(ctx);
        for (const char *at = formula; *at; at++)
            if (*at == '@')
                write_text(&next, rounds ? PICK(random, patterns) : PICK(random, atoms));
            else
                write_char(&next, *at);
        formula = writer_string(&next);
    }
    printf("$%s$\n", formula);
}

static bool is_sane(TextSize size) {
    return isfinite(size.width + size.height + size.depth) && size.width >= 0 && size.height >= 0 &&
           size.depth >= 0;
}

static bool survives_noise(TextBox *box, Random *random) {
    static const char *const tokens[] = {"{",         "}",
                                         "{",         "}",
                                         "$",         "^",
                                         "_",         "'",
                                         "&",         "\\\\",
                                         "[",         "]",
                                         "\\",        " ",
                                         "a",         "α",
                                         "é",         "ж",
                                         "²",         "ℕ",
                                         "\xCC\x81",  "\xCC\xB8",
                                         "\xFF",      "\\frac",
                                         "\\sqrt",    "\\left",
                                         "\\right",   "\\begin",
                                         "\\end",     "{pmatrix}",
                                         "\\over ",   "\\hat",
                                         "\\text",    "\\kern-9999999cm",
                                         "\\char",    "\\else",
                                         "\\overset", "\\limits",
                                         "\\big",     "\\pmod",
                                         "\\phantom", "\\rule",
                                         "\\usefont", "\\own",
                                         "#1",        "\\textcolor",
                                         "\\widehat", "\xF0\x9D\x91\x95"};
    Writer text = writer_to_memory(box->tex.ctx);
    for (int length = random_below(random, 30); length > 0; length--)
        write_text(&text, PICK(random, tokens));
    Macro macro;
    const char *body = writer_string(&text);
    box->macros = (Macros){0};
    if (!read_macro(format_text(text.ctx, "\\newcommand\\own[2][a]{%s}", body), &macro))
        add_macro(text.ctx, &box->macros, macro);
    text_box_set(box, (Name){writer_string(&text), (NameForm)(1 + random_below(random, 4))},
                 &(Style){0});
    bool sane = is_sane(box->size);
    if (!sane)
        printf("no sane size for %s\n", writer_string(&text));
    mem_free(text.ctx, text.buffer);
    return sane;
}

static bool run(Context *ctx, const char *job, long count) {
    TextBox box = text_box_new(ctx);
    Random random = {1};
    if (strcmp(job, "tex") == 0 || strcmp(job, "sizes") == 0)
        filter_labels(&box, *job == 's');
    else if (strcmp(job, "broken") == 0)
        break_labels(&box);
    else if (strcmp(job, "signs") == 0 || strcmp(job, "commands") == 0)
        list_symbols(*job == 'c');
    else if (count == 0)
        return false;
    for (long i = 0; i < count; i++)
        if (strcmp(job, "formulas") == 0)
            write_formula(ctx, &random);
        else if (!survives_noise(&box, &random))
            return false;
    return true;
}

int main(int argc, char **argv) {
    Context ctx = {.on_message = print_message};
    if (argc < 2 || setjmp(ctx.out_of_memory))
        return 2;
    bool passed = run(&ctx, argv[1], argc > 2 ? strtol(argv[2], NULL, 10) : 0);
    mem_free_all(&ctx);
    return !passed;
}
