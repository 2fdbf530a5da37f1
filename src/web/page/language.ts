// Colours and completion. The colours are a guess by the look of each word: only hasse parses.
import { acceptCompletion, autocompletion, moveCompletionSelection, selectedCompletion,
         type Completion, type CompletionSource } from '@codemirror/autocomplete';
import { HighlightStyle, StreamLanguage, syntaxHighlighting } from '@codemirror/language';
import { keymap, type Command } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import type { Result } from './protocol';

// From the compiler's own table of that kind: each word with its example or its choices.
export type Vocabulary = (kind: string) => Map<string, string[]>;
// Of the elements, as the source writes them.
type Names = () => string[] | undefined;

export const vocabularyOf = (lists: Result['lists']): Vocabulary => (kind) => new Map(
    lists[kind]?.map((entry) => entry.split('\n')).map(([word = '', ...rest]) => [word, rest]));

const WORDS = 'row column link junction region only elements covers let set'.split(' ');
const WITH_ARGUMENTS = ('mathbb mathcal mathfrak mathscr mathbf mathrm mathsf text frac sqrt ' +
    'operatorname overline hat tilde bar newcommand').split(' ').map((name) => `\\${name}`);
const WORD = /^[\p{L}\p{N}\p{M}_']+([-.][\p{L}\p{N}\p{M}_']+)*/u;
const QUOTED = /^("(\\.|[^"\\])*"?|“[^”]*”?)/;
const FORMULA = /^\$(\\.|[^$\\])*\$?/;
const MACRO = /^[ \t]*\\(newcommand|def|DeclareMathOperator)(?![a-zA-Z])(\\.|[^\\%])*/;
const OPERAND = /^\s+(?!covers\b)[^\s<>;|*[→≤≥-]/;
const SIGN = /^(->|\|\||[<>]=?|[;*≤≥→])/;

function colours(functions: Map<string, unknown>) {
    return StreamLanguage.define({
        token(stream) {
            const first = stream.indentation() >= stream.column();
            if (/^\s?$/.test(stream.string.charAt(stream.pos - 1)) && stream.match(/^[#%].*/))
                return 'comment';
            if (first && stream.match(MACRO)) return 'regexp';
            if (stream.match(QUOTED)) return 'string';
            if (stream.match(FORMULA)) return 'regexp';
            if (stream.match(SIGN)) return 'operator';
            if (!stream.match(WORD)) stream.next();
            const word = stream.current();
            if (/^(elements|covers|let|set)$/.test(word)) return 'keyword';
            if (first && WORDS.includes(word) && stream.match(OPERAND, false)) return 'keyword';
            if (functions.has(word) && stream.peek() === '(') return 'typeName';
            return stream.match(/^\s*=/, false) ? 'propertyName' : null;
        },
        languageData: {
            commentTokens: { line: '#' },
            closeBrackets: { brackets: ['(', '[', '{', '"'] },
        },
    });
}

// The example is left selected, to be typed over.
function callOf(label: string, example: string): Completion {
    const apply: Completion['apply'] = (view, _, from, to) => view.dispatch({
        changes: { from, to, insert: `${label}(${example})` },
        selection: { anchor: from + label.length + 1, head: from + `${label}(${example}`.length },
    });
    return { label, detail: `(${example})`, apply };
}

// Those that hasse knows, and those that the source uses or defines.
export function texCompletions(vocabulary: Vocabulary, source: () => string): CompletionSource {
    return (context) => {
        const typed = context.matchBefore(/\\[a-zA-Z]*/);
        const own = source().match(/\\[a-zA-Z]+/g)?.filter((name) => name !== typed?.text) ?? [];
        const names = [...new Set([...vocabulary('command').keys(), ...WITH_ARGUMENTS, ...own])];
        return typed && { from: typed.from, options: names.map((label) => ({ label })) };
    };
}

function completions(vocabulary: Vocabulary, names: Names): CompletionSource {
    const settings = vocabulary('setting'), attributes = vocabulary('attribute');
    return (context) => {
        const line = context.state.doc.lineAt(context.pos);
        const from = context.matchBefore(/[\p{L}\p{N}_'-]*/u)?.from ?? context.pos;
        const before = line.text.slice(0, from - line.from);
        const key = /^\s*set\s+(\w+)\s*=\s*$/.exec(before)?.[1];
        if (key) return { from, options: (settings.get(key) ?? []).map((label) => ({ label })) };
        const keys = (table: typeof settings, sign: string) => ({ from, options: [...table].map(
            ([label, choices]) => ({ label, detail: choices.join(' '), apply: label + sign })) });
        if (/^\s*set\s+$/.test(before)) return keys(settings, ' = ');
        const bare = before.replace(/"(\\.|[^"\\])*"|\$[^$]*\$/g, '');
        if (/["$\\]|(^|\s)[#%]/.test(bare)) return null;
        if (/\[([^\]{]*,)?\s*$/.test(bare)) return keys(attributes, '=');
        const typed = context.state.sliceDoc(from, context.pos);
        if (/\[[^\]]*$/.test(bare) || (!context.explicit && typed.length < 2)) return null;
        const options = [
            ...(names() ?? []).filter((name) => name !== typed).map((label) => ({ label })),
            ...WORDS.filter(() => !before.trim()).map((label) => ({ label, apply: `${label} ` })),
            ...[...vocabulary('function')].map(([label, [example = '']]) => callOf(label, example)),
        ].filter(({ label }) => label.replace(/^["$]/, '').startsWith(typed));
        return { from, options };
    };
}

// Enter after a new name must leave it as it is, so an offer is taken only by Tab or once chosen.
export function completing(...override: CompletionSource[]) {
    const run: Command = (view) =>
        (selectedCompletion(view.state) !== null || moveCompletionSelection(true)(view)) &&
        acceptCompletion(view);
    const offers = autocompletion({ icons: false, selectOnOpen: false, override });
    return [offers, keymap.of([{ key: 'Tab', run }])];
}

export function posetLanguage(vocabulary: Vocabulary, tex: CompletionSource, names: Names) {
    return [
        colours(vocabulary('function')),
        completing(completions(vocabulary, names), tex),
        syntaxHighlighting(HighlightStyle.define([
            { tag: tags.comment, color: 'var(--quiet)' },
            { tag: [tags.keyword, tags.operator], color: 'var(--keyword)', fontWeight: '600' },
            { tag: [tags.typeName, tags.propertyName], color: 'var(--accent)' },
            { tag: tags.string, color: 'var(--string)' },
            { tag: tags.regexp, color: 'var(--formula)' },
        ])),
    ];
}
