// A drawn figure, as the compiler delivered it. Coordinates are the SVG's: y grows downward.
import type { Result } from './protocol';

export interface Point {
    x: number;
    y: number;
}

export interface Box extends Point {
    width: number;
    height: number;
}

export interface FigureElement extends Point {
    name: string;
    // Of its label, if that is the node; else an empty one at its centre.
    box: Box;
}

export interface Track {
    from: number;
    to: number;
    path: string;
}

// Of docs/reference/info.md.
export interface Facts {
    elements: number;
    covers: number | null;
    height: number;
    width: number;
    lattice: boolean;
    witness: string[] | null;
}

// Of docs/reference/json.md.
interface FigureJson {
    nodes: { kind: string; name: string; x: number; y: number; box?: number[] }[];
    segments: { from: number; to: number }[];
}

export class Figure {
    readonly elements: FigureElement[];
    readonly tracks: Track[];
    readonly facts: Facts;
    // For each node, its neighbours along the tracks.
    private readonly next: Record<'above' | 'below', number[][]>;

    constructor(readonly source: string, readonly lists: Result['lists']) {
        const { nodes, segments } = JSON.parse(this.text('json')) as FigureJson;
        this.elements = nodes.filter(({ kind }) => kind === 'element').map(({ name, x, y, box }) => {
            const [left = x, bottom = y, right = x, top = y] = box ?? [];
            const boxed = left <= x && x <= right && bottom <= y && y <= top;
            const size = boxed ? { x: left, y: -top, width: right - left, height: top - bottom } : {};
            return { name, x, y: -y, box: { x, y: -y, width: 0, height: 0, ...size } };
        });
        this.tracks = segments.map(({ from, to }, i) => ({ from, to, path: lists.track?.[i] ?? '' }));
        this.facts = JSON.parse(this.text('infoJson')) as Facts;
        this.next = { above: nodes.map(() => []), below: nodes.map(() => []) };
        for (const { from, to } of segments) {
            this.next.above[from]?.push(to);
            this.next.below[to]?.push(from);
        }
    }

    text(list: string): string {
        return this.lists[list]?.[0] ?? '';
    }

    // These nodes and all that the tracks lead to from them, junctions included.
    reach(nodes: Iterable<number>, side: 'above' | 'below'): Set<number> {
        const reached = new Set(nodes);
        for (const node of reached) for (const next of this.next[side][node] ?? []) reached.add(next);
        return reached;
    }

    witness(): number[] {
        const names = new Set(this.facts.witness);
        return this.elements.flatMap(({ name }, index) => (names.has(name) ? [index] : []));
    }
}
