// Making and finding elements. Text only ever enters the page as text nodes.

export function find<Kind extends Element = HTMLElement>(id: string, kind?: new () => Kind): Kind {
    const element = document.getElementById(id);
    if (!(element instanceof (kind ?? Element))) throw new Error(`the page lacks #${id}`);
    return element as Element as Kind;
}

// Sets an element's text, or whether it is shown.
export const show = (id: string, value: string | boolean) => Object.assign(find(id),
    typeof value === 'string' ? { textContent: value } : { hidden: !value });

export function html<Tag extends keyof HTMLElementTagNameMap>(
    tag: Tag,
    properties: Partial<HTMLElementTagNameMap[Tag]>,
    ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
    const element = Object.assign(document.createElement(tag), properties);
    element.append(...children);
    return element;
}

export function svg(tag: string, attributes: Record<string, string | number>): SVGElement {
    const element = document.createElementNS('http://www.w3.org/2000/svg', tag);
    for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
    return element;
}

export const onClick = (id: string, action: () => unknown) => (find(id).onclick = action);

// Shows a line for about as long as it takes to read.
export function notify(text: string): void {
    const line = html('p', {}, text);
    find('notice').replaceChildren(line);
    setTimeout(() => line.remove(), 2000 + 50 * text.length);
}

// Resolves to whether the dialog was closed by its button of the value "yes".
export function ask(id: string): Promise<boolean> {
    const dialog = Object.assign(find(id, HTMLDialogElement), { returnValue: '' });
    dialog.showModal();
    return new Promise((settle) => (dialog.onclose = () => settle(dialog.returnValue === 'yes')));
}
