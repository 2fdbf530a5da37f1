// The characters beyond ASCII that TeX has names for, with their sizes as TeX reports them.
#include "text/typeset.h"

// clang-format off
#define SYMBOL(home, slot, kind, command, code, ...)                                               \
    {command, code, {__VA_ARGS__}, ATOM_##kind, SYMBOL_##home, slot}
#define ORD(...) SYMBOL(MATH, 0, ORD, __VA_ARGS__)
#define OP(...) SYMBOL(MATH, 0, OP, __VA_ARGS__)
#define BIN(...) SYMBOL(MATH, 0, BIN, __VA_ARGS__)
#define REL(...) SYMBOL(MATH, 0, REL, __VA_ARGS__)
#define OPEN(...) SYMBOL(MATH, 0, OPEN, __VA_ARGS__)
#define CLOSE(...) SYMBOL(MATH, 0, CLOSE, __VA_ARGS__)
#define INNER(...) SYMBOL(MATH, 0, INNER, __VA_ARGS__)
#define MSA(...) SYMBOL(MSA, __VA_ARGS__)
#define MSB(...) SYMBOL(MSB, __VA_ARGS__)
#define TEXT(...) SYMBOL(TEXT, 0, ORD, __VA_ARGS__)
#define T1(...) SYMBOL(T1, 0, ORD, __VA_ARGS__)

// Where a character or a command stands twice, the first entry counts, and only that has a size.
const TexSymbol tex_symbols[] = {
    // ASCII
    OPEN("lbrace", '{', 0), CLOSE("rbrace", '}', 0), ORD("vert", '|', 0), ORD("backslash", '\\', 0),
    ORD("mathdollar", '$', 0), OPEN("lvert", '|', 0), OPEN("lbrack", '[', 0),
    CLOSE("rvert", '|', 0), CLOSE("rbrack", ']', 0), TEXT("textless", '<', 0),
    TEXT("textgreater", '>', 0), TEXT("textbar", '|', 0), TEXT("textbackslash", '\\', 0),
    TEXT("textbraceleft", '{', 0), TEXT("textbraceright", '}', 0), TEXT("textasciicircum", '^', 0),
    TEXT("textasciitilde", '~', 0), TEXT("textunderscore", '_', 0), TEXT("textdollar", '$', 0),
    TEXT("textquotedbl", '"', 0), TEXT("textquotesingle", '\'', 0),
    // Greek
    ORD("alpha", U'α', 644, 431, 0), ORD("beta", U'β', 619, 695, 195),
    ORD("gamma", U'γ', 574, 431, 195), ORD("delta", U'δ', 483, 695, 0),
    ORD("varepsilon", U'ε', 467, 431, 0), ORD("epsilon", U'ϵ', 406, 431, 0),
    ORD("zeta", U'ζ', 512, 695, 195), ORD("eta", U'η', 533, 431, 195),
    ORD("theta", U'θ', 498, 695, 0), ORD("vartheta", U'ϑ', 592, 695, 0),
    ORD("iota", U'ι', 354, 431, 0), ORD("kappa", U'κ', 577, 431, 0),
    ORD("lambda", U'λ', 584, 695, 0), ORD("mu", U'μ', 603, 431, 195), ORD("mu", 0x00B5, 0),
    ORD("nu", U'ν', 558, 431, 0), ORD("xi", U'ξ', 484, 695, 195), ORD("pi", U'π', 606, 431, 0),
    ORD("varpi", U'ϖ', 856, 431, 0), ORD("rho", U'ρ', 517, 431, 195),
    ORD("varrho", U'ϱ', 517, 431, 195), ORD("sigma", U'σ', 608, 431, 0),
    ORD("varsigma", U'ς', 443, 431, 98), ORD("tau", U'τ', 551, 431, 0),
    ORD("upsilon", U'υ', 577, 431, 0), ORD("varphi", U'φ', 655, 431, 195),
    ORD("phi", U'ϕ', 596, 695, 195), ORD("chi", U'χ', 626, 431, 195),
    ORD("psi", U'ψ', 688, 695, 195), ORD("omega", U'ω', 659, 431, 0),
    ORD("Gamma", U'Γ', 625, 684, 0), ORD("Delta", U'Δ', 834, 684, 0), ORD("Delta", 0x2206, 0),
    ORD("Theta", U'Θ', 778, 684, 0), ORD("Lambda", U'Λ', 695, 684, 0), ORD("Xi", U'Ξ', 667, 684, 0),
    ORD("Pi", U'Π', 750, 684, 0), ORD("Sigma", U'Σ', 723, 684, 0),
    ORD("Upsilon", U'Υ', 778, 684, 0), ORD("Phi", U'Φ', 723, 684, 0), ORD("Psi", U'Ψ', 778, 684, 0),
    ORD("Omega", U'Ω', 723, 684, 0),
    // Ordinary signs
    ORD("emptyset", U'∅', 500, 750, 56), ORD("infty", U'∞', 1000, 431, 0),
    ORD("top", U'⊤', 778, 695, 0), ORD("bot", U'⊥', 778, 695, 0), ORD("forall", U'∀', 556, 695, 0),
    ORD("exists", U'∃', 556, 695, 0), ORD("neg", U'¬', 667, 431, 0), ORD("lnot", U'¬', 0),
    ORD("partial", U'∂', 587, 695, 0), ORD("nabla", U'∇', 834, 684, 0),
    ORD("aleph", U'ℵ', 612, 695, 0), ORD("ell", U'ℓ', 417, 695, 0), ORD("hbar", U'ℏ', 541, 689, 0),
    ORD("wp", U'℘', 637, 431, 195), ORD("Re", U'ℜ', 723, 695, 0), ORD("Im", U'ℑ', 723, 695, 0),
    ORD("prime", U'′', 275, 556, 0), ORD("surd", U'√', 834, 750, 250),
    ORD("angle", U'∠', 723, 693, 0), ORD("triangle", U'△', 889, 695, 195),
    ORD("flat", U'♭', 389, 750, 0), ORD("natural", U'♮', 389, 695, 195),
    ORD("sharp", U'♯', 389, 695, 195), ORD("clubsuit", U'♣', 778, 695, 130),
    ORD("diamondsuit", U'♢', 778, 695, 130), ORD("diamondsuit", 0x2666, 0),
    ORD("heartsuit", U'♡', 778, 695, 130), ORD("heartsuit", 0x2665, 0),
    ORD("spadesuit", U'♠', 778, 695, 130), ORD("Vert", U'‖', 500, 750, 250),
    ORD("mathsection", U'§', 445, 695, 195), ORD("mathparagraph", U'¶', 612, 695, 195),
    ORD("mathsterling", U'£', 770, 695, 0), ORD("vdots", U'⋮', 278, 1506, 0),
    INNER("ldots", U'…', 1334, 106, 0), INNER("dots", U'…', 0), INNER("dotsc", U'…', 0),
    INNER("cdots", U'⋯', 1334, 445, 0), INNER("dotsb", U'⋯', 0),
    INNER("ddots", U'⋱', 1167, 1506, 0),
    // Large operators
    OP("sum", U'∑', 1056, 750, 250), OP("prod", U'∏', 945, 750, 250),
    OP("coprod", U'∐', 945, 750, 250), OP("int", U'∫', 667, 806, 306),
    OP("oint", U'∮', 667, 806, 306), OP("bigcap", U'⋂', 834, 750, 250),
    OP("bigcup", U'⋃', 834, 750, 250), OP("bigwedge", U'⋀', 834, 750, 250),
    OP("bigvee", U'⋁', 834, 750, 250), OP("bigoplus", U'⨁', 1112, 750, 250),
    OP("bigotimes", U'⨂', 1112, 750, 250), OP("bigodot", U'⨀', 1112, 750, 250),
    OP("bigsqcup", U'⨆', 834, 750, 250), OP("biguplus", U'⨄', 834, 750, 250),
    // Binary operators
    BIN("pm", U'±', 778, 584, 84), BIN("mp", U'∓', 778, 584, 84), BIN("times", U'×', 778, 584, 84),
    BIN("div", U'÷', 778, 584, 84), BIN("cdot", U'⋅', 278, 445, 0), BIN("cdot", 0x00B7, 0),
    BIN("circ", U'∘', 500, 445, 0), BIN("circ", 0x25E6, 0), BIN("bullet", U'∙', 500, 445, 0),
    BIN("bullet", 0x2022, 0), BIN("ast", U'∗', 500, 466, 0), BIN("star", U'⋆', 500, 466, 0),
    BIN("star", 0x2605, 0), BIN("cap", U'∩', 667, 556, 0), BIN("cup", U'∪', 667, 556, 0),
    BIN("uplus", U'⊎', 667, 556, 0), BIN("sqcap", U'⊓', 667, 556, 0),
    BIN("sqcup", U'⊔', 667, 556, 0), BIN("wedge", U'∧', 667, 556, 0), BIN("land", U'∧', 0),
    BIN("vee", U'∨', 667, 556, 0), BIN("lor", U'∨', 0), BIN("setminus", U'∖', 500, 750, 250),
    BIN("wr", U'≀', 278, 695, 195), BIN("diamond", U'⋄', 500, 445, 0),
    BIN("oplus", U'⊕', 778, 584, 84), BIN("ominus", U'⊖', 778, 584, 84),
    BIN("otimes", U'⊗', 778, 584, 84), BIN("oslash", U'⊘', 778, 584, 84),
    BIN("odot", U'⊙', 778, 584, 84), BIN("bigcirc", U'◯', 1000, 695, 195),
    BIN("bigcirc", 0x25CB, 0), BIN("dagger", U'†', 445, 695, 195),
    BIN("ddagger", U'‡', 445, 695, 195), BIN("amalg", U'⨿', 750, 684, 0),
    BIN("triangleleft", U'◁', 500, 466, 0), BIN("triangleright", U'▷', 500, 466, 0),
    BIN("bigtriangledown", U'▽', 889, 695, 195), BIN("bigtriangleup", U'△', 0),
    // Relations
    REL("leq", U'≤', 778, 636, 136), REL("le", U'≤', 0), REL("geq", U'≥', 778, 636, 136),
    REL("ge", U'≥', 0), REL("neq", U'≠', 778, 695, 195), REL("ne", U'≠', 0),
    REL("equiv", U'≡', 778, 464, 0), REL("sim", U'∼', 778, 367, 0), REL("simeq", U'≃', 778, 464, 0),
    REL("cong", U'≅', 778, 634, 50), REL("approx", U'≈', 778, 484, 0),
    REL("asymp", U'≍', 778, 464, 0), REL("doteq", U'≐', 778, 773, 0),
    REL("propto", U'∝', 778, 431, 0), REL("prec", U'≺', 778, 540, 40),
    REL("succ", U'≻', 778, 540, 40), REL("preceq", U'⪯', 778, 636, 136),
    REL("succeq", U'⪰', 778, 636, 136), REL("ll", U'≪', 1000, 540, 40),
    REL("gg", U'≫', 1000, 540, 40), REL("subset", U'⊂', 778, 540, 40),
    REL("supset", U'⊃', 778, 540, 40), REL("subseteq", U'⊆', 778, 636, 136),
    REL("supseteq", U'⊇', 778, 636, 136), REL("sqsubseteq", U'⊑', 778, 636, 136),
    REL("sqsupseteq", U'⊒', 778, 636, 136), REL("in", U'∈', 667, 540, 40),
    REL("notin", U'∉', 667, 750, 40), REL("ni", U'∋', 667, 540, 40),
    REL("vdash", U'⊢', 612, 695, 0), REL("dashv", U'⊣', 612, 695, 0),
    REL("models", U'⊨', 889, 750, 250), REL("models", 0x22A7, 0), REL("perp", U'⟂', 778, 695, 0),
    REL("mid", U'∣', 278, 750, 250), REL("parallel", U'∥', 500, 750, 250),
    REL("bowtie", U'⋈', 834, 466, 0), REL("smile", U'⌣', 1000, 358, 0),
    REL("frown", U'⌢', 1000, 358, 0), REL("relbar", U'−', 778, 584, 84),
    // Arrows
    REL("to", U'→', 1000, 367, 0), REL("rightarrow", U'→', 0), REL("leftarrow", U'←', 1000, 367, 0),
    REL("gets", U'←', 0), REL("leftrightarrow", U'↔', 1000, 367, 0),
    REL("Rightarrow", U'⇒', 1000, 367, 0), REL("Leftarrow", U'⇐', 1000, 367, 0),
    REL("Leftrightarrow", U'⇔', 1000, 367, 0), REL("mapsto", U'↦', 1000, 367, 0),
    REL("uparrow", U'↑', 500, 695, 195), REL("downarrow", U'↓', 500, 695, 195),
    REL("updownarrow", U'↕', 500, 750, 250), REL("Uparrow", U'⇑', 612, 695, 195),
    REL("Downarrow", U'⇓', 612, 695, 195), REL("nearrow", U'↗', 1000, 695, 195),
    REL("searrow", U'↘', 1000, 695, 195), REL("swarrow", U'↙', 1000, 695, 195),
    REL("nwarrow", U'↖', 1000, 695, 195), REL("hookrightarrow", U'↪', 1112, 464, 0),
    REL("hookleftarrow", U'↩', 1112, 464, 0), REL("rightharpoonup", U'⇀', 1000, 367, 0),
    REL("leftharpoonup", U'↼', 1000, 367, 0), REL("rightleftharpoons", U'⇌', 1000, 523, 14),
    REL("longrightarrow", U'⟶', 1612, 367, 0), REL("longleftarrow", U'⟵', 1612, 367, 0),
    REL("longleftrightarrow", U'⟷', 1834, 367, 0), REL("Longrightarrow", U'⟹', 1612, 367, 0),
    REL("Longleftarrow", U'⟸', 1612, 367, 0), REL("Longleftrightarrow", U'⟺', 1834, 367, 0),
    REL("longmapsto", U'⟼', 1612, 367, 0),
    // Brackets
    OPEN("langle", U'⟨', 389, 750, 250), OPEN("langle", 0x3008, 0),
    OPEN("lfloor", U'⌊', 445, 750, 250), OPEN("lceil", U'⌈', 445, 750, 250), OPEN("lVert", U'‖', 0),
    CLOSE("rangle", U'⟩', 389, 750, 250), CLOSE("rangle", 0x3009, 0),
    CLOSE("rfloor", U'⌋', 445, 750, 250), CLOSE("rceil", U'⌉', 445, 750, 250),
    CLOSE("rVert", U'‖', 0),
    // From amssymb
    MSA(3, ORD, "square", U'□', 778, 675, 0), MSA(3, ORD, "Box", U'□', 0),
    MSA(4, ORD, "blacksquare", U'■', 778, 675, 0), MSA(6, ORD, "lozenge", U'◊', 667, 693, 112),
    MSA(6, ORD, "lozenge", 0x25C7, 0), MSA(6, ORD, "Diamond", U'◊', 0),
    MSA(88, ORD, "checkmark", U'✓', 834, 693, 0), MSA(123, ORD, "complement", U'∁', 500, 825, 0),
    MSA(1, BIN, "boxplus", U'⊞', 778, 675, 0), MSA(2, BIN, "boxtimes", U'⊠', 778, 675, 0),
    MSA(89, BIN, "veebar", U'⊻', 612, 693, 195), MSA(54, REL, "leqslant", U'⩽', 778, 637, 137),
    MSA(62, REL, "geqslant", U'⩾', 778, 637, 137), MSA(53, REL, "leqq", U'≦', 778, 756, 256),
    MSA(61, REL, "geqq", U'≧', 778, 756, 256), MSA(52, REL, "preccurlyeq", U'≼', 778, 637, 137),
    MSA(60, REL, "succcurlyeq", U'≽', 778, 637, 137), MSA(46, REL, "lesssim", U'≲', 778, 730, 230),
    MSA(38, REL, "gtrsim", U'≳', 778, 730, 230), MSA(64, REL, "sqsubset", U'⊏', 778, 550, 36),
    MSA(65, REL, "sqsupset", U'⊐', 778, 550, 36),
    MSA(67, REL, "vartriangleleft", U'⊲', 778, 550, 36),
    MSA(66, REL, "vartriangleright", U'⊳', 778, 550, 36),
    MSA(69, REL, "trianglelefteq", U'⊴', 778, 637, 137),
    MSA(68, REL, "trianglerighteq", U'⊵', 778, 637, 137), MSA(13, REL, "Vdash", U'⊩', 723, 693, 0),
    MSA(16, REL, "twoheadrightarrow", U'↠', 1000, 523, 14),
    MSA(26, REL, "rightarrowtail", U'↣', 1112, 523, 14),
    MSA(32, REL, "rightsquigarrow", U'⇝', 1000, 378, 0),
    MSA(22, REL, "upharpoonright", U'↾', 417, 693, 195),
    MSA(40, REL, "multimap", U'⊸', 1112, 550, 0), MSA(44, REL, "triangleq", U'≜', 778, 917, 82),
    MSA(41, REL, "therefore", U'∴', 667, 693, 0), MSA(67, BIN, "lhd", U'⊲', 0),
    MSA(66, BIN, "rhd", U'⊳', 0), MSA(69, BIN, "unlhd", U'⊴', 0), MSA(68, BIN, "unrhd", U'⊵', 0),
    MSB(63, ORD, "varnothing", U'⌀', 778, 582, 82), MSB(64, ORD, "nexists", U'∄', 556, 689, 0),
    MSB(105, ORD, "beth", U'ℶ', 667, 689, 0), MSB(106, ORD, "gimel", U'ℷ', 445, 689, 0),
    MSB(123, ORD, "varkappa", U'ϰ', 707, 431, 0), MSB(122, ORD, "digamma", U'ϝ', 778, 582, 82),
    MSB(110, BIN, "ltimes", U'⋉', 778, 582, 82), MSB(111, BIN, "rtimes", U'⋊', 778, 582, 82),
    MSB(108, BIN, "lessdot", U'⋖', 778, 540, 40), MSB(109, BIN, "gtrdot", U'⋗', 778, 540, 40),
    MSB(45, REL, "nmid", U'∤', 278, 742, 252), MSB(44, REL, "nparallel", U'∦', 500, 742, 252),
    MSB(40, REL, "subsetneq", U'⊊', 778, 636, 136), MSB(41, REL, "supsetneq", U'⊋', 778, 636, 136),
    MSB(2, REL, "nleq", U'≰', 778, 794, 303), MSB(3, REL, "ngeq", U'≱', 778, 794, 303),
    MSB(42, REL, "nsubseteq", U'⊈', 778, 794, 303),
    // Text
    TEXT("S", U'§', 0), TEXT("P", U'¶', 0), TEXT("ss", U'ß', 500, 695, 0),
    TEXT("ae", U'æ', 723, 431, 0), TEXT("AE", U'Æ', 903, 684, 0), TEXT("oe", U'œ', 778, 431, 0),
    TEXT("OE", U'Œ', 1014, 684, 0), TEXT("o", U'ø', 500, 528, 98), TEXT("O", U'Ø', 778, 732, 49),
    TEXT("l", U'ł', 278, 695, 0), TEXT("L", U'Ł', 625, 684, 0), TEXT("i", U'ı', 278, 431, 0),
    TEXT("j", U'ȷ', 306, 431, 195), TEXT("aa", U'å', 500, 695, 0), TEXT("AA", U'Å', 750, 872, 0),
    TEXT("textexclamdown", U'¡', 278, 500, 195), TEXT("textquestiondown", U'¿', 473, 500, 195),
    TEXT("textendash", U'–', 500, 431, 0), TEXT("textemdash", U'—', 1000, 431, 0),
    TEXT("textquoteleft", U'‘', 278, 695, 0), TEXT("textquoteright", U'’', 278, 695, 0),
    TEXT("textquoteright", 0x02BC, 0), TEXT("textquotedblleft", U'“', 500, 695, 0),
    TEXT("textquotedblright", U'”', 500, 695, 0), TEXT("texteuro", U'€', 778, 689, 0),
    TEXT("textcent", U'¢', 500, 523, 98), TEXT("textyen", U'¥', 750, 689, 0),
    TEXT("textcopyright", U'©', 1111, 750, 250), TEXT("textregistered", U'®', 1111, 750, 250),
    TEXT("texttrademark", U'™', 667, 750, 0), TEXT("textperthousand", U'‰', 1167, 750, 56),
    TEXT("textordfeminine", U'ª', 445, 750, 0), TEXT("textordmasculine", U'º', 445, 750, 0),
    T1("dh", U'ð', 500, 689, 0), T1("DH", U'Ð', 764, 689, 0), T1("th", U'þ', 556, 689, 195),
    T1("TH", U'Þ', 625, 689, 0), T1("dj", U'đ', 556, 689, 0), T1("DJ", U'Đ', 764, 689, 0),
    T1("ng", U'ŋ', 556, 431, 195), T1("NG", U'Ŋ', 792, 689, 0),
    T1("guillemotleft", U'«', 556, 484, 0), T1("guillemotright", U'»', 556, 484, 0),
    T1("guilsinglleft", U'‹', 445, 484, 0), T1("guilsinglright", U'›', 445, 484, 0),
    T1("quotedblbase", U'„', 417, 106, 195), T1("quotesinglbase", U'‚', 362, 106, 195), {0},
};

static const Accent accents[] = {
    {"`", "grave", 0x300, '`', false},
    {"'", "acute", 0x301, 0xB4, false},
    {"^", "hat", 0x302, 0x2C6, false},
    {"~", "tilde", 0x303, 0x2DC, false},
    {"=", "bar", 0x304, 0xAF, false},
    {"u", "breve", 0x306, 0x2D8, false},
    {".", "dot", 0x307, 0x2D9, false},
    {"\"", "ddot", 0x308, 0xA8, false},
    {"r", "mathring", 0x30A, 0x2DA, false},
    {"H", NULL, 0x30B, 0x2DD, false},
    {"v", "check", 0x30C, 0x2C7, false},
    {"=", "bar", 0x305, 0xAF, false},
    {"d", NULL, 0x323, 0, true},
    {"c", NULL, 0x327, 0, true},
    {"textcommabelow", NULL, 0x326, 0, true},
    {"k", NULL, 0x328, 0, true},
    {"b", NULL, 0x331, 0, true},
    {NULL, "vec", 0x20D7, 0x2192, false},
    {"~", "tilde", 0x342, 0x2DC, false},
};
// clang-format on

const TexSymbol *symbol_by_code(int code) {
    for (int i = 0; tex_symbols[i].command; i++)
        if (tex_symbols[i].code == code)
            return &tex_symbols[i];
    return NULL;
}

const TexSymbol *symbol_by_command(TexToken command) {
    for (int i = 0; tex_symbols[i].command; i++)
        if (token_is(command, tex_symbols[i].command))
            return &tex_symbols[i];
    return NULL;
}

const Accent *accent_by_code(int code) {
    for (int i = 0; i < COUNT_OF(accents); i++)
        if (accents[i].code == code)
            return &accents[i];
    return NULL;
}

const Accent *accent_by_command(TexToken command) {
    for (int i = 0; i < COUNT_OF(accents); i++)
        if ((accents[i].text && token_is(command, accents[i].text)) ||
            (accents[i].math && token_is(command, accents[i].math)))
            return &accents[i];
    return NULL;
}
