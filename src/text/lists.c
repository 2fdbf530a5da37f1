// TeX sets a formula as a list of atoms, and spaces each by its own kind and its neighbour's. Here
// every open group, and every command that still waits for an argument, is a frame on one stack. A
// finished atom goes to the top frame; a command that it completes becomes an atom in its turn.
#include "text/box_model.h"

// TeX allows 255 groups, and a command and its argument take a frame each. The bound keeps the
// work linear, since closing a frame moves all the ink within it.
enum { MOST_FRAMES = 512, PRIME = 0x2032 };

static bool is_list(const TexFrame *frame) {
    return frame->kind <= FRAME_TABLE;
}

// A frame past the bound is returned, but stays off the stack.
TexFrame *open_frame(TextBox *box, FrameKind kind, TextStyle style) {
    TextStyle outer = box->frames.count ? current_style(box) : style;
    PUSH(box->tex.ctx, &box->frames,
         (TexFrame){kind, style, outer, .first_cell = box->cells.count, .shape.row_gap = 3});
    TexFrame *frame = top_frame(box);
    box->frames.count = min_int(box->frames.count, MOST_FRAMES);
    return frame;
}

static double space_between(AtomKind left, AtomKind right, TextStyle style) {
    // In mu, eighteen to the em. Scripts keep only the spaces that are written with a letter.
    static const char *const spaces[] = {"0c450003", "cc050003", "44004004", "55005005",
                                         "00000000", "0c450003", "33033333", "3c453033"};
    char space = spaces[left][right];
    int mu = space == 'c' ? 3 : style.font.level == 0 ? space - '0' : 0;
    return mu * font_scale(style.font) * (style.font.level ? 0.67 : 0.556);
}

static Piece given(Piece piece) {
    piece.present = true;
    return piece;
}

// A binary operator that lacks an operand is an ordinary sign.
static AtomKind kind_between(const TexFrame *frame, AtomKind kind, AtomKind next) {
    AtomKind last = frame->last_kind;
    bool left = frame->atom_count && (last == ATOM_ORD || last == ATOM_CLOSE || last == ATOM_INNER);
    bool right = next != ATOM_REL && next != ATOM_CLOSE && next != ATOM_PUNCT;
    return kind == ATOM_BIN && !(left && right) ? ATOM_ORD : kind;
}

static void settle_atom(TextBox *box, TexFrame *frame, AtomKind next) {
    if (!frame->atom.present)
        return;
    AtomKind kind = kind_between(frame, frame->atom.kind, next);
    Piece atom = frame->atom, raised = frame->raised.present ? frame->raised : frame->primes;
    if (frame->primes.present && frame->raised.present) {
        // The two need not be neighbours in the ink, so the pair moves as two pieces.
        atom = piece_scripts(box, atom, frame->primes, (Piece){0}, frame->style);
        atom.single = true;
    }
    if (raised.present || frame->lowered.present)
        atom = piece_scripts(box, atom, raised, frame->lowered, frame->style);
    if (frame->style.math && frame->atom_count > 0)
        frame->list.size.width += space_between(frame->last_kind, kind, frame->style);
    piece_append(box, &frame->list, atom);
    frame->list.single = frame->atom_count++ == 0 && atom.single;
    frame->list.slant = frame->list.single ? atom.slant : 0;
    frame->last_kind = kind;
    frame->atom = frame->primes = frame->raised = frame->lowered = (Piece){0};
}

// Returns the list so far, and starts another.
static Piece take_list(TextBox *box, TexFrame *frame) {
    settle_atom(box, frame, ATOM_CLOSE);
    Piece list = frame->list;
    if (frame->build) {
        frame->style = frame->outer;
        list = frame->build(box, frame, list);
    }
    frame->list = (Piece){0};
    frame->atom_count = 0;
    frame->build = NULL;
    return list;
}

// Makes sure that the list ends in an atom whose `script` is free, and returns that.
static Piece *free_script(TextBox *box, TexFrame *frame, Piece *script) {
    if (script->present && frame->style.math)
        box->fault = "two superscripts or two subscripts in a row need braces, as in x^{2^3}";
    if (script->present)
        settle_atom(box, frame, ATOM_ORD);
    frame->atom.present = true;
    return script;
}

