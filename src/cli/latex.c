// `hasse latex`: draws the figures that hasse.sty asks for into the document's cache.
// tex/tikzlibraryhasse.code.tex describes the requests and the cache.
#include "cli/latex.h"

#include "base/bounds.h"
#include <errno.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

typedef struct {
    Monitor *monitor;
    const Options *options;
    LatexRequest request; // the one at hand
} Server;

static const char *entry_path(Context *ctx, const Server *server, const char *extension) {
    return format_text(ctx, CACHE "1-%s.%s", server->request.key, extension);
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
    if (mkdir(CACHE, 0777) != 0 && errno != EEXIST)
        return refuse(ctx, NOWHERE, "cannot make the folder " CACHE ": %s", strerror(errno));
    if (!server->request.key)
        return store_file(ctx, server->monitor, source->name, source->text, (size_t)source->length);
    if (access(entry_path(ctx, server, "tex"), F_OK) == 0)
        return true;
    Context own = {.on_message = print_message};
    Status status = within_memory(&own, draw, server);
    mem_free_all(&own);
    return status == STATUS_DONE;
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
    char *rest;
    for (char *line = strtok_r(writer_string(&requests), "\r\n", &rest); line;
         line = strtok_r(NULL, "\r\n", &rest)) {
        if (!parse_latex_request(ctx, line, &server.request))
            return STATUS_FAILED;
        served &= serve_request(ctx, &server);
    }
    served &= update_latex_index(ctx, monitor);
    return served ? STATUS_DONE : STATUS_FAILED;
}
