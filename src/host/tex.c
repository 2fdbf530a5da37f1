// Running LaTeX: without a shell, without shell escape, and writing only to a scratch folder.
#include "host/host.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#define JOB "hasse-job"
#define NO_ID "00000000000000000000000000000000"

enum { MAX_RESULT_BYTES = INT32_MAX, CANNOT_EXECUTE = 127 };
// TeX may compute for a minute, and longer on a large document. A busy machine stretches that on
// the clock, which only has to catch a TeX that waits for ever.
enum { LEAST_SECONDS = 60, BYTES_PER_SECOND = 5000, CLOCK_STRETCH = 10, MOST_SECONDS = 1000000 };

// Keeps dates, paths and random identifiers out of the PDF. It has no line end, so that TeX's line
// numbers are those of the source.
static const char reproducible[] =
    "\\ifdefined\\pdftrailerid\\pdftrailerid{}\\pdfinfoomitdate=1 \\pdfsuppressptexinfo=-1 \\fi"
    "\\ifdefined\\pdfvariable\\pdfvariable suppressoptionalinfo 1023 \\fi"
    "\\ifdefined\\XeTeXversion\\AtBeginDvi{\\special{pdf:trailerid [<" NO_ID "><" NO_ID ">]}}\\fi ";

typedef struct {
    Context *ctx;
    Monitor *monitor;
    const char *folder, *program;
    char *scratch;
    unsigned seconds; // of processor time
} Run;

static const char *variable_or(const char *name, const char *fallback) {
    const char *value = getenv(name);
    return value && *value ? value : fallback;
}

static unsigned time_limit(const char *source) {
    long chosen = strtol(variable_or("HASSE_LATEX_SECONDS", "0"), NULL, 10);
    if (chosen > 0)
        return (unsigned)(chosen < MOST_SECONDS ? chosen : MOST_SECONDS);
    return LEAST_SECONDS + (unsigned)(strlen(source) / BYTES_PER_SECOND);
}

// Into a new scratch folder.
static bool write_source(Run *run, const char *source) {
    Context *ctx = run->ctx;
    const char *parent = variable_or("TMPDIR", "/tmp");
    char absolute[PATH_MAX];
    bool found = realpath(parent, absolute);
    run->scratch = found ? format_text(ctx, "%s/hasse-XXXXXX", absolute) : "";
    if (!found || monitor_create(run->monitor, run->scratch, true) == NONE)
        return refuse(ctx, NOWHERE, "cannot make a folder for TeX in %s: %s", parent,
                      strerror(errno));
    const char *path = format_text(ctx, "%s/" JOB ".tex", run->scratch);
    pthread_mutex_lock(&run->monitor->lock);
    FILE *file = fopen(path, "wx");
    pthread_mutex_unlock(&run->monitor->lock);
    bool written = file && fputs(reproducible, file) >= 0 && fputs(source, file) >= 0;
    written &= file && fclose(file) == 0;
    return written || refuse(ctx, NOWHERE, "cannot write %s: %s", path, strerror(errno));
}

static _Noreturn void become_tex(const Run *run, char *const *arguments, const char *inputs,
                                 const char *transcript) {
    setenv("TEXINPUTS", inputs, 1);
    setenv("max_print_line", "100000", 1);
    setenv("file_line_error_style", "f", 1); // LuaTeX takes -no-file-line-error for its opposite
    setenv("openout_any", "p", 1);
    setenv("MISSFONT_LOG", "0", 1);
    setenv("SOURCE_DATE_EPOCH", "0", 0);
    setenv("FORCE_SOURCE_DATE", "1", 1);
    sigprocmask(SIG_SETMASK, &run->monitor->inherited_mask, NULL);
    setrlimit(RLIMIT_CPU, &(struct rlimit){run->seconds, run->seconds + 1});
    setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
    alarm(CLOCK_STRETCH * run->seconds);
    int nothing = open("/dev/null", O_RDONLY);
    int record = open(transcript, O_WRONLY | O_CREAT, 0600);
    const char *folder = run->folder ? run->folder : run->scratch;
    if (nothing < 0 || record < 0 || dup2(nothing, STDIN_FILENO) < 0 ||
        dup2(record, STDOUT_FILENO) < 0 || dup2(record, STDERR_FILENO) < 0 ||
        (*folder && chdir(folder) != 0))
        _exit(EXIT_FAILURE);
    execvp(arguments[0], arguments);
    _exit(CANNOT_EXECUTE);
}

