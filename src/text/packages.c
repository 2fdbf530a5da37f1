// The packages and TikZ libraries that commands and styles come from.
#include "text/tex_run.h"

// An environment stands as its \end command. The AMS's symbols in tex_symbols are not repeated,
// nor are the colours of colours.c.
// The order is one in which they can be loaded: bm comes after the fonts.
const Home homes[] = {
    {HOME_COLOURS, "dvipsnames", " "},
    {HOME_COLOURS, "svgnames", " "},
    {HOME_PACKAGE, "amsmath",
     " text operatorname binom tbinom dbinom dfrac tfrac cfrac boldsymbol pmb overset underset "
     "substack xrightarrow xleftarrow lvert rvert lVert rVert dotsc dotsb dotsm implies impliedby "
     "iint mod boxed eqref varGamma varDelta varLambda varPi varSigma varPhi varOmega varinjlim "
     "varprojlim endmatrix endpmatrix endbmatrix endvmatrix endsmallmatrix endcases endaligned "
     "endgathered "},
    {HOME_PACKAGE, "amssymb",
     " mathbb mathfrak Bbbk hslash daleth eth mho bigstar blacklozenge blacktriangle "
     "blacktriangledown blacktriangleleft blacktriangleright vartriangle triangledown boxdot "
     "boxminus circledast circledcirc curlyvee curlywedge barwedge intercal smallsetminus dotplus "
     "Cap Cup Subset Supset subseteqq supseteqq subsetneqq supsetneqq varsubsetneq nsupseteq nless "
     "ngtr nleqslant ngeqslant lneq gneq lll ggg nprec nsucc npreceq precsim succsim nsim ncong "
     "approxeq vDash nvdash nvDash nrightarrow nRightarrow twoheadleftarrow rightrightarrows "
     "leftrightarrows rightleftarrows curvearrowright circlearrowright restriction ulcorner "
     "urcorner llcorner lrcorner diagup diagdown because backprime measuredangle "},
    {HOME_PACKAGE, "mathtools",
     " coloneqq eqqcolon vcentcolon mathclap mathllap mathrlap prescript xmapsto xhookrightarrow "
     "xleftrightarrow xRightarrow bigtimes endpsmallmatrix endbsmallmatrix enddcases "},
    {HOME_PACKAGE, "stmaryrd",
     " llbracket rrbracket llparenthesis rrparenthesis bigsqcap bigcurlyvee bigcurlywedge mapsfrom "
     "lightning sslash fatsemi interleave Lbag Rbag shortrightarrow shortuparrow shortdownarrow "
     "ovee owedge trianglelefteqslant "},
    {HOME_PACKAGE, "mathrsfs", " mathscr "},
    {HOME_PACKAGE, "euscript", " EuScript "},
    {HOME_PACKAGE, "dsfont", " mathds "},
    {HOME_PACKAGE, "bbm", " mathbbm "},
    {HOME_PACKAGE, "upgreek", " upalpha upbeta upgamma updelta uplambda upmu uppi upsigma uptau "},
    {HOME_PACKAGE, "bm", " bm "},
    {HOME_PACKAGE, "braket", " bra ket braket "},
    {HOME_PACKAGE, "cancel", " cancel bcancel xcancel cancelto "},
    {HOME_PACKAGE, "nicefrac", " nicefrac "},
    {HOME_PACKAGE, "xfrac", " sfrac "},
    {HOME_PACKAGE, "siunitx", " SI si num qty "},
    {HOME_PACKAGE, "mhchem", " ce "},
    {HOME_PACKAGE, "pifont", " ding "},
    {HOME_PACKAGE, "url", " url "},
    {HOME_PACKAGE, "youngtab", " yng young "},
    {HOME_PACKAGE, "ytableau", " ydiagram ytableaushort ytableausetup endytableau "},
    {HOME_LIBRARY, "arrows.meta",
     " Stealth Latex LaTeX To Triangle Barb Bar Bracket Hooks Circle Square Diamond Kite Rays "
     "Implies Rightarrow "},
    {HOME_LIBRARY, "arrows", " stealth' latex' hook "},
    {HOME_LIBRARY, "decorations.pathmorphing", " snake zigzag coil bumps saw "},
    {HOME_LIBRARY, "decorations.pathreplacing", " brace ticks waves "},
    {HOME_LIBRARY, "decorations.markings", " markings "},
    {HOME_LIBRARY, "patterns", " crosshatch lines dots bricks checkerboard "},
    {HOME_LIBRARY, "shadows", " shadow glow "},
    {HOME_LIBRARY, "fadings", " fading "},
    {0},
};

static void list_plain_words(Context *ctx, NameTable *words, TexToken text) {
    for (const char *at = text.text; at < token_end(text); at++) {
        size_t length = strspn(at, LETTERS "'");
        if (length > 0 && (at == text.text || at[-1] != '\\'))
            name_table_intern(ctx, words, at, length);
        at += length;
    }
}

void list_tex_words(Context *ctx, NameTable *words, const char *tex) {
    while (tex && (tex = strchr(tex, '\\'))) {
        TexToken name = read_name(&tex);
        name_table_intern(ctx, words, name.text - 1, name.length + 1);
        if (token_among(name, " color textcolor colorbox ")) {
            list_plain_words(ctx, words, read_argument(&(const char *){tex}));
        } else if (token_is(name, "begin")) {
            name = read_argument(&tex);
            const char *end = format_text(ctx, "\\end%.*s", (int)name.length, name.text);
            name_table_intern(ctx, words, end, strlen(end));
        }
    }
}

void list_style_words(Context *ctx, NameTable *words, const char *style) {
    list_tex_words(ctx, words, style);
    while (style && *style) {
        StyleOption option = read_style_option(&style);
        if (!token_among(option.key, " label pin name alias "))
            list_plain_words(ctx, words, option.whole);
    }
}

static bool is_home_of(const Home *home, const char *word, const Macros *macros) {
    bool command = *word == '\\';
    TexToken name = {word + command, strlen(word + command)};
    if (command != (home->kind == HOME_PACKAGE) || (command && macro_named(macros, name)))
        return false;
    if (home->kind == HOME_COLOURS)
        return strcmp(colour_option(name), home->name) == 0;
    const TexSymbol *symbol = strcmp(home->name, "amssymb") == 0 ? symbol_by_command(name) : NULL;
    return token_among(name, home->words) ||
           (symbol && (symbol->home == SYMBOL_MSA || symbol->home == SYMBOL_MSB));
}

Needs needs_of(Context *ctx, NameTable *words, const Macros *macros) {
    for (int k = 0; k < words->texts.count; k++) {
        const char *word = words->texts.items[k];
        const Macro *own = *word == '\\' ? macro_named(macros, read_name(&word)) : NULL;
        list_tex_words(ctx, words, own ? own->name.text : NULL); // the rest of its line
    }
    Needs needs = {0};
    for (const Home *home = homes; home->name; home++)
        for (int k = 0; k < words->texts.count; k++)
            if (is_home_of(home, words->texts.items[k], macros)) {
                PUSH(ctx, &needs, (Need){home, words->texts.items[k]});
                break;
            }
    return needs;
}

void write_needs(Writer *out, const Needs *needs, HomeKind kind, const char *before,
                 const char *after) {
    int written = 0;
    for (int k = 0; k < needs->count; k++)
        if (needs->items[k].home->kind == kind)
            write_format(out, "%s%s", written++ ? "," : before, needs->items[k].home->name);
    write_text(out, written ? after : "");
}
