#include "text/typeset.h"

enum { MOST_PARAMETERS = 9 };

// The #1#2 of \def, or the [2][x] of \newcommand.
static const char *read_parameters(const char **text, Macro *macro, bool is_def) {
    for (; is_def && **text == '#' && is_ascii_digit((*text)[1]) &&
           (*text)[1] == '1' + macro->parameters;
         *text += 2)
        macro->parameters++;
    if (is_def)
        return **text == '{' ? NULL
                             : "only #1#2 and so on may stand between the name and the braces";
    if (macro->is_operator || !skip_sign(text, '['))
        return NULL;
    macro->parameters = next_character(text) - '0';
    if (!is_ascii_digit(macro->parameters + '0') || !skip_sign(text, ']'))
        return "the number of arguments must be one digit, as in [2]";
    macro->preset = read_optional_argument(text);
    return macro->preset.text && !macro->parameters ? "[0] leaves no argument for a default" : NULL;
}

static const char *body_fault(const Macro *macro) {
    for (const char *at = macro->body.text; at < token_end(macro->body); at++)
        if (*at == '\\' || (*at == '#' && at[1] == '#'))
            at++;
        else if (*at == '#' && (at[1] < '1' || at[1] > '0' + macro->parameters))
            return "a # in it stands for none of its arguments; the sign itself is written \\#";
    return NULL;
}

const char *read_macro(const char *text, Macro *macro) {
    *macro = (Macro){0};
    if (tex_fault(text))
        return tex_fault(text);
    TexToken command = read_name(&text);
    bool is_def = token_is(command, "def");
    macro->is_operator = token_is(command, "DeclareMathOperator");
    macro->starred = !is_def && skip_sign(&text, '*');
    bool braced = !is_def && skip_sign(&text, '{');
    if (*text == '\\')
        macro->name = read_name(&text);
    if (!macro->name.length || (*macro->name.text & 0x80) || (braced && !skip_sign(&text, '}')))
        return "the name must be a backslash and the letters A to Z, as in \\gen";
    const char *fault = read_parameters(&text, macro, is_def);
    if (fault || !has_argument(text))
        return fault ? fault : "what it stands for must follow, in braces";
    macro->body = read_argument(&text);
    skip_spaces(&text);
    return *text ? "the line goes on after its closing brace" : body_fault(macro);
}

void add_macro(Context *ctx, Macros *macros, Macro macro) {
    if (name_table_intern(ctx, &macros->names, macro.name.text, macro.name.length) ==
        macros->all.count)
        PUSH(ctx, &macros->all, macro);
}

const Macro *macro_named(const Macros *macros, TexToken name) {
    int number = name.length ? name_table_find(&macros->names, name.text, name.length) : NONE;
    return number == NONE ? NULL : &macros->all.items[number];
}

// Keeps a command at the end from running into a letter that comes to follow it.
static void end_command(Writer *out) {
    size_t end = out->length;
    while (end > 0 && is_ascii_letter(out->buffer[end - 1]))
        end--;
    if (end > 0 && end < out->length && out->buffer[end - 1] == '\\')
        write_char(out, ' ');
}

// Reads the arguments and writes the body with them, but stops soon after `room` bytes. Returns
// false if one is missing.
static bool substitute(Writer *out, const Macro *macro, const char **text, size_t room) {
    TexToken arguments[MOST_PARAMETERS] = {{0}};
    bool complete = true;
    if (macro->preset.text) {
        TexToken given = read_optional_argument(text);
        arguments[0] = given.text ? given : macro->preset;
    }
    for (int k = macro->preset.text != NULL; k < macro->parameters; k++) {
        complete &= has_argument(*text);
        arguments[k] = complete ? read_argument(text) : (TexToken){"", 0};
    }
    if (macro->is_operator)
        write_text(out, macro->starred ? "\\operatorname*{" : "\\operatorname{");
    for (const char *at = macro->body.text; at < token_end(macro->body) && out->length <= room;
         at += *at == '\\' || *at == '#' ? 2 : 1)
        if (*at == '#' && at[1] != '#') {
            end_command(out);
            write_bytes(out, arguments[at[1] - '1'].text, arguments[at[1] - '1'].length);
            end_command(out);
        } else {
            write_bytes(out, at, *at == '\\' || *at == '#' ? 2 : 1);
        }
    write_text(out, macro->is_operator ? "}" : "");
    end_command(out);
    return complete;
}

// Passes a command or one byte, and returns the macro that it is, if any. \csname may spell it out.
static const Macro *read_use(const Macros *macros, const char **text) {
    TexToken name = **text == '\\' ? read_name(text) : (TexToken){(*text)++, 0};
    TexToken spelt = {*text, token_is(name, "csname") ? strspn(*text, LETTERS) : 0};
    const char *end = token_end(spelt);
    if (!macro_named(macros, spelt) || *end != '\\' || !token_is(read_name(&end), "endcsname"))
        return macro_named(macros, name);
    *text = end;
    return macro_named(macros, spelt);
}

// What is still to be read stands at the end of a buffer, and a macro's body goes in front of it.
Expansion expand_macros(Context *ctx, const Macros *macros, const char *tex) {
    Expansion result = {.text = tex};
    if (macros->all.count == 0 || !strchr(tex, '\\'))
        return result;
    size_t room = MOST_EXPANDED_BYTES, length = strlen(tex) + 1;
    char *buffer = mem_resize(ctx, NULL, (int64_t)(room + length), 1);
    const char *at = memcpy(buffer + room, tex, length), *unread = at; // of the given text
    const Macro *outermost = NULL;
    Writer done = writer_to_memory(ctx), body = writer_to_memory(ctx);
    while (*at && !result.endless) {
        const char *start = at;
        const Macro *macro = read_use(macros, &at);
        if (!macro) {
            write_bytes(&done, start, (size_t)(at - start));
            continue;
        }
        outermost = start >= unread ? macro : outermost;
        end_command(&done);
        body.length = 0;
        if (!substitute(&body, macro, &at, room))
            result.starved = macro;
        unread = at > unread ? at : unread;
        if (body.length >= room) {
            result.endless = outermost;
        } else {
            at = memcpy(buffer + (at - buffer) - body.length, writer_string(&body), body.length);
            room -= body.length + 1;
        }
    }
    if (outermost && !result.endless)
        result.text = mem_string(ctx, writer_string(&done), done.length);
    FREE_EACH(ctx, buffer, done.buffer, body.buffer);
    return result;
}
