// A control for each setting. It shows the source's `set` line, and writes it.
import { find, html } from './dom';
import type { Script } from './edits/script';

// Returns the function that shows a script's settings.
export function settingControls(settings: Map<string, string[]>,
                                write: (key: string, value: string) => void) {
    const lists = [...settings].sort(([, a], [, b]) => Number(!a.length) - Number(!b.length));
    const controls = lists.map(([name, choices]) => {
        // The first choice is the default, which needs no line.
        const control = choices.length > 0
            ? html('select', { name }, ...choices.map((word, i) => new Option(word, i ? word : '')))
            : html('input', { name, spellcheck: false, autocapitalize: 'off',
                              placeholder: name === 'style' ? 'circle, draw' : 'auto' });
        control.onchange = () => write(name, control.value.trim());
        find('settings').append(html('label', {}, html('span', {}, name), control));
        return control;
    });
    return (script: Script) => {
        for (const control of controls) {
            control.value = script.setting(control.name) ?? '';
            if (control instanceof HTMLSelectElement && control.selectedIndex < 0) control.value = '';
        }
    };
}
