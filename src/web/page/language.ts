// Colours and completion. The colours are a guess by the look of each word: only hasse parses.
import type { Completion, CompletionSource } from '@codemirror/autocomplete';
import { HighlightStyle, StreamLanguage, syntaxHighlighting } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import { tags } from '@lezer/highlight';
import type { Result } from './protocol';

// Each name with its example or its choices, from the compiler's own tables.
export type Words = Map<string, string[]>;

export type Vocabulary = Record<'functions' | 'settings' | 'attributes', Words>;

export function vocabularyOf(lists: Result['lists']): Vocabulary {
    const words = (list: string): Words => new Map(lists[list]?.map((entry) => {
        const [name = '', ...rest] = entry.split('\n');
        return [name, rest];
    }));
    return { functions: words('function'), settings: words('setting'), attributes: words('attribute') };
}

const WORD = /^[\p{L}\p{N}\p{M}_']+([-.][\p{L}\p{N}\p{M}_']+)*/u;
const QUOTED = /^("(\\.|[^"\\])*"?|“[^”]*”?)/;
const FORMULA = /^\$(\\.|[^$\\])*\$?/;
const SIGN = /^(->|\|\||[<>]=?|[;*≤≥→])/;

function colours(functions: Words) {
    return StreamLanguage.define({
        token(stream) {
            const first = stream.indentation() >= stream.column();
            if (/^\s?$/.test(stream.string.charAt(stream.pos - 1)) && stream.match(/^[#%].*/))
                return 'comment';
            if (stream.match(QUOTED)) return 'string';
            if (stream.match(FORMULA)) return 'regexp';
            if (stream.match(SIGN)) return 'operator';
            if (!stream.match(WORD)) {
                stream.next();
                return null;
            }
            const word = stream.current();
            if (/^(elements|covers|let|set)$/.test(word)) return 'keyword';
            if (first && /^(row|column|link|junction)$/.test(word) && stream.match(/^\s+(?!covers\b)[^\s<>;|*[→≤≥-]/, false))
                return 'keyword';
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

function completions({ functions, settings, attributes }: Vocabulary): CompletionSource {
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
        if (/["$]|(^|\s)[#%]/.test(bare)) return null;
        if (/\[([^\]{]*,)?\s*$/.test(bare))
            return { from, options: [...attributes.keys()].map((label) => ({ label, apply: `${label}=` })) };
        // One or two letters are more often a name, and Enter after a name must start a new line.
        if (/\[[^\]]*$/.test(bare) || (!context.explicit && context.pos - from < 3)) return null;
        const typed = line.text.slice(from - line.from, context.pos - line.from);
        const options = [...functions]
            .filter(([label]) => label.startsWith(typed))
            .map(([label, [example = '']]) => callOf(label, example));
        return { from, options };
    };
}

export function posetLanguage(vocabulary: Vocabulary): Extension {
    const language = colours(vocabulary.functions);
    return [
        language,
        language.data.of({ autocomplete: completions(vocabulary) }),
        syntaxHighlighting(HighlightStyle.define([
            { tag: tags.comment, color: 'var(--quiet)' },
            { tag: [tags.keyword, tags.operator], color: 'var(--keyword)', fontWeight: '600' },
            { tag: [tags.typeName, tags.propertyName], color: 'var(--accent)' },
            { tag: tags.string, color: 'var(--string)' },
            { tag: tags.regexp, color: 'var(--formula)' },
        ])),
    ];
}
