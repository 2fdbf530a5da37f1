// Making and finding elements. Text only ever enters the page as text nodes.

export function find<Kind extends Element>(id: string, kind: new () => Kind): Kind {
    const element = document.getElementById(id);
    if (!(element instanceof kind)) throw new Error(`the page lacks #${id}`);
    return element;
}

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

export function onClick(id: string, action: () => unknown): HTMLButtonElement {
    const button = find(id, HTMLButtonElement);
    button.addEventListener('click', action);
    return button;
}

// Shows a line for about as long as it takes to read.
export function notify(text: string): void {
    const line = html('p', {}, text);
    find('notice', HTMLElement).replaceChildren(line);
    setTimeout(() => line.remove(), 2000 + 50 * text.length);
}

// Resolves to whether the dialog was closed by its button of the value "yes".
export function ask(dialog: HTMLDialogElement): Promise<boolean> {
    dialog.returnValue = '';
    dialog.showModal();
    return new Promise((settle) => {
        dialog.onclose = () => settle(dialog.returnValue === 'yes');
    });
}
