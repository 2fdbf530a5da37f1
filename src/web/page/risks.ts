// Formulas and styles reach TeX as they are, and a link may come from anyone. This finds what could
// read or write files or run programs there, and the usual ways to disguise that. TeX is a
// programming language, so no such list is complete.
import type { Script } from './edits/script';

const anyOf = (...patterns: RegExp[]) => new RegExp(patterns.map(({ source }) => source).join('|'), 'g');

// hasse never writes these itself.
const NEVER_OURS = anyOf(
    /\\[a-zA-Z@]*([Ii]nput|[Ii]nclude|[Ii]mport|[Ff]ile|[Ss]hell|[Ll]ua|[Ww]rite|[Ee]xec|image)[a-zA-Z@]*/,
    /\\(open(in|out)|read(line)?|special|font|pdfobj|RequirePackage|use[a-z]*(package|library))(?![a-zA-Z])/,
    /\\(scantokens|ExplSyntaxOn|makeatletter|UseName|ExpandArgs|(upp|low)ercase|csuse)(?![a-zA-Z])/,
    /\\(pgf[a-z]*(gnuplot|read)|tikzexternal|DTL|csv)[a-zA-Z]*/,
    /\^\^|\bgnuplot\b|\bplot\b[^;\n]{0,80}?\b(file|function)\b/,
    /\\begin(?![a-zA-Z])(?!\s*\{(tikzpicture|scope|array|tabular|cases|aligned|ytableau|(small|[pbvBV])?matrix)\})/,
    /\\end(?![a-zA-Z])(?!\s*\{(tikzpicture|scope|array|tabular|cases|aligned|ytableau|(small|[pbvBV])?matrix)\})/,
);
// These it does, so they count only in the source. There a template can complete a command's name.
const SOMETIMES_OURS = /\\(csname|catcode|[egx]?def|let|immediate)(?![a-zA-Z])/g;
const COMPLETED = /\\[a-zA-Z]*#+(?<!\\#)|#[a-z]*(name|code)\b/g;

export function riskyCommands(tikz: string, script: Script): string[] {
    const macros = script.all('macro');
    // What a line defines is harmless in itself, and a parameter never joins a command's name.
    const definitions = macros.map((line) => script.slice(line).replace(/^\\def/, '')).join('\n');
    const rest = script.with(macros.map((line) => script.dropping(line))).text;
    const found = [
        ...tikz.replace(/^%.*/gm, '').matchAll(NEVER_OURS),
        ...definitions.matchAll(NEVER_OURS),
        ...(definitions + rest).matchAll(SOMETIMES_OURS),
        ...rest.matchAll(COMPLETED),
    ];
    return [...new Set(found.map(([command]) => command))];
}
