// The lines that dragging writes after the author's own text, under a comment that marks them.
import type { Figure, Point } from './figure';
import { settingIn } from './settings';

const HEADING = '# Pinned by dragging:';
const BLOCK = new RegExp(
    String.raw`(?<=^|\n)\n?${HEADING}\n(set (row|col)sep = \S+(\n|$)|.* \[x=[-\d.]+, y=[-\d.]+\](\n|$))*`,
    'g',
);

// In steps of colsep and rowsep, with the order growing along y.
export interface Pin extends Point {
    name: string; // as a source writes it
}

export interface Pinning {
    pins: Pin[];
    // One step of x, and one of y, in the figure.
    steps: Record<'x' | 'y', Point>;
}

export function pinningOf(figure: Figure): Pinning {
    const pins = (figure.lists.pin ?? []).map((text) => {
        const [name = '', ...numbers] = text.split('\n');
        const [x = 0, y = 0] = numbers.map(Number);
        return { name, x, y };
    });
    const [x = { x: 1, y: 0 }, y = { x: 0, y: -1 }] = (figure.lists.step ?? []).map((text) => {
        const [across = 0, down = 0] = text.split(',').map(Number);
        return { x: across, y: down };
    });
    return { pins, steps: { x, y } };
}

// The element, and all that the author's rows, or columns, keep in line with it.
export function inLineWith(figure: Figure, element: number, kind: 'row' | 'column'): Set<number> {
    const lines = figure.lists[kind]?.map((members) => members.split(' ').map(Number)) ?? [];
    const found = new Set([element]);
    for (const member of found)
        for (const line of lines) if (line.includes(member)) for (const other of line) found.add(other);
    return found;
}

export function withoutPins(source: string): string {
    return source.replace(BLOCK, '');
}

// The figure's source with these pins in place of those of any earlier drag.
export function withPins(figure: Figure, { pins, steps }: Pinning): string {
    const own = withoutPins(figure.source);
    const number = (value: number) => String(Number(value.toFixed(6)));
    const distances = Object.entries({ rowsep: steps.y, colsep: steps.x })
        .filter(([key]) => !settingIn(own, key))
        .map(([key, { x, y }]) => `set ${key} = ${number(Math.hypot(x, y))}pt`);
    const lines = pins.map(({ name, x, y }) => `${name} [x=${number(x)}, y=${number(y)}]`);
    return [own.endsWith('\n') ? own : `${own}\n`, HEADING, ...distances, ...lines, ''].join('\n');
}
