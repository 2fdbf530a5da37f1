// The text editor, with hasse's messages at their places.
import { closeBrackets, closeBracketsKeymap } from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap, isolateHistory } from '@codemirror/commands';
import { bracketMatching } from '@codemirror/language';
import { setDiagnostics } from '@codemirror/lint';
import { SearchQuery, search, searchKeymap, setSearchQuery } from '@codemirror/search';
import { EditorState, Transaction, type Extension, type Text } from '@codemirror/state';
import { EditorView, drawSelection, keymap, lineNumbers, placeholder } from '@codemirror/view';
import { find, html } from './dom';
import type { Span } from './edits/script';
import { messageItem } from './messages';
import type { Message, Place } from './protocol';

// What hasse drops as it decodes, before it counts columns.
const INVISIBLE = /[\u00ad\u200b\u200e\u200f\u2060\ufeff]/g;

const decoded = (text: string) => text.replace(INVISIBLE, '').normalize();

// In a longer line the marks may be a little off: counting for each would hold up the page.
const LONG_LINE = 5000;

// hasse counts the characters of the normal form, and the editor the UTF-16 units as typed.
function unitsBefore(line: string, characters: number): number {
    if (line.length > LONG_LINE) return Math.min(characters, line.length);
    let units = 0;
    for (const [letter] of line.matchAll(/\P{M}\p{M}*|\p{M}+/gu)) {
        characters -= Array.from(decoded(letter)).length;
        if (characters < 0) break;
        units += letter.length;
    }
    return units;
}

function rangeOf(text: Text, { line, column, length }: Place) {
    const { from, text: letters } = text.line(Math.min(line, text.lines));
    return {
        from: from + unitsBefore(letters, column - 1),
        to: from + unitsBefore(letters, column - 1 + length),
    };
}

// Else the \n of \nu would be sought as a line end.
const literalSearch = EditorState.transactionExtender.of(({ effects }) => ({
    effects: effects.filter((effect) => effect.is(setSearchQuery)).map(({ value }) =>
        setSearchQuery.of(new SearchQuery(Object.assign({}, value, { literal: true })))),
}));

export class Source {
    readonly view: EditorView;

    constructor(language: Extension, onChange: () => void, onCursor: (offset: number) => void) {
        this.view = new EditorView({
            parent: find('source'),
            extensions: [
                language,
                lineNumbers(),
                history(),
                drawSelection(),
                search({ top: true }),
                literalSearch,
                bracketMatching(),
                closeBrackets(),
                placeholder('a < b < c'),
                keymap.of([
                    ...closeBracketsKeymap,
                    ...defaultKeymap,
                    ...historyKeymap,
                    ...searchKeymap,
                ]),
                EditorView.lineWrapping,
                EditorView.contentAttributes.of({ 'aria-label': 'Source' }),
                EditorView.updateListener.of(({ docChanged, selectionSet, transactions, view }) => {
                    const { state } = view, { head } = state.selection.main;
                    if (selectionSet && !docChanged && view.hasFocus)
                        onCursor(decoded(state.sliceDoc(0, head)).length);
                    const first = transactions[0]?.annotation(Transaction.addToHistory) === false;
                    if (docChanged && !first) queueMicrotask(onChange);
                }),
            ],
        });
    }

    get text(): string {
        return this.view.state.doc.toString();
    }

    // The first text, which undo does not take back.
    start(text: string): void {
        this.view.dispatch({
            changes: { from: 0, insert: text },
            annotations: Transaction.addToHistory.of(false),
        });
    }

    // One step of undo, which touches only what differs, so that the cursor stays in its place.
    replace(text: string): void {
        const old = this.text;
        const shorter = Math.min(old.length, text.length);
        let from = 0, kept = 0;
        while (from < shorter && old[from] === text[from]) from++;
        while (from + kept < shorter && old.at(-1 - kept) === text.at(-1 - kept)) kept++;
        if (old === text) return;
        this.view.dispatch({
            changes: { from, to: old.length - kept, insert: text.slice(from, text.length - kept) },
            annotations: isolateHistory.of('full'),
        });
    }

    // Selects a span of the text as hasse has decoded it.
    reveal({ from, to }: Span, clean: string): void {
        const lines = clean.slice(0, from).split('\n');
        const count = (text = '') => Array.from(text).length, column = count(lines.at(-1)) + 1;
        this.select({ line: lines.length, column, length: count(clean.slice(from, to)) });
    }

    private select(place: Place): void {
        const { from, to } = rangeOf(this.view.state.doc, place);
        this.view.dispatch({ selection: { anchor: from, head: to }, scrollIntoView: true });
    }

    // The messages must be about the present text.
    showMessages(messages: Message[]): void {
        const { view } = this;
        view.dispatch(setDiagnostics(view.state, messages.flatMap(({ place, severity, text, hints }) =>
            place ? [{
                ...rangeOf(view.state.doc, place),
                severity: severity === 'note' ? 'info' : severity,
                message: [text, ...hints].join('\n'),
            }] : [])));
        find('messages').replaceChildren(...messages.map((message) => {
            const { place } = message;
            if (!place) return messageItem(message);
            const onclick = () => {
                this.select(place);
                view.focus();
            };
            return messageItem(message, html('button', { onclick }, `${place.line}:${place.column}`));
        }));
    }
}
