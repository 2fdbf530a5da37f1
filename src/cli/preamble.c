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

// Removes the \documentclass command. Returns the class, or NULL if there is none to build on.
static const char *take_class(Context *ctx, char *text) {
    static const char command[] = "\\documentclass";
    char *start = find_live(text, command);
    char *open = start ? find_live(skip_option(start + strlen(command)), "{") : NULL;
    char *close = open ? find_live(open, "}") : NULL;
    if (!close)
        return NULL;
    open += 1 + strspn(open + 1, " ");
    const char *name = mem_string(ctx, open, strcspn(open, " }"));
    const char *rest = skip_option(close + 1);
    memmove(start, rest, strlen(rest) + 1);
    // These two only load another class.
    return strcmp(name, "standalone") == 0 || strcmp(name, "subfiles") == 0 ? NULL : name;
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
    setup->class_name = take_class(ctx, text);
    Writer preamble = writer_to_memory(ctx);
    write_format(&preamble, "%s\n", text);
    setup->preamble = writer_string(&preamble);
    setup->folder = folder_of(ctx, path);
    return true;
}
