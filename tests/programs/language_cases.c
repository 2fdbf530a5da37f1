// Checks a table of tests/language/ on standard input, as `hasse -T poset` would answer each case.
//
//     language_cases orders     the source gives the result, with no message
//     language_cases results    the result gives itself
//     language_cases errors     the status is 1, and the result's parts are in the messages
//     language_cases warnings   the same with the status 0
#include "base/scan.h"
#include "compile/compile.h"
#include "host/host.h"

#define ARROW " ==>"
#define GAP " … "

typedef struct {
    const char *source;
    Writer output, messages;
    Status status;
} Outcome;

static Writer *open_output(void *state) {
    return state;
}

static void keep_message(void *state, const Diagnostic *diagnostic) {
    write_diagnostic(state, diagnostic);
}

static Status compile_source(Context *ctx, void *state) {
    Outcome *outcome = state;
    Writer bytes = writer_to_memory(ctx);
    write_format(&bytes, "%s\n", outcome->source);
    return compile(ctx, &(CompileOptions){.to = TO_POSET},
                   &(CompileHooks){&outcome->output, .open_output = open_output}, &bytes);
}

static Outcome outcome_of(Context *ctx, const char *source) {
    Outcome outcome = {source, writer_to_memory(ctx), writer_to_memory(ctx), STATUS_DONE};
    Context own = {
        .source.name = "<stdin>", .on_message = keep_message, .message_state = &outcome.messages};
    outcome.status = within_memory(&own, compile_source, &outcome);
    mem_free_all(&own);
    while (outcome.output.length > 0 && outcome.output.buffer[outcome.output.length - 1] == '\n')
        outcome.output.length--;
    return outcome;
}

static char *replaced(Context *ctx, const char *text, const char *sign, const char *meaning) {
    Writer out = writer_to_memory(ctx);
    for (const char *found; (found = strstr(text, sign)); text = found + strlen(sign))
        write_format(&out, "%.*s%s", (int)(found - text), text, meaning);
    write_text(&out, text);
    return writer_string(&out);
}

// In their order. An empty part would be found in anything.
static bool has_parts(Context *ctx, const char *messages, const char *parts) {
    for (char *part = format_text(ctx, "%s" GAP, parts), *end; *part; part = end + strlen(GAP)) {
        *(end = strstr(part, GAP)) = '\0';
        if (!*part || !(messages = strstr(messages, part)))
            return false;
        messages += strlen(part);
    }
    return true;
}

static bool check_case(Context *ctx, const char *mode, const char *line) {
    char *source = replaced(ctx, line, "⏎", "\n"), *result = strstr(source, ARROW);
    *result = '\0';
    result += strlen(ARROW) + (result[strlen(ARROW)] == ' ');
    source = strcmp(mode, "results") == 0 ? result : replaced(ctx, source, "⇥", "\t");
    Outcome got = outcome_of(ctx, source);
    const char *output = writer_string(&got.output), *messages = writer_string(&got.messages);
    bool fails = strcmp(mode, "errors") == 0;
    if (got.status == (fails ? STATUS_FAILED : STATUS_DONE) &&
        (fails || strcmp(mode, "warnings") == 0 ? has_parts(ctx, messages, result)
                                                : !*messages && strcmp(output, result) == 0))
        return true;
    printf("in the case: %s\nexpected: %s\ngot the status %d and: %s%s\n", source, result,
           got.status, messages, output);
    return false;
}

static Status check_table(Context *ctx, void *mode) {
    Writer table = writer_to_memory(ctx);
    int cases = 0, failed = load_file(NULL, INT32_MAX, &table);
    for (char *rest, *line = strtok_r(writer_string(&table), "\n", &rest); line;
         line = strtok_r(NULL, "\n", &rest)) {
        if (strstr(line, ARROW) && !starts_with(line, "# SOURCE")) {
            cases++;
            failed += !check_case(ctx, mode, line);
        }
    }
    return cases > 0 && !failed ? STATUS_DONE : STATUS_FAILED;
}

int main(int argc, char **argv) {
    Context ctx = {.on_message = print_message};
    Status status = argc == 2 ? within_memory(&ctx, check_table, argv[1]) : STATUS_USAGE;
    mem_free_all(&ctx);
    return (int)status;
}
