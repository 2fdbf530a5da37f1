// What is wrong with the TeX in a document's macros, labels and styles.
#ifndef HASSE_DOCUMENT_TEX_CHECKS_H
#define HASSE_DOCUMENT_TEX_CHECKS_H

#include "document/label_sizes.h"

// Returns false after reporting a macro that is malformed or endless. What else TeX would refuse is
// a warning, since the author's own document may make it right.
bool check_tex(Context *ctx, const Document *document);
// Notes where a picture that is drawn from the model of TeX differs from TeX's own.
void note_unshown(Context *ctx, const Document *document);

#endif
