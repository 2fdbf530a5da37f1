// TeX for characters beyond ASCII. A character is taken apart into its base and its accents, and
// rebuilt from the commands of text or of formulas. What neither has is foreign, and stays as it
// is.
#include "text/typeset.h"

#include <utf8proc.h>

enum { MOST_PARTS = 8, NEGATION = 0x338, MINUS = 0x2212, FRACTION_SLASH = 0x2044 };

// A base character and its accents, and where TeX has commands for them all.
typedef struct {
    int32_t parts[MOST_PARTS];
    int count;
    bool fits_text, fits_formula;
} Cluster;

static int peek(const char *text) {
    return next_character(&text);
}

static bool is_mark(int code) {
    utf8proc_category_t category = utf8proc_category(code);
    return category >= UTF8PROC_CATEGORY_MN && category <= UTF8PROC_CATEGORY_ME;
}

bool starts_beyond_ascii(const char *text) {
    return (text[0] & 0x80) || ((is_ascii_letter(text[0]) || is_ascii_digit(text[0])) &&
                                (text[1] & 0x80) && is_mark(peek(text + 1)));
}

static Cluster decomposed(int code, utf8proc_option_t options) {
    Cluster cluster = {0};
    cluster.count = (int)utf8proc_decompose_char(code, cluster.parts, MOST_PARTS, options, NULL);
    return cluster.count < 1 || cluster.count > MOST_PARTS ? (Cluster){{code}, .count = 1}
                                                           : cluster;
}

static Cluster plain_form(int code) {
    return decomposed(code, UTF8PROC_DECOMPOSE | UTF8PROC_COMPAT);
}

typedef struct {
    int code;
    const char *tex;
} Spelling;

// NULL if the character is not among them.
static const char *spelling_of(int code, const Spelling *spellings) {
    while (spellings->tex && spellings->code != code)
        spellings++;
    return spellings->tex;
}

// Characters that a formula prints with the same sign as some ASCII.
static const Spelling ascii_formulas[] = {
    {MINUS, "-"},          {0x2215, "/"},
    {FRACTION_SLASH, "/"}, {0x2236, ":"},
    {0x2254, ":="},        {0xB0, "{}^\\circ "},
    {0x2032, "'"},         {0x2033, "''"},
    {0x2034, "'''"},       {0x27E6, "[\\![ "},
    {0x27E7, "]\\!] "},    {0x3BF, "o"},
    {0x391, "\\mathrm A"}, {0x392, "\\mathrm B"},
    {0x395, "\\mathrm E"}, {0x396, "\\mathrm Z"},
    {0x397, "\\mathrm H"}, {0x399, "\\mathrm I"},
    {0x39A, "\\mathrm K"}, {0x39C, "\\mathrm M"},
    {0x39D, "\\mathrm N"}, {0x39F, "\\mathrm O"},
    {0x3A1, "\\mathrm P"}, {0x3A4, "\\mathrm T"},
    {0x3A7, "\\mathrm X"}, {0},
};

// What stands for an invisible character, a typographic space or hyphen, or a ligature; or NULL.
static const char *stand_in(int code) {
    static const Spelling spellings[] = {{0xAD, "{}"},          {0x200B, "{}"},
                                         {0x2060, "{}"},        {0xFEFF, "{}"},
                                         {0x2010, "\\mbox{-}"}, {0x2011, "\\mbox{-}"},
                                         {0x132, "IJ"},         {0x133, "ij"},
                                         {0xFB00, "ff"},        {0xFB01, "fi"},
                                         {0xFB02, "fl"},        {0xFB03, "ffi"},
                                         {0xFB04, "ffl"},       {0}};
    utf8proc_category_t category = utf8proc_category(code);
    return category >= UTF8PROC_CATEGORY_ZS && category <= UTF8PROC_CATEGORY_CC
               ? "\\ "
               : spelling_of(code, spellings);
}

static bool is_formula_sign(int code) {
    if (code < 0x80)
        return is_ascii_letter(code) || is_ascii_digit(code) || strchr("+=()<>", code);
    const TexSymbol *symbol = symbol_by_code(code);
    return spelling_of(code, ascii_formulas) || (symbol && symbol->home < SYMBOL_TEXT);
}

// amssymb's fonts come with every TeX, so its signs print without the package too.
static void write_ams_fallback(Writer *out, const char *family, int slot, AtomKind kind) {
    const char *atom = kind == ATOM_REL ? "\\mathrel" : kind == ATOM_BIN ? "\\mathbin" : "";
    write_format(out, "\\else%s{\\mbox{\\usefont{U}{%s}{m}{n}\\char%d}}\\fi", atom, family, slot);
}

