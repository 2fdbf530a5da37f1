// hasse draws partial orders. pipeline.c calls the stages of the compiler in their order, and
// job.c puts files around them.
#include "cli/job.h"
#include "cli/latex.h"
#include "cli/watch.h"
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

static Status read_command_line(Context *ctx, int count, char **words, Options *options) {
    if (setjmp(ctx->out_of_memory) == 0)
        return parse_options(ctx, count, words, options) ? STATUS_DONE : STATUS_USAGE;
    report_error(ctx, NOWHERE, "out of memory");
    return STATUS_FAILED;
}

int main(int argc, char **argv) {
    occupy_closed_streams();
    Monitor monitor;
    monitor_start(&monitor);
    Context ctx = {.messages = stderr};
    Options options;
    Status status = read_command_line(&ctx, argc - 1, argv + 1, &options);
    mem_free_all(&ctx);
    if (status == STATUS_DONE && options.command == COMMAND_LATEX)
        status = serve_latex(&monitor, &options);
    else if (status == STATUS_DONE)
        status = options.watch ? watch(&monitor, &options) : run_job(&monitor, &options, NULL);
    exit((int)status); // not a return, which would end the monitor's life before its thread's
}
