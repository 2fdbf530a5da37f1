// A drawn figure, as the compiler delivered it, and the parts of it that a source can speak of.
import { elementNamed, idOf, lineBetween, subjectsOf, type Subject } from './edits/attributes';
import { groupBy, reach } from './edits/order';
import type { Script } from './edits/script';
import { ORIGIN, boxOf, distanceTo, pointsAlong, type Box, type Point } from './plane';
import type { Result } from './protocol';

export interface FigureNode extends Point {
    name: string; // empty for a junction
    label: string;
    box: Box; // of its label, if that is the node; else an empty one at its centre
}

// What can be selected.
export interface Part extends Subject {
    id: string;
    nodes: number[]; // itself, its two ends, or its members
    style?: string;
    outlines?: Point[][]; // of a region
}

// A label, with the attribute that gives it.
export interface Tag {
    part: Part;
    key: string;
    box: Box;
}

// Of docs/reference/info.md.
interface Facts {
    elements: number;
    covers: number | null;
    height: number;
    width: number;
    lattice: boolean;
    witness: string[] | null;
}

export type Side = 'above' | 'below';
const FLANKS = ['above', 'below', 'left', 'right'] as const;
const GROWTH = { up: { y: -1 }, down: { y: 1 }, left: { x: -1 }, right: { x: 1 } };

// Of docs/reference/json.md.
type Item = { name?: string; label?: string; style?: string; box?: number[] };
type Line = Item & { from: number; to: number; path: number[][]; styles?: string[] };
interface FigureJson {
    layout: string;
    direction?: keyof typeof GROWTH;
    nodes: (Item & Point & { [key in `${(typeof FLANKS)[number]}_box`]?: number[] })[];
    segments: Line[];
    links?: Line[];
    cover_labels?: Line[];
    regions?: (Item & { members: number[]; paths: number[][][] })[];
}

function once<Value>(make: () => Value): () => Value {
    let made: Value | undefined;
    return () => (made ??= make());
}

const partOf = (subject: Subject, nodes: number[], style?: string): Part =>
    ({ ...subject, id: idOf(subject), nodes, style });

export class Figure {
    readonly json: FigureJson;
    readonly facts: Facts;
    readonly nodes: FigureNode[];
    readonly elements: FigureNode[];
    // The direction in which the order grows.
    readonly up: Point;
    private readonly next: Record<Side, Map<number, Line[]>>;
    readonly needs: string; // the TikZ's first line names its packages

    constructor(readonly source: string, readonly script: Script, readonly lists: Result['lists']) {
        const json = (this.json = JSON.parse(this.text('json')) as FigureJson);
        this.facts = JSON.parse(this.text('infoJson')) as Facts;
        this.nodes = json.nodes.map(({ name = '', label = name, x, y, box }) => {
            const centre = { x, y: -y }, boxed = box && distanceTo(boxOf(box), centre) === 0;
            return { name, label, ...centre, box: boxOf(boxed ? box : [x, y, x, y]) };
        });
        this.elements = this.nodes.filter(({ name }) => name);
        this.up = { ...ORIGIN, ...GROWTH[json.direction ?? 'up'] };
        this.next = { above: groupBy(json.segments, ({ from }) => from),
                      below: groupBy(json.segments, ({ to }) => to) };
        this.needs = /^%.*?(It needs .*)/.exec(this.text('tikz'))?.[1] ?? '';
    }

    text(list: string): string {
        return this.lists[list]?.[0] ?? '';
    }

    readonly node = (number: number): FigureNode =>
        this.nodes[number] ?? { ...ORIGIN, name: '', label: '', box: boxOf([]) };

    // These nodes and all that the tracks lead to from them; with `nearest`, past no element.
    reach(nodes: number[], side: Side, nearest = false): Set<number> {
        return reach(nodes, (node) => (nearest && this.elements[node] && !nodes.includes(node) ? []
            : this.next[side].get(node)?.map(({ from, to }) => from + to - node) ?? []));
    }

