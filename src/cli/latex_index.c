// hasse-cache/index.tex. arXiv reads a submission without running it, and offers to delete each
// file that no \input names. hasse.sty names the index, and the index names the rest.
#include "cli/latex.h"

#include "base/bounds.h"
#include <glob.h>
#include <string.h>
#include <unistd.h>

static char *text_of(Context *ctx, const char *path) {
    Writer content = writer_to_memory(ctx);
    load_file(path, MAX_SOURCE_BYTES, &content);
    return writer_string(&content);
}

// `measure` may name the paper, and arXiv takes no file that is read by another for the main one.
static bool is_document(Context *ctx, const char *path) {
    return strncmp(path, CACHE, strlen(CACHE)) != 0 && strcmp(extension_of(path), "tex") == 0 &&
           strstr(text_of(ctx, path), "\\begin{document}");
}

static void write_listed(Writer *out, const char *list) {
    write_format(out, "\\input{%s}\n", list);
    char *rest;
    for (char *path = strtok_r(text_of(out->ctx, list), "\r\n", &rest); path;
         path = strtok_r(NULL, "\r\n", &rest))
        if (access(path, F_OK) == 0 && !is_document(out->ctx, path))
            write_format(out, "\\input{%s}\n", path);
}

// From each document's list of the files that it uses; NULL if there is none.
static const char *current_index(Context *ctx) {
    glob_t lists;
    if (glob(CACHE "*" LIST_EXTENSION, 0, NULL, &lists) != 0)
        return NULL;
    Writer index = writer_to_memory(ctx);
    write_text(&index,
               "% Written by hasse, so that arXiv keeps these files. TeX never reads it.\n");
    for (size_t i = 0; i < lists.gl_pathc; i++)
        write_listed(&index, lists.gl_pathv[i]);
    globfree(&lists);
    return writer_string(&index);
}

// It looks again after writing, since a parallel make may have stored another list meanwhile.
bool update_latex_index(Context *ctx, Monitor *monitor) {
    enum { MAX_TRIES = 5 };
    for (int i = 0; i < MAX_TRIES; i++) {
        const char *index = current_index(ctx);
        if (!index || strcmp(index, text_of(ctx, CACHE "index.tex")) == 0)
            break;
        if (!store_file(ctx, monitor, CACHE "index.tex", index, strlen(index)))
            return false;
    }
    return true;
}
