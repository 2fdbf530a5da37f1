#include "cli/latex.h"

#include "base/bounds.h"
#include "cli/files.h"
#include "cli/job.h"
#include "cli/latex_request.h"
#include "cli/output.h"
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#define CACHE "hasse-cache"

typedef struct {
    Context ctx;
    Monitor *monitor;
    const Options *options;
    FILE *transcript; // holds the messages about the figure at hand
    char *messages;
    size_t messages_length;
} Server;

static const char *entry_path(Context *ctx, const LatexRequest *request, const char *extension) {
    Writer path = writer_to_memory(ctx);
    write_format(&path, CACHE "/1-%s.%s", request->key, extension);
    return writer_string(&path);
}

static bool store(Server *server, const char *path, const char *bytes, size_t length) {
    Output output = {0};
    bool stored = output_open(&server->ctx, server->monitor, path, &output);
    if (stored) {
        write_bytes(&output.writer, bytes, length);
        stored = output_finish(&server->ctx, server->monitor, &output);
    }
    output_abandon(server->monitor, &output);
    return stored;
}

static bool draw(Server *server, const LatexRequest *request) {
    Context *ctx = &server->ctx;
    const char *list_name = ctx->source.name;
    ctx->source.name = request->source.name;
    ctx->messages = server->transcript;
    Options options;
    bool parsed = parse_options(ctx, request->words.count, request->words.items, &options);
    ctx->messages = stderr;
    ctx->source.name = list_name;
    if (!parsed)
        return false;
    options.output = entry_path(ctx, request, "tex");
    options.messages = server->transcript;
    const Source *source = request->source.text ? &request->source : NULL;
    return run_job(server->monitor, &options, source) == STATUS_DONE;
}

// The messages are kept for LaTeX to show, and shown here unless LaTeX is the caller.
static bool draw_with_transcript(Server *server, const LatexRequest *request) {
    Context *ctx = &server->ctx;
    rewind(server->transcript);
    bool drawn = draw(server, request);
    if (fflush(server->transcript) != 0)
        mem_exhausted(ctx);
    const char *path = entry_path(ctx, request, "msg");
    if (server->messages_length == 0) {
        unlink(path);
        return drawn;
    }
    if (!server->options->request && !(drawn && server->options->quiet))
        fwrite(server->messages, 1, server->messages_length, stderr);
    return store(server, path, server->messages, server->messages_length) && drawn;
}

static bool serve_request(Server *server, const LatexRequest *request) {
    Context *ctx = &server->ctx;
    if (mkdir(CACHE, 0777) != 0 && errno != EEXIST) {
        report_error(ctx, NOWHERE, "cannot make the folder " CACHE ": %s", strerror(errno));
        return false;
    }
    if (!request->key)
        return store(server, CACHE "/tikzlibraryhasse.code.tex", request->source.text,
                     (size_t)request->source.length);
    return access(entry_path(ctx, request, "tex"), F_OK) == 0 ||
           draw_with_transcript(server, request);
}

static bool serve_all(Server *server) {
    Context *ctx = &server->ctx;
    server->transcript = open_memstream(&server->messages, &server->messages_length);
    if (!server->transcript)
        mem_exhausted(ctx);
    Writer requests = writer_to_memory(ctx);
    if (server->options->request) {
        write_text(&requests, server->options->request);
    } else {
        ctx->source.name = server->options->input;
        int error = load_file(server->options->input, MAX_SOURCE_BYTES, &requests);
        if (error) {
            report_error(ctx, NOWHERE, "cannot read it: %s", strerror(error));
            report_hint(ctx, "LaTeX writes this file when a document uses hasse.sty");
            return false;
        }
    }
    bool served = true;
    char *rest;
    for (char *line = strtok_r(writer_string(&requests), "\r\n", &rest); line;
         line = strtok_r(NULL, "\r\n", &rest)) {
        LatexRequest request;
        if (!parse_latex_request(ctx, line, &request))
            return false;
        served &= serve_request(server, &request);
    }
    return served;
}

// The server belongs to the caller, since a jump leaves this function's own variables undefined.
static bool serve_within_memory(Server *server) {
    if (setjmp(server->ctx.out_of_memory) == 0)
        return serve_all(server);
    server->ctx.messages = stderr;
    report_error(&server->ctx, NOWHERE, "out of memory");
    return false;
}

Status serve_latex(Monitor *monitor, const Options *options) {
    Server server = {.ctx.messages = stderr, .monitor = monitor, .options = options};
    bool served = serve_within_memory(&server);
    if (server.transcript)
        fclose(server.transcript);
    free(server.messages);
    mem_free_all(&server.ctx);
    return served ? STATUS_DONE : STATUS_FAILED;
}
