// audit FILE.poset FIGURE.json: judges a figure against the order in a source file of plain UTF-8.
// Prints the measures as JSON. The exit status is 1 if the figure has a fault.
#include "support/audit.h"

#include "base/writer.h"
#include "host/host.h"
#include "input/input.h"
#include <stdlib.h>

static Source read_file(Context *ctx, const char *name) {
    FILE *file = fopen(name, "rb");
    if (!file) {
        perror(name);
        exit(2);
    }
    Writer text = writer_to_memory(ctx);
    char block[BUFSIZ];
    for (size_t length; (length = fread(block, 1, sizeof block, file)) > 0;)
        write_bytes(&text, block, length);
    fclose(file);
    int length = (int)text.length;
    write_char(&text, '\0');
    return (Source){name, writer_string(&text), .length = length};
}

static int audit_files(Context *ctx, const char *source, const char *figure) {
    Document truth = {0};
    ctx->source = read_file(ctx, source);
    if (!read_poset(ctx, &truth))
        return 2;
    Audit audit = audit_json(ctx, read_file(ctx, figure).text, &truth);
    audit_print(stdout, &audit);
    return audit.faults > 0;
}

int main(int argc, char **argv) {
    if (argc != 3) {
        fputs("usage: audit FILE.poset FIGURE.json\n", stderr);
        return 2;
    }
    Context ctx = {.on_message = print_message, .quiet = true};
    if (setjmp(ctx.out_of_memory))
        abort();
    int status = audit_files(&ctx, argv[1], argv[2]);
    mem_free_all(&ctx);
    return status;
}
