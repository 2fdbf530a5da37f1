// Reads the files that compile() needs, and lends it the output file and TeX.
#include "cli/cli.h"

#include "base/bounds.h"
#include <errno.h>
#include <string.h>
#include <unistd.h>

typedef struct {
    Context *ctx;
    const Options *options;
    const Source *source;
    Output output;
} Job;

static bool load_input(Context *ctx, const char *path, Writer *bytes) {
    if (!path && isatty(STDIN_FILENO))
        report_note(ctx, NOWHERE, "type an order and end with Ctrl-D, or see 'hasse --help'");
    int error = load_file(path, MAX_SOURCE_BYTES, bytes);
    if (error == EFBIG)
        return refuse(ctx, NOWHERE, "the file is larger than the limit of %d MiB",
                      MAX_SOURCE_BYTES >> 20);
    bool command = error == ENOENT && path && !strpbrk(path, "./");
    return !error || refuse(ctx, NOWHERE, "cannot read it: %s" HINT "%s", strerror(error),
                            command ? "if a command was meant, 'hasse --help' lists them" : "");
}

static bool load_preamble(Context *ctx, const char *path, const char **preamble) {
    Writer content = writer_to_memory(ctx);
    int error = load_file(path, MAX_SOURCE_BYTES, &content);
    if (error)
        return refuse(ctx, NOWHERE, "cannot read the preamble %s: %s", path, strerror(error));
    return strlen(*preamble = writer_string(&content)) == content.length ||
           refuse(ctx, NOWHERE, "the preamble %s has zero bytes; save it as UTF-8", path);
}

static Writer *open_output(void *state) {
    Job *job = state;
    return output_open(job->ctx, &job->output);
}

static bool run_tex_for(void *state, const char *engine, const char *source, TexResult *result) {
    Job *job = state;
    return run_tex(job->ctx, job->output.monitor, job->options->preamble, engine, source, result);
}

static Status compile_input(Context *ctx, void *state) {
    Job *job = state;
    const Options *options = job->options;
    const char *input = options->input, *output = options->output, *preamble = options->preamble;
    ctx->source.name = job->source ? job->source->name : input ? input : "<stdin>";
    if ((!job->source && output_overwrites(output, input)) ||
        (preamble && output_overwrites(output, preamble))) {
        report_error(ctx, NOWHERE,
                     "the output would overwrite the input" HINT "name another file with -o");
        return STATUS_FAILED;
    }
    if (options->compile.to == TO_PDF && !output && isatty(STDOUT_FILENO)) {
        report_error(ctx, NOWHERE, "a PDF is not for a terminal; name a file with -o");
        return STATUS_USAGE;
    }
    CompileOptions chosen = options->compile;
    Writer bytes = writer_to_memory(ctx);
    if (job->source)
        write_bytes(&bytes, job->source->text, (size_t)job->source->length);
    if ((!job->source && !load_input(ctx, input, &bytes)) ||
        (preamble && !load_preamble(ctx, preamble, &chosen.preamble)))
        return STATUS_FAILED;
    if (!options->quiet)
        progress_begin(job->output.monitor);
    return compile(ctx, &chosen, &(CompileHooks){job, open_output, run_tex_for, read_dot}, &bytes);
}

static Status write_without_input(Context *ctx, void *state) {
    Job *job = state;
    Writer *out = output_open(ctx, &job->output);
    if (!out)
        return STATUS_FAILED;
    if (job->options->command == COMMAND_HELP)
        write_help(out);
    else if (job->options->command == COMMAND_VERSION)
        write_text(out, "hasse " HASSE_VERSION "\n");
    else
        emit_sample(out, job->options->sample);
    return STATUS_DONE;
}

Status run_job(Context *ctx, Monitor *monitor, const Options *options, const Source *source) {
    Job job = {ctx, options, source, {.monitor = monitor, .path = options->output}};
    ctx->quiet = options->quiet;
    ctx->progress = monitor->on_terminal ? progress_update : NULL;
    ctx->progress_state = monitor;
    bool reads = options->command == COMMAND_DRAW || options->command == COMMAND_INFO;
    Status status = within_memory(ctx, reads ? compile_input : write_without_input, &job);
    bool written = output_close(&job.output, status == STATUS_DONE);
    progress_end(monitor);
    return status == STATUS_DONE && !written ? STATUS_FAILED : status;
}
