// A line of text that is edited where it stands in the figure.
import type { CompletionSource } from '@codemirror/autocomplete';
import { history, historyKeymap, standardKeymap } from '@codemirror/commands';
import { EditorView, keymap } from '@codemirror/view';
import { find } from './dom';
import { completing } from './language';
import type { Point } from './plane';

// `accept` gets a text that has changed, and says whether the field may close.
export function openField(name: string, doc: string, { x, y }: Point, completions: CompletionSource,
                          accept: (typed: string) => boolean): void {
    const parent = find('field');
    let closed = false;
    const close = (keep: boolean, leaving = false) => {
        const typed = view.state.doc.toString().replaceAll('\n', ' ').trim();
        if (closed || (keep && typed !== doc && !accept(typed) && !leaving)) return true;
        closed = parent.hidden = true;
        view.destroy();
        if (!leaving) find('stage', SVGSVGElement).focus({ preventScroll: true });
        return true;
    };
    parent.hidden = false;
    parent.style.cssText =
        `left: clamp(90px, ${x}px, 100% - 90px); top: clamp(20px, ${y}px, 100% - 20px)`;
    const view = new EditorView({
        parent,
        doc,
        selection: { anchor: 0, head: doc.length },
        extensions: [
            history(),
            completing(completions),
            keymap.of([
                { key: 'Enter', run: () => close(true) },
                { key: 'Escape', run: () => close(false) },
                ...standardKeymap,
                ...historyKeymap,
            ]),
            EditorView.contentAttributes.of({ 'aria-label': name }),
            EditorView.domEventHandlers({ blur: () => queueMicrotask(() => close(true, true)) }),
        ],
    });
    view.focus();
}
