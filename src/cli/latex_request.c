// Decodes one request of hasse.sty.
#include "cli/cli.h"

#include "base/suggest.h"
#include <stdlib.h>

enum { FIELD_FORMAT, FIELD_KEY, FIELD_OPTIONS, FIELD_NAME, FIELD_LINE, FIELD_SOURCE, FIELD_COUNT };
enum { KEY_DIGITS = 32, LINE_DIGITS = 7 };

#define HEX_DIGITS "0123456789ABCDEF"

// The options that a document may set besides the settings; none of them writes a file.
static const char *const document_options[] = {"from",  "encoding",  "concepts", "objects",
                                               "csv",   "separator", "strict",   "measure",
                                               "scope", "header",    "add",      NULL};

// What the command line has for true and false, if anything. Its parser judges any other value.
static const struct {
    char *option, *word;
} switches[] = {{"strict=true", "--strict"},   {"strict=false", NULL},
                {"measure=true", "--measure"}, {"measure=false", NULL},
                {"scope=true", "--to=scope"},  {"scope=false", NULL},
                {"header=true", "--header"},   {"header=false", "--no-header"}};

// Returns the text up to the separator, and moves `rest` past it; to NULL at the end.
static char *cut(char **rest, char separator) {
    char *field = *rest, *end = strchr(field, separator);
    if (end)
        *end = '\0';
    *rest = end ? end + 1 : NULL;
    return field;
}

// After so many blank lines. The text is NULL unless the field is hexadecimal.
static Source decoded(Context *ctx, const char *hex, long blank_lines) {
    if (!consists_of(hex, HEX_DIGITS) || strlen(hex) % 2 != 0)
        return (Source){0};
    Writer text = writer_to_memory(ctx);
    for (; blank_lines > 0; blank_lines--)
        write_char(&text, '\n');
    for (; *hex; hex += 2)
        write_char(&text, (char)strtol((char[]){hex[0], hex[1], '\0'}, NULL, 16));
    return (Source){.text = writer_string(&text), .length = (int)text.length};
}

// It comes as `key=value`.
static bool add_option(Context *ctx, LatexRequest *request, char *option) {
    char *word = format_text(ctx, "--%s", option), *value = option, *key = cut(&value, '=');
    bool known = word_index(document_options, key) != NONE;
    for (int s = 0; setting_at(s); s++)
        known |= strcmp(key, setting_at(s)->key) == 0;
    if (!known || !value)
        return refuse(ctx, NOWHERE, "the figure has a bad option: '%s'", word + 2);
    // Statements may hold commas, and so come in hexadecimal.
    const char *statements = strcmp(key, "add") == 0 ? decoded(ctx, value, 0).text : NULL;
    if (statements)
        word = format_text(ctx, "--add=%s", statements);
    for (int s = 0; word && s < COUNT_OF(switches); s++)
        word = strcmp(word + 2, switches[s].option) == 0 ? switches[s].word : word;
    if (word)
        PUSH(ctx, &request->words, word);
    return true;
}

// Returns false if the fields are not of the right form.
static bool decode_fields(Context *ctx, char **fields, LatexRequest *request) {
    const char *key = fields[FIELD_KEY], *name = decoded(ctx, fields[FIELD_NAME], 0).text;
    bool library = strcmp(key, "library") == 0, kept = library || strcmp(key, "files") == 0;
    const char *line = kept ? "0" : fields[FIELD_LINE];
    *request = (LatexRequest){.key = kept ? NULL : key};
    // A source from within a document is moved down to its line, so that messages name that.
    if (consists_of(line, DIGITS) && strlen(line) <= LINE_DIGITS)
        request->source = decoded(ctx, fields[FIELD_SOURCE], strtol(line, NULL, 10) - 1);
    if (!name || (!request->source.text && (kept || strcmp(fields[FIELD_SOURCE], "-") != 0)))
        return false;
    request->source.name = library ? LATEX_CACHE "tikzlibraryhasse.code.tex"
                           : kept  ? format_text(ctx, LATEX_CACHE "%s.files", name)
                                   : name;
    return kept ? !strchr(name, '/') : strlen(key) == KEY_DIGITS && consists_of(key, HEX_DIGITS);
}

bool parse_latex_request(Context *ctx, char *line, LatexRequest *request) {
    char *fields[FIELD_COUNT] = {0};
    for (int f = 0; f < FIELD_COUNT && line; f++)
        fields[f] = cut(&line, ':');
    if (fields[FIELD_SOURCE] && strcmp(fields[FIELD_FORMAT], "1") != 0)
        return refuse(ctx, NOWHERE, "this request needs a newer hasse than " HASSE_VERSION);
    char *options =
        fields[FIELD_SOURCE] && !line ? decoded(ctx, fields[FIELD_OPTIONS], 0).text : NULL;
    if (!options || !decode_fields(ctx, fields, request))
        return refuse(ctx, NOWHERE,
                      "this is not a request from hasse.sty" HINT
                      "name the .hasse file that LaTeX wrote, as in 'hasse latex paper.hasse'");
    while (request->key && options && *options)
        if (!add_option(ctx, request, cut(&options, ',')))
            return false;
    PUSH(ctx, &request->words, "--");
    PUSH(ctx, &request->words, (char *)request->source.name);
    return true;
}
