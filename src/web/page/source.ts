// The text editor, with hasse's messages at their places.
import { acceptCompletion, autocompletion, closeBrackets, closeBracketsKeymap } from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap, isolateHistory } from '@codemirror/commands';
import { bracketMatching } from '@codemirror/language';
import { setDiagnostics } from '@codemirror/lint';
import { Transaction, type Extension, type Text } from '@codemirror/state';
import { EditorView, keymap, lineNumbers, placeholder } from '@codemirror/view';
import { find, html } from './dom';
import type { Message } from './protocol';

// What hasse drops as it decodes, before it counts columns.
export const INVISIBLE = /[\u00ad\u200b\u200e\u200f\u2060\ufeff]/g;

// In a longer line the marks may be a little off: counting for each would hold up the page.
const LONG_LINE = 5000;

// hasse counts the characters of the normal form, and the editor the UTF-16 units as typed.
function unitsBefore(line: string, characters: number): number {
    if (line.length > LONG_LINE) return Math.min(characters, line.length);
    let units = 0;
    for (const [letter] of line.matchAll(/\P{M}\p{M}*|\p{M}+/gu)) {
        characters -= Array.from(letter.replace(INVISIBLE, '').normalize()).length;
        if (characters < 0) break;
        units += letter.length;
    }
    return units;
}

function rangeOf(text: Text, { line, column, length }: NonNullable<Message['place']>) {
    const { from, text: letters } = text.line(Math.min(line, text.lines));
    return {
        from: from + unitsBefore(letters, column - 1),
        to: from + unitsBefore(letters, column - 1 + length),
    };
}

export function messageItem({ severity, text, hints }: Message, ...lead: Node[]): HTMLElement {
    return html('li', { className: severity }, ...lead, html('b', {}, `${severity}: `), text,
        ...hints.map((hint) => html('div', {}, hint)));
}

export class Source {
    readonly view: EditorView;

    constructor(language: Extension, onChange: () => void) {
        this.view = new EditorView({
            parent: find('source', HTMLElement),
            extensions: [
                language,
                lineNumbers(),
                history(),
                bracketMatching(),
                closeBrackets(),
                autocompletion({ icons: false }),
                placeholder('a < b < c'),
                keymap.of([
                    { key: 'Tab', run: acceptCompletion },
                    ...closeBracketsKeymap,
                    ...defaultKeymap,
                    ...historyKeymap,
                ]),
                EditorView.lineWrapping,
                EditorView.contentAttributes.of({ 'aria-label': 'Source' }),
                EditorView.updateListener.of(({ docChanged, transactions }) => {
                    if (docChanged && transactions[0]?.annotation(Transaction.addToHistory) !== false)
                        queueMicrotask(onChange);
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

    // The messages must be about the present text.
    showMessages(messages: Message[]): void {
        const { view } = this;
        view.dispatch(setDiagnostics(view.state, messages.flatMap(({ place, severity, text, hints }) =>
            place ? [{
                ...rangeOf(view.state.doc, place),
                severity: severity === 'note' ? 'info' : severity,
                message: [text, ...hints].join('\n'),
            }] : [])));
        find('messages', HTMLElement).replaceChildren(...messages.map((message) => {
            const { place } = message;
            if (!place) return messageItem(message);
            const onclick = () => {
                const { from, to } = rangeOf(view.state.doc, place);
                view.dispatch({ selection: { anchor: from, head: to }, scrollIntoView: true });
                view.focus();
            };
            return messageItem(message, html('button', { onclick }, `${place.line}:${place.column}`));
        }));
    }
}
