// TeX sets a formula as a list of atoms, and spaces each by its own kind and its neighbour's. Here
// every open group, and every command that still waits for an argument, is a frame on one stack. A
// finished atom goes to the top frame; a command that it completes becomes an atom in its turn.
#include "text/box_model.h"

#include <math.h>

// TeX allows 255 groups, and a command and its argument take a frame each. The bound keeps the
// work linear, since closing a frame moves all the ink within it.
enum { MOST_FRAMES = 512, PRIME = 0x2032 };

TexFrame *top_frame(TextBox *box) {
    return &box->frames.items[box->frames.count - 1];
}

static bool is_list(const TexFrame *frame) {
    return frame->kind <= FRAME_TABLE;
}

TexFrame *open_frame(TextBox *box, FrameKind kind, TextStyle style, int value) {
    if (box->frames.count == MOST_FRAMES)
        return NULL;
    TextStyle outer = box->frames.count ? top_frame(box)->style : style;
    PUSH(box->tex.ctx, &box->frames,
         (TexFrame){kind, style, outer, value, .first_cell = box->cells.count, .shape.row_gap = 3});
    return top_frame(box);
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

static Piece with_scripts(TextBox *box, TexFrame *frame) {
    Piece base = frame->atom, raised = frame->raised.present ? frame->raised : frame->primes;
    if (frame->primes.present && frame->raised.present) {
        // The two need not be neighbours in the ink, so the pair moves as two pieces.
        base = piece_scripts(box, base, frame->primes, (Piece){0}, frame->style);
        base.single = true;
    }
    return raised.present || frame->lowered.present
               ? piece_scripts(box, base, raised, frame->lowered, frame->style)
               : base;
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
    Piece atom = with_scripts(box, frame);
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
    frame->list = (Piece){0};
    frame->atom_count = 0;
    return list;
}

// Makes sure that the list ends in an atom whose `script` is free.
static void make_room_for_script(TextBox *box, TexFrame *frame, const Piece *script) {
    if (script->present && frame->style.math)
        box->fault = "two superscripts or two subscripts in a row need braces, as in x^{2^3}";
    if (script->present)
        settle_atom(box, frame, ATOM_ORD);
    frame->atom.present = true;
}

static void attach_script(TextBox *box, Piece script, bool raised) {
    TexFrame *frame = top_frame(box);
    Piece *slot = raised ? &frame->raised : &frame->lowered;
    make_room_for_script(box, frame, slot);
    *slot = given(script);
}

static Piece as_modulus(TextBox *box, Piece modulus, TextStyle style) {
    Piece whole = {0};
    whole.size.width = 7 * font_scale(style.font);
    style.font.face = FACE_ROMAN;
    for (const char *sign = "(mod "; *sign; sign++)
        piece_append(box, &whole, piece_glyph(box, *sign, style));
    piece_append(box, &whole, modulus);
    piece_append(box, &whole, piece_glyph(box, ')', style));
    return whole;
}

static Piece stacked_on(TextBox *box, const TexFrame *command, Piece base) {
    bool over = command->kind == FRAME_OVERSET;
    base.limits = true;
    Piece whole = piece_scripts(box, base, over ? command->first : (Piece){0},
                                over ? (Piece){0} : command->first, command->outer);
    whole.kind = ATOM_REL;
    return whole;
}

// What a command makes of its last argument.
static Piece apply(TextBox *box, const TexFrame *command, Piece last) {
    Piece first = command->first;
    switch (command->kind) {
    case FRAME_ROOT:
        return piece_root(box, last, first, command->outer);
    case FRAME_ACCENT:
        return piece_accent(box, last, accent_by_code(command->value), command->outer);
    case FRAME_WIDE_ACCENT:
        return piece_wide_accent(box, last, (InkKind)command->value, command->outer);
    case FRAME_LINED:
        return piece_lined(box, last, command->value / 10.0);
    case FRAME_FRAMED:
        return piece_framed(box, last);
    case FRAME_PHANTOM:
        for (int i = last.first; i < last.end; i++)
            box->ink.items[i] = (LabelInk){.kind = INK_RULE};
        last.size.width *= command->value;
        return last;
    case FRAME_MODULUS:
        return as_modulus(box, last, command->outer);
    case FRAME_FRACTION:
        return piece_fraction(box, first, last, command->outer);
    case FRAME_BINOMIAL:
        return piece_stack(box, first, last, true, command->outer);
    case FRAME_OVERSET:
    case FRAME_UNDERSET:
        return stacked_on(box, command, last);
    default:
        // Slanted text ends with its italic correction.
        if (command->style.font.italic && !command->outer.font.italic)
            last.size.width += 2.1 * font_scale(command->style.font);
        last.kind = command->value == NONE ? last.kind : (AtomKind)command->value;
        last.single &= command->style.math;
        return last;
    }
}

void add_atom(TextBox *box, Piece atom) {
    while (!is_list(top_frame(box))) {
        TexFrame *command = top_frame(box);
        if (command->kind >= FRAME_FRACTION && !command->first.present) {
            command->first = given(atom);
            command->style = command->kind >= FRAME_OVERSET ? command->outer : command->style;
            return;
        }
        box->frames.count--;
        bool script = command->kind == FRAME_RAISED || command->kind == FRAME_LOWERED;
        if (script && is_list(top_frame(box))) {
            attach_script(box, atom, command->kind == FRAME_RAISED);
            return;
        }
        atom = apply(box, command, atom);
    }
    settle_atom(box, top_frame(box), atom.kind);
    top_frame(box)->atom = given(atom);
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
        make_room_for_script(box, frame, frame->primes.present ? &frame->primes : &frame->raised);
    frame->primes.present = true;
    // Typefaces draw the prime raised already, where TeX raises a large one.
    Piece prime = piece_glyph(box, PRIME, script_style(frame->style));
    LabelInk *ink = &box->ink.items[prime.first];
    ink->font = frame->style.font;
    ink->y -= 3.63 * font_scale(ink->font);
    piece_append(box, &frame->primes, prime);
}

void start_infix(TextBox *box, Infix infix) {
    TexFrame *frame = top_frame(box);
    if (!is_list(frame) || frame->infix != INFIX_NONE)
        return;
    frame->first = given(take_list(box, frame));
    piece_shrink(box, &frame->first, frame->style);
    frame->infix = infix;
    frame->outer = frame->style;
    frame->style = fraction_style(frame->style);
}

static Piece take_contents(TextBox *box, TexFrame *frame) {
    Piece list = take_list(box, frame);
    Infix infix = frame->infix;
    if (infix == INFIX_NONE)
        return list;
    frame->infix = INFIX_NONE;
    frame->style = frame->outer;
    return infix == INFIX_OVER
               ? piece_fraction(box, frame->first, list, frame->outer)
               : piece_stack(box, frame->first, list, infix == INFIX_CHOOSE, frame->outer);
}

void end_cell(TextBox *box, bool ends_row) {
    TexFrame *frame = top_frame(box);
    if (!is_list(frame))
        return;
    TableCell cell = {take_contents(box, frame), frame->column};
    PUSH(box->tex.ctx, &box->cells, cell);
    frame->column = ends_row ? 0 : frame->column + 1;
}

static Piece take_table(TextBox *box, TexFrame *frame) {
    bool empty_row = frame->column == 0 && !frame->atom.present && frame->atom_count == 0;
    if (!empty_row || box->cells.count == frame->first_cell)
        end_cell(box, true);
    int count = box->cells.count - frame->first_cell;
    box->cells.count = frame->first_cell;
    return piece_table(box, box->cells.items + frame->first_cell, count, frame->shape,
                       frame->outer);
}

static Piece pop_list(TextBox *box, int bracket) {
    TexFrame *frame = top_frame(box);
    bool table = frame->kind == FRAME_TABLE || box->cells.count > frame->first_cell;
    Piece piece = table ? take_table(box, frame) : take_contents(box, frame);
    if (frame->kind == FRAME_FENCED || frame->value)
        piece =
            piece_bracketed(box, frame->value, piece, table ? frame->right : bracket, frame->outer);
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
