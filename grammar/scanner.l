/* The words and signs of the .poset language, as UTF-8 bytes. The rules only classify:
   src/input/language/syntax/tokens.c makes names of the words and decides where a statement ends. */

%top{
#include "input/language/syntax/syntax.h"
#include "parser.h"
}

%option reentrant extra-type="Parser *" prefix="poset_yy" 8bit batch never-interactive
%option nodefault noinput nounput noyywrap noyyalloc noyyrealloc noyyfree warn

%{
/* Filling the whole buffer each time keeps the cost of a very long word linear. */
#define YY_READ_BUF_SIZE (1 << 30)
#define YY_INPUT(buffer, count, room) ((count) = feed(yyextra, buffer, room))
#define YY_USER_ACTION yyextra->offset += yyleng;
#define YY_FATAL_ERROR(message) mem_exhausted(yyget_extra(yyscanner)->ctx)

static int feed(Parser *parser, char *buffer, int room) {
    int left = parser->end - parser->fed;
    int count = left < room ? left : room;
    memcpy(buffer, parser->ctx->source.text + parser->fed, (size_t)count);
    parser->fed += count;
    return count;
}
%}

tail        [\x80-\xBF]

/* With the no-break, narrow, wide and zero-width spaces. */
space       [ \t\f\v\r]|\xC2\xA0|\xE2\x80[\x80-\x8B\xAF]|\xE2\x81[\x9F\xA0]|\xE3\x80\x80|\xEF\xBB\xBF

/* Beyond ASCII, all but spaces, general punctuation, arrows and mathematical operators. */
two_bytes   \xC2[\x80-\x9F\xA1-\xBF]|[\xC3-\xDF]{tail}
symbols     \xE2\x81[\xA1-\xBF]|\xE2[\x82-\x85\x8C-\xA8\xAA-\xBF]{tail}
scripts     [\xE0\xE1\xE4-\xEE]{tail}{2}|\xE3\x80[\x81-\xBF]|\xE3[\x81-\xBF]{tail}
high_bytes  \xEF[\x80-\xBA\xBC-\xBF]{tail}|\xEF\xBB[\x80-\xBE]|[\xF0-\xF4]{tail}{3}

/* The operators that stand for a value: ∂ ∅ ∇ ∞ ⊤ ⊥. */
value       \xE2\x88[\x82\x85\x87\x9E]|\xE2\x8A[\xA4\xA5]

prime       "‘"|"’"|"′"|"″"
minus       "-"|"−"
curly       "“"|"”"|"„"

/* A word takes more signs than a bare name may hold, so that the error can quote all of it. */
first       [A-Za-z0-9_'!&+/:?@\\^`~]|{prime}|{value}|{two_bytes}|{symbols}|{scripts}|{high_bytes}
later       {first}|[#%]
word        ({minus}|".")?{first}{later}*(({minus}|"."){later}+)*

uncurled    [^"\\\n\0\xE2]|\xE2[\x81-\xBF]|\xE2\x80[\x80-\x9B\x9E-\xBF]

%%

{space}+                    |
{space}+[#%].*              |
^[#%].*                     ;
\n                          return TOKEN_LINE_END;

"elements"                  return TOKEN_ELEMENTS;
"let"                       return TOKEN_LET;
"set"                       return TOKEN_SET;
"covers"                    return TOKEN_COVERS;

"<"|"->"|"→"                return TOKEN_LESS;
"<="|"≤"|"⩽"                return TOKEN_AT_MOST;
">"                         return TOKEN_GREATER;
">="|"≥"|"⩾"                return TOKEN_AT_LEAST;
"||"                        return TOKEN_PARALLEL;
".."                        return TOKEN_DOTS;
[;,|*=(){}\[\]]             return yytext[0];

{word}|"..."|"…"                                            |
\"([^"\\\n\0]|\\[^\n\0])*\"                                 |
{curly}({uncurled}|\\([^\n\0\xE2]|\xE2{tail}{2}))*(\"|"“"|"”")  |
\$([^$\\\n\0]|\\[^\n\0])+\$                                 return TOKEN_NAME;

\"|\$|{curly}               return TOKEN_UNCLOSED;
"<-"|"←"|"<<"|">>"|"=>"|"=<"|"=="|"-->"|"--"|"$$"           |
[\xC2-\xF4]{tail}*|.        return TOKEN_STRAY;

<<EOF>>                     return TOKEN_END;

%%

void *yyalloc(yy_size_t size, yyscan_t scanner) {
    return yyrealloc(NULL, size, scanner);
}

void *yyrealloc(void *block, yy_size_t size, yyscan_t scanner) {
    return mem_resize(yyget_extra(scanner)->ctx, block, (int64_t)size, 1);
}

void yyfree(void *block, yyscan_t scanner) {
    mem_free(yyget_extra(scanner)->ctx, block);
}

void scanner_open(Parser *parser) {
    yylex_init_extra(parser, &parser->scanner);
}

void scanner_close(Parser *parser) {
    yylex_destroy(parser->scanner);
}

void scanner_seek(Parser *parser, int line_start) {
    parser->fed = parser->offset = line_start;
    yyrestart(NULL, parser->scanner);
}

Lexeme scanner_next(Parser *parser) {
    int kind = yylex(parser->scanner);
    int length = kind == TOKEN_END ? 0 : yyget_leng(parser->scanner);
    return (Lexeme){kind, {parser->offset - length, length}};
}