// Returns false, with errno set, if no process could be started.
static bool execute(const Run *run, const char *transcript, int *status) {
    Monitor *monitor = run->monitor;
    char *arguments[] = {(char *)run->program,
                         "-no-shell-escape",
                         "-interaction=nonstopmode",
                         "-halt-on-error",
                         format_text(run->ctx, "-output-directory=%s", run->scratch),
                         (JOB ".tex"),
                         NULL};
    // TeX runs beside the preamble, and looks in the user's folder next.
    const char *inputs = variable_or("TEXINPUTS", "");
    char here[PATH_MAX];
    if (getcwd(here, sizeof here) && !strpbrk(here, ":;,{}$"))
        inputs = format_text(run->ctx, ".:%s:%s", here, inputs);
    // Under the lock the other threads are at rest, so the child inherits no lock that is held.
    pthread_mutex_lock(&monitor->lock);
    pid_t child = fork();
    if (child == 0)
        become_tex(run, arguments, inputs, transcript);
    monitor->child = child > 0 ? child : 0;
    pthread_mutex_unlock(&monitor->lock);
    if (child < 0)
        return false;
    // The child is reaped under the lock too, so the monitor never kills a number that was reused.
    while (waitid(P_PID, (id_t)child, &(siginfo_t){0}, WEXITED | WNOWAIT) != 0 && errno == EINTR)
        continue;
    pthread_mutex_lock(&monitor->lock);
    bool reaped = waitpid(child, status, 0) == child;
    monitor->child = 0;
    pthread_mutex_unlock(&monitor->lock);
    return reaped;
}

static char *collect(const Run *run, const char *name, size_t *length) {
    Writer content = writer_to_memory(run->ctx);
    const char *path = format_text(run->ctx, "%s%s", run->scratch, name);
    int error = load_file(path, MAX_RESULT_BYTES, &content);
    *length = content.length;
    return error ? NULL : writer_string(&content);
}

static bool typeset(const Run *run, const char *source, TexResult *result) {
    Context *ctx = run->ctx;
    int status = 0;
    if (!execute(run, format_text(ctx, "%s/transcript", run->scratch), &status))
        return refuse(ctx, NOWHERE, "cannot run %s: %s", run->program, strerror(errno));
    if (WIFSIGNALED(status) && (WTERMSIG(status) == SIGXCPU || WTERMSIG(status) == SIGALRM))
        return refuse(ctx, NOWHERE,
                      "%s did not end in %u s, and was stopped" HINT
                      "look for a macro that calls itself, in the labels or the preamble; if "
                      "TeX is only slow, set HASSE_LATEX_SECONDS to more",
                      run->program,
                      run->seconds * (WTERMSIG(status) == SIGALRM ? CLOCK_STRETCH : 1));
    if (WIFSIGNALED(status))
        return refuse(ctx, NOWHERE, "%s was stopped: %s", run->program,
                      strsignal(WTERMSIG(status)));
    if (WEXITSTATUS(status) == CANNOT_EXECUTE)
        return refuse(ctx, NOWHERE,
                      "cannot run %s, which -T pdf and --measure need" HINT
                      "install TeX and put it on the PATH; on Debian: texlive-latex-base "
                      "texlive-pictures texlive-latex-extra" HINT
                      "-T svg gives a preview without TeX",
                      run->program);
    result->log = collect(run, "/" JOB ".log", &(size_t){0});
    if (WEXITSTATUS(status) != 0 || !result->log) {
        const char *transcript = collect(run, "/transcript", &(size_t){0});
        report_tex_failure(ctx, run->program, transcript ? transcript : "", source);
        return false;
    }
    result->pdf = collect(run, "/" JOB ".pdf", &result->pdf_length);
    return true;
}

bool run_tex(Context *ctx, Monitor *monitor, const char *preamble, const char *engine,
             const char *source, TexResult *result) {
    const char *program = variable_or("HASSE_LATEX", engine ? engine : "pdflatex");
    Run run = {ctx,     monitor, preamble ? folder_of(ctx, preamble) : NULL,
               program, NULL,    time_limit(source)};
    *result = (TexResult){0};
    context_progress(ctx, "running TeX", 0, 0);
    bool done = write_source(&run, source) && typeset(&run, source, result);
    monitor_discard(monitor);
    return done;
}
