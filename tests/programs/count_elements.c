// Prints how many elements the .poset file on standard input has, and does nothing else with them.
#include "base/writer.h"
#include "host/host.h"
#include "input/input.h"

static int count_elements(Context *ctx) {
    Writer text = writer_to_memory(ctx);
    char block[1 << 16];
    for (size_t length; (length = fread(block, 1, sizeof block, stdin)) > 0;)
        write_bytes(&text, block, length);
    int length = (int)text.length;
    write_char(&text, '\0');
    ctx->source = (Source){"input", writer_string(&text), .length = length};
    Document document = {0};
    if (!read_poset(ctx, &document))
        return 1;
    printf("%d\n", document.poset.count);
    return 0;
}

int main(void) {
    static Context ctx;
    ctx.on_message = print_message;
    if (setjmp(ctx.out_of_memory))
        return 2;
    int status = count_elements(&ctx);
    mem_free_all(&ctx);
    return status;
}
