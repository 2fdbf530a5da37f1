// hasse's messages in the words of the page, which has controls where the program has options.
import { html } from './dom';
import type { Message } from './protocol';

const CONTROLS: [RegExp, string][] = [
    [/--(layout|edges|labels|direction|tips|cycles) (\w+)/g, 'the setting “$1: $2”'],
    [/--(width|height|rowsep|colsep|effort|seed|dual|style)\b/g, 'the setting “$1”'],
    [/--csv (\w+)/g, '“the table holds: $1”'],
    [/--separator (\w+)/g, '“separator: $1”'],
    [/--header/g, '“first row: headings”'],
    [/--no-header/g, '“first row: data”'],
    [/, without --strict,/g, ''],
    [/'hasse info'/g, '“Show witness”'],
    [/--pin shows/g, 'a drag writes'],
    [/read it with --from (\w+).*/g, 'open it as a file of the kind $1'],
    // The page has no control for the others.
    [/(?<!hasse .*)--(measure|encoding|concepts|objects|from)\b/g, "the hasse program's $&"],
];

const reworded = (text: string) => CONTROLS.reduce((said, rule) => said.replace(...rule), text);

export const inPageWords = (message: Message): Message =>
    ({ ...message, text: reworded(message.text), hints: message.hints.map(reworded) });

export function messageItem({ severity, text, hints }: Message, ...lead: Node[]): HTMLElement {
    return html('li', { className: severity }, ...lead, html('b', {}, `${severity}: `), text,
        ...hints.map((hint) => html('div', {}, hint)));
}