    // The elements that the tracks of a node lead to first.
    neighbours(node: number, side: Side): number[] {
        return [...this.reach([node], side, true)].slice(1).filter((other) => this.elements[other]);
    }

    // A lower and an upper end, turned as the source writes them.
    written<End>(ends: [End, End]): [End, End] {
        return this.script.dual ? [ends[1], ends[0]] : ends;
    }

    // The segments, and then the links. None, in a figure that is too large to edit.
    readonly lines = once(() =>
        (this.lists.editable ? [...this.json.segments, ...(this.json.links ?? [])] : [])
            .map((line) => ({ ...line, points: pointsAlong(line.path) })));

    // All that the layout decided, as a source.
    readonly pinned = once(() => this.script.derive(this.text('pinned')));

    // The junctions have none where the layout takes no pins.
    readonly nodeParts = once(() => {
        const pinned = this.pinned();
        const junctions = pinned.all('junction').flatMap((line) => subjectsOf(pinned, line));
        return [...this.elements.map(({ name }) => elementNamed(name)),
                ...junctions.filter(({ kind }) => kind === 'junction')]
            .map((subject, node) => partOf(subject, [node], this.json.nodes[node]?.style));
    });

    private between(kind: 'cover' | 'link', ends: [number, number], style?: string): Part {
        const written = kind === 'cover' ? this.written(ends) : ends;
        return partOf(lineBetween(kind, written.map((end) => this.node(end).name)), ends, style);
    }

    // A link; or all the covers that run along a segment.
    partsOn(line: number): Part[] {
        const { from = 0, to = 0, style = 'dashed', styles } = this.lines()[line] ?? {};
        if (line >= this.json.segments.length) return [this.between('link', [from, to], style)];
        const beyond = (node: number, side: Side) =>
            (this.elements[node] ? [node] : this.neighbours(node, side));
        const { order } = this.script.read(), uppers = beyond(to, 'above'), all = styles?.join();
        return beyond(from, 'below')
            .flatMap((lower) => uppers.map((upper) => this.between('cover', [lower, upper], all)))
            .filter(({ sides }) => order.isCover(...(sides.flat() as [string, string])));
    }

    // For each cover and link, by its id, the lines that draw it.
    readonly courses = once(() => groupBy(
        this.lines().flatMap((_, line) => this.partsOn(line).map((part) => ({ part, line }))),
        ({ part }) => part.id));

    readonly regions = once(() => ((this.lists.editable && this.json.regions) || [])
        .flatMap(({ members, style, paths }, number) => {
            const { script } = this, at = script.read().regions[number]?.from ?? -1;
            const lines = script.all('region').filter(({ from, to }) => from <= at && at < to);
            return lines.flatMap((line) => subjectsOf(script, line)).map((region) =>
                ({ ...partOf(region, members, style), outlines: paths.map(pointsAlong) }));
        }));

    readonly parts = once(() => {
        const lines = [...this.courses().values()].flatMap(([first]) => first?.part ?? []);
        const all = [...this.nodeParts(), ...lines, ...this.regions()];
        return new Map(all.map((part) => [part.id, part]));
    });

    readonly tags = once((): Tag[] => {
        const { nodes, links = [], cover_labels: covers = [], regions = [] } = this.json;
        const tag = (part?: Part, box?: number[], key = 'label') =>
            (part && box ? [{ part, key, box: boxOf(box) }] : []);
        return [
            ...this.nodeParts().flatMap((part, n) => [...tag(part, nodes[n]?.box),
                ...FLANKS.flatMap((key) => tag(part, nodes[n]?.[`${key}_box`], key))]),
            ...covers.flatMap(({ from, to, box }) => tag(this.between('cover', [from, to]), box)),
            ...links.flatMap(({ from, to, box }) => tag(this.between('link', [from, to]), box)),
            ...regions.flatMap(({ box }, number) => tag(this.regions()[number], box)),
        ];
    });
}