void add_atom(TextBox *box, Piece atom) {
    TexFrame *frame = top_frame(box);
    while (!is_list(frame)) {
        TexFrame *command = frame--;
        if (command->kind == FRAME_BINARY && !command->first.present) {
            command->first = given(atom);
            command->style = command->build == build_overset ? command->outer : command->style;
            return;
        }
        box->frames.count--;
        if (command->kind <= FRAME_LOWERED && is_list(frame)) {
            Piece *script = command->kind == FRAME_RAISED ? &frame->raised : &frame->lowered;
            *free_script(box, frame, script) = given(atom);
            return;
        }
        atom = (command->build ? command->build : build_argument)(box, command, atom);
    }
    settle_atom(box, frame, atom.kind);
    frame->atom = given(atom);
}

void add_space(TextBox *box, double width) {
    TexFrame *frame = top_frame(box);
    if (!is_list(frame)) {
        add_atom(box, (Piece){.size.width = fmax(0, width)});
        return;
    }
    settle_atom(box, frame, ATOM_ORD);
    frame->list.size.width = fmax(0, frame->list.size.width + width);
    frame->list.single = false;
}

void add_prime(TextBox *box, bool again) {
    TexFrame *frame = top_frame(box);
    if (!is_list(frame))
        return;
    if (!again)
        free_script(box, frame, frame->primes.present ? &frame->primes : &frame->raised);
    frame->primes.present = true;
    // Typefaces draw the prime raised already, where TeX raises a large one.
    Piece prime = piece_glyph(box, PRIME, changed_style(frame->style, AS_SCRIPT));
    LabelInk *ink = &box->ink.items[prime.first];
    ink->font = frame->style.font;
    ink->y -= 3.63 * font_scale(ink->font);
    piece_append(box, &frame->primes, prime);
}

void start_infix(TextBox *box, PieceBuilder *build, double value) {
    TexFrame *frame = top_frame(box);
    if (!is_list(frame) || frame->build)
        return;
    frame->first = take_list(box, frame);
    frame->build = build;
    frame->value = value;
    frame->outer = frame->style;
    frame->style = changed_style(frame->style, AS_FRACTION_PART);
    if (frame->style.font.level > frame->outer.font.level)
        piece_shrink(box, &frame->first);
}

void end_cell(TextBox *box, bool ends_row) {
    TexFrame *frame = top_frame(box);
    if (!is_list(frame))
        return;
    TableCell cell = {take_list(box, frame), frame->column};
    PUSH(box->tex.ctx, &box->cells, cell);
    frame->column = ends_row ? 0 : frame->column + 1;
}

static Piece pop_list(TextBox *box, int bracket) {
    TexFrame *frame = top_frame(box);
    bool has_cells = box->cells.count > frame->first_cell,
         table = has_cells || frame->kind == FRAME_TABLE;
    // A last \\ starts no row.
    if (table && (!has_cells || frame->column > 0 || frame->atom.present || frame->atom_count > 0))
        end_cell(box, true);
    Piece piece = table ? piece_table(box, frame) : take_list(box, frame);
    if (frame->kind == FRAME_FENCED || frame->left)
        piece = piece_bracketed(box, frame->left, piece,
                                frame->kind == FRAME_TABLE ? frame->right : bracket, frame->outer);
    box->cells.count = frame->first_cell;
    box->frames.count--;
    return piece;
}

// `meant` is whether the label closes it, and does not just leave it open.
static void close_top(TextBox *box, int bracket, bool meant) {
    FrameKind kind = top_frame(box)->kind;
    if (!is_list(top_frame(box))) {
        box->fault = "a command, a ^ or a _ lacks its argument";
        add_atom(box, (Piece){0});
        return;
    }
    if (!meant && kind >= FRAME_FENCED)
        box->fault = kind == FRAME_FENCED
                         ? "a \\left has no \\right; an empty one is written \\right."
                         : "a \\begin has no \\end";
    Piece piece = pop_list(box, bracket);
    if (kind == FRAME_INDEX)
        top_frame(box)->first = given(piece);
    else
        add_atom(box, piece);
}

void close_list(TextBox *box, FrameKind kind, int bracket) {
    int depth = box->frames.count - 1;
    while (box->frames.items[depth].kind != kind && box->frames.items[depth].kind != FRAME_GROUP)
        depth--;
    bool found = box->frames.items[depth].kind == kind;
    if (!found && kind >= FRAME_FENCED)
        box->fault = kind == FRAME_FENCED
                         ? "a \\right has no \\left; an empty one is written \\left."
                         : "an \\end has no \\begin";
    while (found && depth > 0 && box->frames.count > depth)
        close_top(box, bracket, box->frames.count - 1 == depth);
}

Piece close_all(TextBox *box) {
    while (box->frames.count > 1)
        close_top(box, 0, false);
    return pop_list(box, 0);
}
