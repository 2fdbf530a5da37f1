// A control for each setting. It shows the source's `set` line, and writes it.
import { find, html } from './dom';
import type { Words } from './language';
import type { Source } from './source';

// The last such line counts. Its groups are all before the value, and the value.
function findSetting(text: string, key: string): RegExpExecArray | undefined {
    const line = new RegExp(String.raw`^([ \t]*set[ \t]+${key}[ \t]*=[ \t]*)("(?:\\.|[^"\\\n])*"|[^\s;]*).*\n?`, 'gm');
    return [...text.matchAll(line)].at(-1);
}

export function settingIn(text: string, key: string): string {
    const value = findSetting(text, key)?.[2] ?? '';
    return value.startsWith('"') ? value.slice(1, -1).replace(/\\(["\\])/g, '$1') : value;
}

// An empty value takes the line away.
function withSetting(text: string, key: string, value: string): string {
    const written = /^([\d.]+ *)?[a-z]*$/.test(value) && key !== 'style'
        ? value.replaceAll(' ', '')
        : `"${value.replace(/["\\]/g, '\\$&')}"`;
    const found = findSetting(text, key);
    if (!found) {
        // After the comments and settings that open the file.
        const head = /^([ \t]*([#%]|set\s).*\n)*/.exec(text)?.[0] ?? '';
        return value ? `${head}set ${key} = ${written}\n${text.slice(head.length)}` : text;
    }
    const [line, lead = '', old = ''] = found;
    const changed = value ? lead + written + line.slice(lead.length + old.length) : '';
    return text.slice(0, found.index) + changed + text.slice(found.index + line.length);
}

export class SettingControls {
    private readonly controls: (HTMLInputElement | HTMLSelectElement)[] = [];

    constructor(settings: Words, source: Source) {
        const lists = [...settings].sort(([, a], [, b]) => Number(!a.length) - Number(!b.length));
        for (const [name, choices] of lists) {
            // The first choice is the default, which needs no line.
            const control = choices.length > 0
                ? html('select', { name }, ...choices.map((word, i) => new Option(word, i ? word : '')))
                : html('input', { name, spellcheck: false, autocapitalize: 'off',
                                  placeholder: name === 'style' ? 'circle, draw' : 'auto' });
            control.onchange = () => source.replace(withSetting(source.text, name, control.value.trim()));
            find('settings', HTMLElement).append(html('label', {}, html('span', {}, name), control));
            this.controls.push(control);
        }
    }

    show(text: string): void {
        for (const control of this.controls) {
            control.value = settingIn(text, control.name);
            if (control instanceof HTMLSelectElement && control.selectedIndex < 0) control.value = '';
        }
    }
}
