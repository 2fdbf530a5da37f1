// Colours and completion. The colours are a guess by the look of each word: only hasse parses.
import { acceptCompletion, autocompletion, moveCompletionSelection, selectedCompletion }
    from '@codemirror/autocomplete';
import type { Completion, CompletionSource } from '@codemirror/autocomplete';
import { HighlightStyle, StreamLanguage, syntaxHighlighting } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import { keymap, type Command } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import type { Result } from './protocol';

// Each name with its example or its choices, from the compiler's own tables.
export type Words = Map<string, string[]>;

export type Vocabulary = Record<'functions' | 'settings' | 'attributes' | 'commands', Words>;

// Of the elements, as the source writes them.
type Names = () => string[] | undefined;

export function vocabularyOf(lists: Result['lists']): Vocabulary {
    const words = (list: string): Words => new Map(lists[list]?.map((entry) => {
        const [name = '', ...rest] = entry.split('\n');
        return [name, rest];
    }));
    return { functions: words('function'), settings: words('setting'),
             attributes: words('attribute'), commands: words('command') };
}

const WORDS = 'row column link junction region only elements covers let set'.split(' ');
const WITH_ARGUMENTS = ('mathbb mathcal mathfrak mathscr mathbf mathrm mathsf text frac sqrt ' +
    'operatorname overline hat tilde bar newcommand').split(' ').map((name) => `\\${name}`);
const WORD = /^[\p{L}\p{N}\p{M}_']+([-.][\p{L}\p{N}\p{M}_']+)*/u;
const QUOTED = /^("(\\.|[^"\\])*"?|“[^”]*”?)/;
const FORMULA = /^\$(\\.|[^$\\])*\$?/;
const MACRO = /^[ \t]*\\(newcommand|def|DeclareMathOperator)(?![a-zA-Z])(\\.|[^\\%])*/;
const OPERAND = /^\s+(?!covers\b)[^\s<>;|*[→≤≥-]/;
const SIGN = /^(->|\|\||[<>]=?|[;*≤≥→])/;

function colours(functions: Words) {
    return StreamLanguage.define({
        token(stream) {
            const first = stream.indentation() >= stream.column();
            if (/^\s?$/.test(stream.string.charAt(stream.pos - 1)) && stream.match(/^[#%].*/))
                return 'comment';
            if (first && stream.match(MACRO)) return 'regexp';
            if (stream.match(QUOTED)) return 'string';
            if (stream.match(FORMULA)) return 'regexp';
            if (stream.match(SIGN)) return 'operator';
            if (!stream.match(WORD)) {
                stream.next();
                return null;
            }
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
    return {
        label,
        detail: `(${example})`,
        apply(view, _, from, to) {
            const anchor = from + label.length + 1;
            view.dispatch({
                changes: { from, to, insert: `${label}(${example})` },
                selection: { anchor, head: anchor + example.length },
            });
        },
    };
}

// Those that hasse knows, and those that the source uses or defines.
export function texCompletions({ commands }: Vocabulary, source: () => string): CompletionSource {
    return (context) => {
        const typed = context.matchBefore(/\\[a-zA-Z]*/);
        const own = source().match(/\\[a-zA-Z]+/g)?.filter((name) => name !== typed?.text) ?? [];
        const names = [...new Set([...commands.keys(), ...WITH_ARGUMENTS, ...own])];
        return typed && { from: typed.from, options: names.map((label) => ({ label })) };
    };
}

function completions({ functions, settings, attributes }: Vocabulary,
                     names: Names): CompletionSource {
    return (context) => {
        const line = context.state.doc.lineAt(context.pos);
        const from = context.matchBefore(/[\p{L}\p{N}_'-]*/u)?.from ?? context.pos;
        const before = line.text.slice(0, from - line.from);
        const key = /^\s*set\s+(\w+)\s*=\s*$/.exec(before)?.[1];
        if (key) return { from, options: (settings.get(key) ?? []).map((label) => ({ label })) };
        if (/^\s*set\s+$/.test(before)) {
            const options = [...settings].map(([label, choices]) =>
                ({ label, detail: choices.join(' '), apply: `${label} = ` }));
            return { from, options };
        }
        const bare = before.replace(/"(\\.|[^"\\])*"|\$[^$]*\$/g, '');
        if (/["$\\]|(^|\s)[#%]/.test(bare)) return null;
        if (/\[([^\]{]*,)?\s*$/.test(bare))
            return { from, options: [...attributes.keys()].map((label) => ({ label, apply: `${label}=` })) };
        const typed = context.state.sliceDoc(from, context.pos);
        if (/\[[^\]]*$/.test(bare) || (!context.explicit && typed.length < 2)) return null;
        const options = [
            ...(names() ?? []).filter((name) => name !== typed).map((label) => ({ label })),
            ...WORDS.filter(() => !before.trim()).map((label) => ({ label, apply: `${label} ` })),
            ...[...functions].map(([label, [example = '']]) => callOf(label, example)),
        ].filter(({ label }) => label.replace(/^["$]/, '').startsWith(typed));
        return { from, options };
    };
}

// Enter after a new name must leave it as it is, so an offer is taken only by Tab or once chosen.
export function completing(...override: CompletionSource[]): Extension {
    const run: Command = (view) =>
        (selectedCompletion(view.state) !== null || moveCompletionSelection(true)(view)) &&
        acceptCompletion(view);
    const offers = autocompletion({ icons: false, selectOnOpen: false, override });
    return [offers, keymap.of([{ key: 'Tab', run }])];
}

export function posetLanguage(vocabulary: Vocabulary, tex: CompletionSource, names: Names) {
    return [
        colours(vocabulary.functions),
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