static void write_formula_sign(Writer *out, int code) {
    const TexSymbol *symbol = symbol_by_code(code);
    if (code < 0x80) {
        write_char(out, (char)code);
    } else if (spelling_of(code, ascii_formulas)) {
        write_text(out, spelling_of(code, ascii_formulas));
    } else if (symbol->home == SYMBOL_MATH) {
        write_format(out, "\\%s", symbol->command);
    } else {
        // Plain LaTeX defines \sqsubset and \sqsupset too, but only to refuse them.
        const char *probe = strncmp(symbol->command, "sqsu", 4) == 0 ? "nmid" : symbol->command;
        write_format(out, "\\ifdefined\\%s\\%s", probe, symbol->command);
        write_ams_fallback(out, symbol->home == SYMBOL_MSA ? "msa" : "msb", symbol->slot,
                           symbol->kind);
    }
}

// '^' for ², '_' for ₂, else zero.
static char script_sign(int code) {
    int type = utf8proc_get_property(code)->decomp_type;
    if (type != UTF8PROC_DECOMP_TYPE_SUPER && type != UTF8PROC_DECOMP_TYPE_SUB)
        return 0;
    Cluster plain = plain_form(code);
    if (plain.count > 1 || symbol_by_code(code) || !is_formula_sign(plain.parts[0]))
        return 0;
    return type == UTF8PROC_DECOMP_TYPE_SUPER ? '^' : '_';
}

static const char *write_script(Writer *out, const char *text) {
    char sign = script_sign(peek(text));
    write_format(out, "%c{", sign);
    for (int last = 0, code; script_sign(peek(text)) == sign; last = code) {
        code = plain_form(next_character(&text)).parts[0];
        write_text(out, last >= 0x80 && is_ascii_letter(code) ? " " : ""); // which ends a command
        write_formula_sign(out, code);
    }
    write_char(out, '}');
    return text;
}

// The command for a letter of one of Unicode's mathematical alphabets, or NULL.
static const char *alphabet_of(int code) {
    // Thirteen alphabets of 52 letters, then five of 10 digits.
    static const char *const letters[] = {
        "mathbf",   "mathnormal", "mathbf", "mathcal", "mathcal", "mathfrak", "mathbb",
        "mathfrak", "mathsf",     "mathsf", "mathsf",  "mathsf",  "mathtt"};
    static const char *const digits[] = {"mathbf", "mathbf", "mathsf", "mathsf", "mathtt"};
    if (code < 0x2100 || !is_formula_sign(plain_form(code).parts[0])) // as in their gaps
        return NULL;
    if (code >= 0x1D400 && code < 0x1D400 + 52 * COUNT_OF(letters))
        return letters[(code - 0x1D400) / 52];
    if (code >= 0x1D6A8 && code < 0x1D7CE + 10 * COUNT_OF(digits))
        return code < 0x1D7CE ? "mathnormal" : digits[(code - 0x1D7CE) / 10];
    char bytes[5] = {0};
    utf8proc_encode_char(code, (uint8_t *)bytes);
    return strstr("ℂℍℕℙℚℝℤ", bytes)    ? "mathbb"
           : strstr("ℬℰℱℋℐℒℳℛ", bytes) ? "mathcal"
           : strstr("ℭℌℨ", bytes)      ? "mathfrak"
           : strstr("ℎℯℊℴⅆⅇⅈⅉ", bytes) ? "mathnormal"
                                       : NULL;
}

static void write_alphabet_letter(Writer *out, int code) {
    const char *alphabet = alphabet_of(code);
    int letter = plain_form(code).parts[0];
    bool blackboard = strcmp(alphabet, "mathbb") == 0;
    // TeX's calligraphic and blackboard alphabets have only capitals.
    if (letter >= 'a' && (blackboard || strcmp(alphabet, "mathcal") == 0)) {
        write_format(out, "\\%s{%c}", blackboard ? "mathbf" : "mathnormal", letter);
    } else if (blackboard || strcmp(alphabet, "mathfrak") == 0) {
        write_format(out, "{\\ifdefined\\%s\\%s{%c}", alphabet, alphabet, letter);
        write_ams_fallback(out, blackboard ? "msb" : "euf", letter, ATOM_ORD);
        write_char(out, '}');
    } else {
        write_format(out, "\\%s{", alphabet);
        write_formula_sign(out, letter);
        write_char(out, '}');
    }
}

static bool is_fraction(int code) {
    Cluster plain = plain_form(code);
    return plain.count == 3 && plain.parts[1] == FRACTION_SLASH;
}

