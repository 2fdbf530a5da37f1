// `hasse latex`: draws the figures that hasse.sty asks for into the document's cache.
// tex/tikzlibraryhasse.code.tex describes the requests and the cache.
#include "cli/cli.h"

#include "base/bounds.h"
#include "base/scan.h"
#include <errno.h>
#include <glob.h>
#include <sys/stat.h>
#include <unistd.h>

typedef struct {
    Monitor *monitor;
    const Options *options;
    LatexRequest request; // the one at hand
} Server;

static const char *entry_path(Context *ctx, const Server *server, const char *extension) {
    return format_text(ctx, LATEX_CACHE "1-%s.%s", server->request.key, extension);
}

static void keep_message(void *transcript, const Diagnostic *diagnostic) {
    write_diagnostic(transcript, diagnostic);
}

// The messages are kept for LaTeX to show, and shown here unless LaTeX is the caller.
static Status draw(Context *ctx, void *state) {
    Server *server = state;
    const LatexRequest *request = &server->request;
    Writer transcript = writer_to_memory(ctx);
    ctx->on_message = keep_message;
    ctx->message_state = &transcript;
    ctx->source.name = request->source.name;
    Options options;
    bool drawn = parse_options(ctx, request->words.count, request->words.items, &options);
    options.output = entry_path(ctx, server, "tex");
    const Source *source = request->source.text ? &request->source : NULL;
    drawn = drawn && run_job(ctx, server->monitor, &options, source) == STATUS_DONE;

    ctx->on_message = print_message;
    ctx->source.name = server->options->input;
    ctx->errors = 0; // the figure's must not hide one in storing them
    if (!server->options->request && !(drawn && server->options->quiet))
        fwrite(transcript.buffer, 1, transcript.length, stderr);
    const char *path = entry_path(ctx, server, "msg");
    if (transcript.length == 0)
        unlink(path);
    else
        drawn &= store_file(ctx, server->monitor, path, transcript.buffer, transcript.length);
    return drawn ? STATUS_DONE : STATUS_FAILED;
}

static bool serve_request(Context *ctx, Server *server) {
    const Source *source = &server->request.source;
    if (mkdir(LATEX_CACHE, 0777) != 0 && errno != EEXIST)
        return refuse(ctx, NOWHERE, "cannot make the folder " LATEX_CACHE ": %s", strerror(errno));
    if (!server->request.key)
        return store_file(ctx, server->monitor, source->name, source->text, (size_t)source->length);
    if (access(entry_path(ctx, server, "tex"), F_OK) == 0)
        return true;
    Context own = {.on_message = print_message};
    Status status = within_memory(&own, draw, server);
    mem_free_all(&own);
    return status == STATUS_DONE;
}

static char *text_of(Context *ctx, const char *path) {
    Writer content = writer_to_memory(ctx);
    load_file(path, MAX_SOURCE_BYTES, &content);
    return writer_string(&content);
}

// `measure` may name the paper, and arXiv takes no file that is read by another for the main one.
static bool is_document(Context *ctx, const char *path) {
    return !starts_with(path, LATEX_CACHE) && strcmp(extension_of(path), "tex") == 0 &&
           strstr(text_of(ctx, path), "\\begin{document}");
}

// arXiv reads a submission without running it, and offers to delete each file that no \input names.
// hasse.sty names the index, and the index names what is in each document's list of the files that
// it uses. NULL if there is no list.
static const char *current_index(Context *ctx) {
    glob_t lists;
    if (glob(LATEX_CACHE "*.files", 0, NULL, &lists) != 0)
        return NULL;
    Writer index = writer_to_memory(ctx);
    write_text(&index,
               "% Written by hasse, so that arXiv keeps these files. TeX never reads it.\n");
    for (size_t i = 0; i < lists.gl_pathc; i++) {
        write_format(&index, "\\input{%s}\n", lists.gl_pathv[i]);
        for (char *rest, *path = strtok_r(text_of(ctx, lists.gl_pathv[i]), "\r\n", &rest); path;
             path = strtok_r(NULL, "\r\n", &rest))
            if (access(path, F_OK) == 0 && !is_document(ctx, path))
                write_format(&index, "\\input{%s}\n", path);
    }
    globfree(&lists);
    return writer_string(&index);
}

// It looks again after writing, since a parallel make may have stored another list meanwhile.
static bool update_index(Context *ctx, Monitor *monitor) {
    enum { MAX_TRIES = 5 };
    for (int i = 0; i < MAX_TRIES; i++) {
        const char *index = current_index(ctx);
        if (!index || strcmp(index, text_of(ctx, LATEX_CACHE "index.tex")) == 0)
            break;
        if (!store_file(ctx, monitor, LATEX_CACHE "index.tex", index, strlen(index)))
            return false;
    }
    return true;
}

Status serve_latex(Context *ctx, Monitor *monitor, const Options *options) {
    Writer requests = writer_to_memory(ctx);
    write_text(&requests, options->request ? options->request : "");
    ctx->source.name = options->input;
    int error = options->input ? load_file(options->input, MAX_SOURCE_BYTES, &requests) : 0;
    if (error) {
        report_error(ctx, NOWHERE, "cannot read it: %s", strerror(error));
        report_hint(ctx, "LaTeX writes this file when a document uses hasse.sty");
        return STATUS_FAILED;
    }
    Server server = {.monitor = monitor, .options = options};
    bool served = true;
    for (char *rest, *line = strtok_r(writer_string(&requests), "\r\n", &rest); line;
         line = strtok_r(NULL, "\r\n", &rest)) {
        if (!parse_latex_request(ctx, line, &server.request))
            return STATUS_FAILED;
        served &= serve_request(ctx, &server);
    }
    served &= update_index(ctx, monitor);
    return served ? STATUS_DONE : STATUS_FAILED;
}
