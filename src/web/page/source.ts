// The text editor, with hasse's messages at their places.
import { closeBrackets, closeBracketsKeymap } from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap, isolateHistory } from '@codemirror/commands';
import { bracketMatching } from '@codemirror/language';
import { setDiagnostics } from '@codemirror/lint';
import { SearchQuery, search, searchKeymap, setSearchQuery } from '@codemirror/search';
import { EditorState, type Extension } from '@codemirror/state';
import { EditorView, drawSelection, keymap, lineNumbers, placeholder } from '@codemirror/view';
import { find, html } from './dom';
import type { Span } from './edits/script';
import { messageItem } from './messages';
import type { Message } from './protocol';

// hasse drops these signs as it decodes, and its places count in the normal form of the rest.
const INVISIBLE = /[\u00ad\u200b\u200e\u200f\u2060\ufeff]/g;
const decodedLength = (text: string) => text.replace(INVISIBLE, '').normalize().length;

// Else the \n of \nu would be sought as a line end.
const literalSearch = EditorState.transactionExtender.of(({ effects }) => ({
    effects: effects.filter((effect) => effect.is(setSearchQuery)).map(({ value }) =>
        setSearchQuery.of(new SearchQuery(Object.assign({}, value, { literal: true })))),
}));

export class Source {
    readonly view: EditorView;

    constructor(doc: string, language: Extension, onChange: () => void,
                onCursor: (offset: number) => void) {
        const extensions = [
            language, lineNumbers(), history(), drawSelection(), bracketMatching(), closeBrackets(),
            search({ top: true }), literalSearch, placeholder('a < b < c'), EditorView.lineWrapping,
            keymap.of([closeBracketsKeymap, defaultKeymap, historyKeymap, searchKeymap].flat()),
            EditorView.contentAttributes.of({ 'aria-label': 'Source' }),
            EditorView.updateListener.of(({ docChanged, selectionSet, state, view }) => {
                if (docChanged) queueMicrotask(onChange);
                else if (selectionSet && view.hasFocus)
                    onCursor(decodedLength(state.sliceDoc(0, state.selection.main.head)));
            }),
        ];
        this.view = new EditorView({ parent: find('source'), doc, extensions });
    }

    get text(): string {
        return this.view.state.doc.toString();
    }

    // One step of undo, which touches only what differs, so that the cursor stays in its place.
    replace(text: string): void {
        const old = this.text, shorter = Math.min(old.length, text.length);
        let from = 0, kept = 0;
        while (from < shorter && old[from] === text[from]) from++;
        while (from + kept < shorter && old.at(-1 - kept) === text.at(-1 - kept)) kept++;
        const insert = text.slice(from, text.length - kept);
        const changes = { from, to: old.length - kept, insert };
        if (old !== text) this.view.dispatch({ changes, annotations: isolateHistory.of('full') });
    }

    // Where a span of the decoded text is in the typed one.
    private typed({ from, to }: Span): Span {
        const { text } = this, offset = (decoded: number) => {
            let at = 0;
            for (let step = 2 ** 18; step >= 1; step /= 2)
                if (at + step <= text.length && decodedLength(text.slice(0, at + step)) <= decoded)
                    at += step;
            return at;
        };
        const plain = decodedLength(text) === text.length;
        return plain ? { from, to } : { from: offset(from), to: offset(to) };
    }

    reveal(span: Span): void {
        const { from: anchor, to: head } = this.typed(span);
        this.view.dispatch({ selection: { anchor, head }, scrollIntoView: true });
    }

    // The messages must be about the present text.
    showMessages(messages: Message[]): void {
        const { view } = this;
        const marks = messages.flatMap(({ place, severity, text, hints }) => (!place ? [] : {
            ...this.typed(place),
            severity: severity === 'note' ? 'info' as const : severity,
            message: [text, ...hints].join('\n'),
        }));
        view.dispatch(setDiagnostics(view.state, marks));
        find('messages').replaceChildren(...messages.map(({ place, ...message }) => {
            if (!place) return messageItem(message);
            const onclick = () => {
                this.reveal(place);
                view.focus();
            };
            return messageItem(message, html('button', { onclick }, `${place.line}:${place.column}`));
        }));
    }
}
