// The buttons and the help of the actions.
import { ACTIONS, ofKind, type Action } from './actions';
import { find, html } from './dom';
import type { Editor } from './editor';
import { choiceOf } from './edits/styles';

export function run(editor: Editor, action: Action, choice?: number): void {
    editor.stage.root.focus({ preventScroll: true });
    editor.perform((figure) => {
        const parts = ofKind(editor.stage.selected, action.kinds);
        return parts.length >= action.least && action.edit({ editor, figure, parts, choice });
    });
}

// One, or one for each choice of a trait.
function buttonsOf(editor: Editor, action: Action): HTMLButtonElement[] {
    const { name, keys: [key = ''], help, trait } = action, panel = find('actions');
    const caption = [name, html('kbd', { ariaHidden: 'true' }, key.slice(0, 3))];
    const button = (title: string, choice: number | undefined, ...face: (Node | string)[]) =>
        html('button', { title, onclick: () => run(editor, action, choice) }, ...face);
    if (!trait) return [panel.appendChild(button(`${name} ${help}`, undefined, ...caption))];
    const buttons = trait.choices.map(([options, look], choice) => {
        const sample = html('i', {});
        sample.style.cssText = look;
        return button(`${name}: ${options}`, choice, sample);
    });
    panel.append(html('div', {}, html('span', {}, ...caption), ...buttons));
    return buttons;
}

export function buildPanel(editor: Editor): void {
    const controls = ACTIONS.map((action) => ({ ...action, buttons: buttonsOf(editor, action) }));
    find('keys').append(...ACTIONS.map(({ name, keys, help }) =>
        html('tr', {}, html('td', {}, keys.join(', ')), html('td', {}, `${name} ${help}`))));
    editor.stage.onSelect = (selected) => {
        for (const { kinds, least, trait, buttons } of controls) {
            const parts = ofKind(selected, kinds), applies = parts.length >= least;
            buttons.forEach((button, i) => {
                button.disabled = !applies;
                if (trait) button.ariaPressed = String(applies && choiceOf(trait, parts) === i);
            });
        }
    };
}
