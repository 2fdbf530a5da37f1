// hasse draws partial orders. compile/pipeline.c calls the stages of the compiler in their order,
// and job.c puts files around them.
#include "cli/cli.h"

#include <fcntl.h>
#include <stdlib.h>
#include <unistd.h>

// If a standard stream came in closed, the output file would get its number, and its messages.
// Opened the wrong way round, it stays as useless as it was.
static void occupy_closed_streams(void) {
    for (int stream = STDIN_FILENO; stream <= STDERR_FILENO; stream++)
        if (fcntl(stream, F_GETFD) < 0)
            open("/dev/null", stream == STDIN_FILENO ? O_WRONLY : O_RDONLY);
}

typedef struct {
    Monitor monitor;
    int count;
    char **words;
} Program;

static Status run(Context *ctx, void *state) {
    Program *program = state;
    Options options;
    if (!parse_options(ctx, program->count, program->words, &options))
        return STATUS_USAGE;
    if (options.command == COMMAND_LATEX)
        return serve_latex(ctx, &program->monitor, &options);
    return options.watch ? watch(ctx, &program->monitor, &options)
                         : run_job(ctx, &program->monitor, &options, NULL);
}

int main(int argc, char **argv) {
    occupy_closed_streams();
    Program program = {.count = argc - 1, .words = argv + 1};
    monitor_start(&program.monitor);
    Context ctx = {.on_message = print_message};
    Status status = within_memory(&ctx, run, &program);
    mem_free_all(&ctx);
    exit((int)status); // not a return, which would end the monitor's life before its thread's
}
