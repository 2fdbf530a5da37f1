#include "cli/preamble.h"

#include "base/bounds.h"
#include "base/diagnostics.h"
#include "cli/files.h"
#include <string.h>

// The first place of `word` outside comments, or NULL.
static char *find_live(char *text, const char *word) {
    size_t length = strlen(word);
    for (; *text; text++) {
        if (strncmp(text, word, length) == 0)
            return text;
        if (*text == '%')
            text += strcspn(text, "\r\n") - 1;
        else if (*text == '\\' && text[1])
            text++;
    }
    return NULL;
}

// Past an optional argument, if there is one.
static char *skip_option(char *text) {
    char *open = text + strspn(text, " \t\r\n");
    char *close = *open == '[' ? find_live(open, "]") : NULL;
    return close ? close + 1 : text;
}

// Our own document class takes its place.
static void remove_class(char *text) {
    static const char command[] = "\\documentclass";
    char *start = find_live(text, command);
    char *close = start ? find_live(skip_option(start + strlen(command)), "}") : NULL;
    if (close) {
        const char *rest = skip_option(close + 1);
        memmove(start, rest, strlen(rest) + 1);
    }
}

bool read_preamble(Context *ctx, const char *path, TexSetup *setup) {
    Writer content = writer_to_memory(ctx);
    int error = load_file(path, MAX_SOURCE_BYTES, &content);
    if (error) {
        report_error(ctx, NOWHERE, "cannot read the preamble %s: %s", path, strerror(error));
        return false;
    }
    char *text = writer_string(&content);
    if (strlen(text) != content.length) {
        report_error(ctx, NOWHERE, "the preamble %s has zero bytes; save it as UTF-8", path);
        return false;
    }
    if (strncmp(text, "\xef\xbb\xbf", 3) == 0)
        text += 3;
    char *body = find_live(text, "\\begin{document}");
    if (body)
        *body = '\0';
    remove_class(text);
    Writer preamble = writer_to_memory(ctx);
    write_format(&preamble, "%s\n", text);
    setup->preamble = writer_string(&preamble);
    setup->folder = folder_of(ctx, path);
    return true;
}
