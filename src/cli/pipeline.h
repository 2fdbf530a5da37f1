// The stages of the compiler in their order: from a file's bytes to the bytes of the result.
#ifndef HASSE_CLI_PIPELINE_H
#define HASSE_CLI_PIPELINE_H

#include "cli/options.h"
#include "cli/tex.h"

// Start with zeros, but for `tex`.
typedef struct {
    TexSetup tex;
    Document document;
    Drawing drawing;
    const char *finished; // the whole result, where making it can fail; else NULL
    size_t finished_length;
} Product;

// All the work that can fail for another reason than a write. Takes over the buffer of `bytes`, a
// memory writer; ctx->source.name is set already.
Status prepare_product(Context *ctx, const Options *options, Writer *bytes, Product *product);
void write_product(Writer *out, const Options *options, const Product *product);

#endif
