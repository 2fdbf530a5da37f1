// One statement of the .poset language; the parser is run once for each.
//
// The grammar is wider than the language: any operand may stand beside any sign. So the common
// slips parse, and src/input/language/ can answer them with both readings of the whole statement.

%require "3.6"
%expect 0
%define api.pure full
%define api.prefix {poset_parser_}
%define api.token.prefix {TOKEN_}
%define api.location.type {Span}
%define parse.error custom
%locations
%param {Parser *parser}

%code requires {
#include "input/language/syntax/syntax.h"
}

%code provides {
int poset_parser_lex(POSET_PARSER_STYPE *value, Span *at, Parser *parser);
}

%code {
#include "base/bounds.h"

// A bracket keeps up to a dozen symbols on the stack; tokens.c enforces the limit on nesting.
#define YYMAXDEPTH (16 * MAX_NESTING)
#define YYMALLOC(size) mem_resize(parser->ctx, NULL, size, 1)
#define YYFREE(block) mem_free(parser->ctx, block)
#define YYLLOC_DEFAULT(whole, parts, count)                                                        \
    ((whole) = (count) ? span_between(YYRHSLOC(parts, 1), YYRHSLOC(parts, count))                  \
                       : YYRHSLOC(parts, 0))

static void yyerror(const Span *at, Parser *parser, const char *message);
}

%union {
    int node;
    Siblings list;
    Sign sign;
}

%token END 0 "the end of the statement"
%token <node> NAME "a name"
%token ELEMENTS "'elements'" LET "'let'" SET "'set'" COVERS "'covers'"
// Only at the start of a statement, where tokens.c has then set the statement's kind.
%token DEMAND "a word such as 'row'"
%token <node> MACRO "the definition of a macro"
%token LESS "'<'" AT_MOST "'<='" GREATER "'>'" AT_LEAST "'>='" PARALLEL "'||'" DOTS "'..'"

// No rule takes these.
%token LINE_END BAD_NAME UNCLOSED STRAY TOO_DEEP TOO_LONG

%type <node> body operand atom attribute value step
%type <list> list arguments sequence chain product attributes attribute_list words
%type <sign> relation composition

%%

statement
    : %empty
    | body                      { syntax_statement(parser, STATEMENT_PLAIN, NONE, $1); }
    | body '[' attributes ']'   { syntax_statement(parser, STATEMENT_ATTRIBUTES, $1, $3.first); }
    | ELEMENTS list             { syntax_statement(parser, STATEMENT_ELEMENTS, NONE, $2.first); }
    | LET NAME '=' body         { syntax_statement(parser, STATEMENT_LET, $2, $4); }
    | SET NAME '=' words        { syntax_statement(parser, STATEMENT_SET, $2, $4.first); }
    | MACRO                     { syntax_statement(parser, STATEMENT_MACRO, $1, NONE); }
    | DEMAND list               { syntax_statement(parser, parser->statement.kind, $2.first, NONE); }
    | DEMAND arguments '[' attributes ']'
        { syntax_statement(parser, parser->statement.kind, $2.first, $4.first); }
    ;

body
    : list                      { $$ = syntax_join(parser, NODE_LIST, $1); }
    ;

list
    : sequence                  { $$ = syntax_first(syntax_join(parser, NODE_SEQUENCE, $1)); }
    | list ',' sequence
        { $$ = syntax_append(parser, $1, SIGN_COMMA, syntax_join(parser, NODE_SEQUENCE, $3)); }
    ;

sequence
    : chain                     { $$ = syntax_first(syntax_join(parser, NODE_CHAIN, $1)); }
    | sequence composition chain
        { $$ = syntax_append(parser, $1, $2, syntax_join(parser, NODE_CHAIN, $3)); }
    ;

composition
    : ';'                       { $$ = SIGN_SERIES; }
    | PARALLEL                  { $$ = SIGN_PARALLEL; }
    | '|'                       { $$ = SIGN_BAR; }
    ;

chain
    : product                   { $$ = syntax_first(syntax_join(parser, NODE_PRODUCT, $1)); }
    | chain relation step       { $$ = syntax_append(parser, $1, $2, $3); }
    ;

step
    : product                   { $$ = syntax_join(parser, NODE_PRODUCT, $1); }
    | '[' value ']' product
        { $$ = syntax_headed(parser, NODE_LABELLED, $2, syntax_join(parser, NODE_PRODUCT, $4), @4); }
    ;

relation
    : LESS                      { $$ = SIGN_LESS; }
    | AT_MOST                   { $$ = SIGN_AT_MOST; }
    | GREATER                   { $$ = SIGN_GREATER; }
    | AT_LEAST                  { $$ = SIGN_AT_LEAST; }
    | COVERS                    { $$ = SIGN_COVERS; }
    ;

product
    : operand                   { $$ = syntax_first($1); }
    | product '*' operand       { $$ = syntax_append(parser, $1, SIGN_TIMES, $3); }
    ;

operand
    : atom
    | NAME DOTS NAME            { $$ = syntax_headed(parser, NODE_RANGE, $1, $3, @$); }
    ;

atom
    : NAME
    | NAME '(' arguments ')'    { $$ = syntax_headed(parser, NODE_CALL, $1, $3.first, @$); }
    | '{' arguments '}'         { $$ = syntax_node(parser, NODE_GROUP, $2.first, @$); }
    | '(' body ')'              { $$ = syntax_enclose(parser, $2, @$); }
    ;

arguments
    : %empty                    { $$ = syntax_first(NONE); }
    | list
    ;

attributes
    : %empty                    { $$ = syntax_first(NONE); }
    | attribute_list
    ;

attribute_list
    : attribute                     { $$ = syntax_first($1); }
    | attribute_list ',' attribute  { $$ = syntax_append(parser, $1, SIGN_COMMA, $3); }
    ;

attribute
    : NAME                      { $$ = syntax_headed(parser, NODE_ATTRIBUTE, $1, NONE, @$); }
    | NAME '=' value            { $$ = syntax_headed(parser, NODE_ATTRIBUTE, $1, $3, @$); }
    ;

value
    : NAME
    | '{' arguments '}'         { $$ = syntax_node(parser, NODE_GROUP, $2.first, @$); }
    ;

words
    : NAME                      { $$ = syntax_first($1); }
    | words NAME                { $$ = syntax_append(parser, $1, SIGN_NONE, $2); }
    ;

%%

// Only notes what could have come: the message depends on what follows, such as a closing bracket.
static int yyreport_syntax_error(const yypcontext_t *context, Parser *parser) {
    yysymbol_kind_t kinds[YYNTOKENS];
    int count = yypcontext_expected_tokens(context, kinds, YYNTOKENS);
    parser->expected = count > 0 && count <= 3 ? yysymbol_name(kinds[0]) : NULL;
    return 0;
}

// With custom reports, bison calls this only when its stack cannot grow.
static void yyerror(const Span *at, Parser *parser, const char *message) {
    (void)at;
    (void)message;
    mem_exhausted(parser->ctx);
}