static Cluster read_cluster(const char **text) {
    int code = next_character(text), above = 0;
    Cluster cluster = decomposed(code, symbol_by_code(code) ? 0 : UTF8PROC_DECOMPOSE);
    while (is_mark(peek(*text))) {
        int mark = next_character(text);
        bool selects_variant = mark >= 0xFE00 && mark <= 0xFE0F;
        if (cluster.count < MOST_PARTS && !selects_variant)
            cluster.parts[cluster.count++] = mark;
    }
    int base = cluster.parts[0];
    const TexSymbol *symbol = base < 0x80 ? NULL : symbol_by_code(base);
    cluster.fits_text = is_ascii_letter(base) || (symbol && symbol->home >= SYMBOL_TEXT);
    cluster.fits_formula = is_formula_sign(base) || alphabet_of(base) || is_fraction(base);
    for (int i = 1; i < cluster.count; i++) {
        const Accent *accent = accent_by_code(cluster.parts[i]);
        // TeX's text accents do not stack.
        cluster.fits_text &= accent && accent->text && (accent->below || above++ == 0);
        cluster.fits_formula &= cluster.parts[i] == NEGATION || (accent && accent->math);
    }
    return cluster;
}

static void write_text_cluster(Writer *out, const Cluster *cluster) {
    int base = cluster->parts[0];
    bool dotless = false;
    // Accents below go outermost, since one above must stand on a single character.
    for (int below = 1; below >= 0; below--)
        for (int i = 1; i < cluster->count; i++) {
            const Accent *accent = accent_by_code(cluster->parts[i]);
            if (accent->below != below)
                continue;
            write_format(out, accent->code == OGONEK ? "\\UseTextAccent{T1}{\\%s}{" : "\\%s{",
                         accent->text);
            dotless |= !below && (base == 'i' || base == 'j');
        }
    const TexSymbol *symbol = base < 0x80 ? NULL : symbol_by_code(base);
    if (!symbol)
        write_format(out, dotless ? "\\%c" : "%c", base);
    else if (symbol->home == SYMBOL_T1)
        write_format(out, "\\UseTextSymbol{T1}{\\%s}", symbol->command);
    else
        write_format(out, cluster->count > 1 ? "\\%s" : "\\%s{}", symbol->command);
    for (int i = 1; i < cluster->count; i++)
        write_char(out, '}');
}

static void write_formula_cluster(Writer *out, const Cluster *cluster, bool upright) {
    int base = cluster->parts[0], accents = 0;
    for (int i = cluster->count - 1; i > 0; i--) {
        const Accent *accent = accent_by_code(cluster->parts[i]);
        write_format(out, accent ? "\\%s{" : "\\%s ", accent ? accent->math : "not");
        accents += accent != NULL;
    }
    if (alphabet_of(base))
        write_alphabet_letter(out, base);
    else if (is_fraction(base))
        write_format(out, "\\frac{%c}{%c}", plain_form(base).parts[0], plain_form(base).parts[2]);
    else if (upright && is_ascii_letter(base))
        write_format(out, "\\mathrm{%c}", base);
    else
        write_formula_sign(out, base);
    while (accents-- > 0)
        write_char(out, '}');
}

static bool starts_foreign(const char *text) {
    if (!starts_beyond_ascii(text) || stand_in(peek(text)) || script_sign(peek(text)))
        return false;
    Cluster cluster = read_cluster(&text);
    return !cluster.fits_text && !cluster.fits_formula;
}

const char *typeset_unicode(Writer *out, const char *text, TexMode mode) {
    int code = peek(text);
    if (stand_in(code)) {
        write_text(out, stand_in(next_character(&text)));
        return text;
    }
    const char *end = text;
    Cluster cluster = read_cluster(&end);
    bool foreign = starts_foreign(text), script = script_sign(code);
    bool math = script || (cluster.fits_formula && (mode == MODE_MATH || !cluster.fits_text));
    bool switches = mode != (math ? MODE_MATH : MODE_TEXT);
    if (switches)
        write_text(out, mode == MODE_TEXT ? "$"
                        : math            ? "\\ensuremath{"
                        : foreign         ? "\\mbox{"
                                          : "\\textrm{");
    while (foreign && starts_foreign(end))
        read_cluster(&end);
    if (foreign)
        write_bytes(out, text, (size_t)(end - text));
    else if (script)
        end = write_script(out, text);
    else if (math)
        write_formula_cluster(out, &cluster, mode == MODE_TEXT);
    else
        write_text_cluster(out, &cluster);
    const char *next = peek(end) == 0x3BF ? "o" : stand_in(peek(end)) ? stand_in(peek(end)) : end;
    if (switches)
        write_char(out, mode == MODE_TEXT ? '$' : '}');
    else if (math && !script && code >= 0x80 && is_ascii_letter(*next))
        write_char(out, ' '); // or a command would swallow the letter
    return end;
}
