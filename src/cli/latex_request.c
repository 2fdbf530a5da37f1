// Decodes one request of hasse.sty.
#include "cli/latex.h"

#include "base/numbers.h"
#include <stdlib.h>
#include <string.h>

enum { FIELD_FORMAT, FIELD_KEY, FIELD_OPTIONS, FIELD_NAME, FIELD_LINE, FIELD_SOURCE, FIELD_COUNT };
enum { KEY_DIGITS = 32, LINE_DIGITS = 7 };

// The options that a document may set besides the settings; none of them writes a file. A switch
// has its words for true and false, and the command line's parser says whether it takes another
// value.
static const struct {
    const char *key, *on, *off;
} document_options[] = {
    {"from", NULL, NULL},          {"encoding", NULL, NULL},
    {"concepts", NULL, NULL},      {"objects", NULL, NULL},
    {"csv", NULL, NULL},           {"separator", NULL, NULL},
    {"strict", "--strict", NULL},  {"measure", "--measure", NULL},
    {"scope", "--to=scope", NULL}, {"header", "--header", "--no-header"},
    {"add", NULL, NULL},
};

static const char HEX_DIGITS[] = "0123456789ABCDEF";

static bool consists_of(const char *text, const char *characters) {
    return text[strspn(text, characters)] == '\0';
}

// Returns the text up to the separator, and moves `rest` past it; to NULL at the end.
static char *cut(char **rest, char separator) {
    char *field = *rest, *end = strchr(field, separator);
    if (end)
        *end = '\0';
    *rest = end ? end + 1 : NULL;
    return field;
}

static bool write_decoded(Writer *out, const char *hex) {
    if (!consists_of(hex, HEX_DIGITS) || strlen(hex) % 2 != 0)
        return false;
    for (; *hex; hex += 2)
        write_char(out, (char)(16 * strcspn(HEX_DIGITS, (char[]){hex[0], '\0'}) +
                               strcspn(HEX_DIGITS, (char[]){hex[1], '\0'})));
    return true;
}

static void add_word(Context *ctx, LatexRequest *request, const char *word) {
    if (word)
        PUSH(ctx, &request->words, mem_string(ctx, word, strlen(word)));
}

// A bad value is left for the command line's parser to report.
static bool add_option(Context *ctx, LatexRequest *request, const char *key, const char *value) {
    Writer statements = writer_to_memory(ctx); // they may hold commas, and so come in hexadecimal
    if (strcmp(key, "add") == 0 && write_decoded(&statements, value))
        value = writer_string(&statements);
    const char *word = format_text(ctx, "--%s=%s", key, value);
    bool known = false, on = strcmp(value, "true") == 0;
    for (int s = 0; setting_key(s); s++)
        known |= strcmp(key, setting_key(s)) == 0;
    for (int o = 0; o < COUNT_OF(document_options) && !known; o++) {
        known = strcmp(key, document_options[o].key) == 0;
        if (known && document_options[o].on && (on || strcmp(value, "false") == 0))
            word = on ? document_options[o].on : document_options[o].off;
    }
    add_word(ctx, request, known ? word : NULL);
    return known;
}

// The list is `key=value,` for each option.
static bool add_options(Context *ctx, LatexRequest *request, char *list) {
    while (list && *list) {
        char *value = cut(&list, ','), *key = cut(&value, '=');
        if (!value || !add_option(ctx, request, key, value))
            return refuse(ctx, NOWHERE, "the figure has a bad option: '%s%s%s'", key,
                          value ? "=" : "", value ? value : "");
    }
    return true;
}

// A source from within a document is moved down to its line, so that messages name that.
static bool decode_source_field(Context *ctx, const char *line, const char *hex, Source *source) {
    if (strcmp(hex, "-") == 0)
        return true;
    if (!consists_of(line, "0123456789") || strlen(line) > LINE_DIGITS)
        return false;
    Writer text = writer_to_memory(ctx);
    for (long above = strtol(line, NULL, 10) - 1; above > 0; above--)
        write_char(&text, '\n');
    if (!write_decoded(&text, hex))
        return false;
    source->text = writer_string(&text);
    source->length = (int)text.length;
    return true;
}

// Returns false if the fields are not of the right form.
static bool decode_fields(Context *ctx, char **fields, Writer *options, LatexRequest *request) {
    const char *key = fields[FIELD_KEY];
    bool library = strcmp(key, "library") == 0, kept = library || strcmp(key, "files") == 0;
    *request = (LatexRequest){.key = kept ? NULL : key};
    Source *source = &request->source;
    Writer name = writer_to_memory(ctx);
    if (!write_decoded(options, fields[FIELD_OPTIONS]) ||
        !write_decoded(&name, fields[FIELD_NAME]) ||
        !decode_source_field(ctx, kept ? "0" : fields[FIELD_LINE], fields[FIELD_SOURCE], source))
        return false;
    source->name = library ? CACHE "tikzlibraryhasse.code.tex"
                   : kept  ? format_text(ctx, CACHE "%s" LIST_EXTENSION, writer_string(&name))
                           : writer_string(&name);
    return kept ? source->text && !strchr(writer_string(&name), '/')
                : strlen(key) == KEY_DIGITS && consists_of(key, HEX_DIGITS);
}

bool parse_latex_request(Context *ctx, char *line, LatexRequest *request) {
    char *fields[FIELD_COUNT] = {0};
    for (int f = 0; f < FIELD_COUNT && line; f++)
        fields[f] = cut(&line, ':');
    if (fields[FIELD_SOURCE] && strcmp(fields[FIELD_FORMAT], "1") != 0)
        return refuse(ctx, NOWHERE, "this request needs a newer hasse than " HASSE_VERSION);
    Writer options = writer_to_memory(ctx);
    if (!fields[FIELD_SOURCE] || line || !decode_fields(ctx, fields, &options, request))
        return refuse(ctx, NOWHERE,
                      "this is not a request from hasse.sty" HINT
                      "name the .hasse file that LaTeX wrote, as in 'hasse latex paper.hasse'");
    if (request->key && !add_options(ctx, request, writer_string(&options)))
        return false;
    add_word(ctx, request, "--");
    add_word(ctx, request, request->source.name);
    return true;
}
