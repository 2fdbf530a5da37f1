#include "cli/job.h"

#include "base/bounds.h"
#include "cli/files.h"
#include "cli/help.h"
#include "cli/output.h"
#include "cli/pipeline.h"
#include "cli/preamble.h"
#include <errno.h>
#include <string.h>
#include <unistd.h>

typedef struct {
    Context ctx;
    Monitor *monitor;
    const Options *options;
    const Source *source;
    Output output;
} Job;

static Status check_output(Job *job) {
    const Options *options = job->options;
    if ((!job->source && output_overwrites(options->output, options->input)) ||
        (options->preamble && output_overwrites(options->output, options->preamble))) {
        report_error(&job->ctx, NOWHERE, "the output would overwrite the input");
        report_hint(&job->ctx, "name another file with -o");
        return STATUS_FAILED;
    }
    if (options->to == TO_PDF && !options->output && isatty(STDOUT_FILENO)) {
        report_error(&job->ctx, NOWHERE, "a PDF is not for a terminal; name a file with -o");
        return STATUS_USAGE;
    }
    return STATUS_DONE;
}

static bool load_input(Job *job, Writer *bytes) {
    Context *ctx = &job->ctx;
    const char *path = job->options->input;
    if (job->source) {
        write_bytes(bytes, job->source->text, (size_t)job->source->length);
        return true;
    }
    if (!path && isatty(STDIN_FILENO))
        report_note(ctx, NOWHERE, "type an order and end with Ctrl-D, or see 'hasse --help'");
    int error = load_file(path, MAX_SOURCE_BYTES, bytes);
    if (error == EFBIG)
        report_error(ctx, NOWHERE, "the file is larger than the limit of %d MiB",
                     MAX_SOURCE_BYTES >> 20);
    else if (error)
        report_error(ctx, NOWHERE, "cannot read it: %s", strerror(error));
    if (error == ENOENT && path && !strpbrk(path, "./"))
        report_hint(ctx, "if a command was meant, 'hasse --help' lists them");
    return !error;
}

static Status read_and_prepare(Job *job, Product *product) {
    Context *ctx = &job->ctx;
    const Options *options = job->options;
    ctx->source.name = job->source      ? job->source->name
                       : options->input ? options->input
                                        : "<stdin>";
    Status status = check_output(job);
    if (status != STATUS_DONE)
        return status;
    Writer bytes = writer_to_memory(ctx);
    if (!load_input(job, &bytes) ||
        (options->preamble && !read_preamble(ctx, options->preamble, &product->tex)))
        return STATUS_FAILED;
    if (!options->quiet)
        progress_begin(job->monitor);
    return prepare_product(ctx, options, &bytes, product);
}

static Status work(Job *job) {
    const Options *options = job->options;
    Product product = {.tex.monitor = job->monitor};
    if (options->command == COMMAND_DRAW || options->command == COMMAND_INFO) {
        Status status = read_and_prepare(job, &product);
        if (status != STATUS_DONE)
            return status;
    }
    if (!output_open(&job->ctx, job->monitor, options->output, &job->output))
        return STATUS_FAILED;
    Writer *out = &job->output.writer;
    if (options->command == COMMAND_HELP)
        write_help(out);
    else if (options->command == COMMAND_VERSION)
        write_text(out, "hasse " HASSE_VERSION "\n");
    else if (options->command == COMMAND_GEN)
        emit_sample(out, options->sample.kind, options->sample.count, options->sample.seed);
    else
        write_product(out, options, &product);
    return output_finish(&job->ctx, job->monitor, &job->output) ? STATUS_DONE : STATUS_FAILED;
}

// The job belongs to the caller, since a jump leaves this function's own variables undefined.
static Status work_within_memory(Job *job) {
    if (setjmp(job->ctx.out_of_memory) == 0)
        return work(job);
    mem_free_all(&job->ctx);
    job->ctx.errors = 0; // so that this one is shown
    report_error(&job->ctx, NOWHERE, "out of memory");
    return STATUS_FAILED;
}

Status run_job(Monitor *monitor, const Options *options, const Source *source) {
    Job job = {.ctx = {.messages = options->messages ? options->messages : stderr,
                       .quiet = options->quiet,
                       .progress = monitor->on_terminal ? progress_update : NULL,
                       .progress_state = monitor},
               .monitor = monitor,
               .options = options,
               .source = source};
    Status status = work_within_memory(&job);
    output_abandon(monitor, &job.output);
    progress_end(monitor);
    mem_free_all(&job.ctx);
    return status;
}
