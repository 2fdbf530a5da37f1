// The edits that dragging makes. The first one writes down where all stands, as loose pins in a
// paragraph of its own, so that the figure is drawn with no search and only what moves changes.
import type { Figure, Part } from '../figure';
import { ORIGIN, clamp, dot, minus, offsetFrom, type Point } from '../plane';
import { parsed } from '../protocol';
import { assign, attributeOf, elementNamed, stepsOf, subjectsOf, unset, withAttributes,
         type Subject } from './attributes';
import { reach } from './order';
import { keepingOrder } from './reshape';
import { PINNED, Refusal, keyOf, mentionsIn, quoted, type Node, type Script } from './script';
import { sharesOf } from './vectors';

const AXES = ['x', 'y'] as const;
const SETTINGS = ['edges', 'colsep', 'rowsep', 'width', 'height'];
// In steps: how far a key moves an element, and the least rise that a move leaves to a relation.
const NUDGE = 0.25;
const LEAST_RISE = 0.25;

type Axis = (typeof AXES)[number];

const short = (value: number | string) => String(Number(Number(value).toFixed(2)));
const isLoose = (value?: Node) => value?.text.startsWith('~') ?? false;

// Without the loose pins and points, and without all else that dragging wrote.
export function unpinned(script: Script): Script {
    const { block, ownEnd, isPinned } = script;
    return script.with([...script.statements.flatMap((line) => {
        const ours = block.from <= line.from && line.from < block.to;
        if (ours && line.kind === 'set' && SETTINGS.includes(line.subject[0]?.text ?? ''))
            return script.dropping(line);
        // A line with an exact point, or with several steps, also states its covers.
        const kept = line.body.filter((attribute) => !/^(x|y|via)$/.test(keyOf(attribute)) ||
            !(isLoose(attribute.children[1]) || (ours && line.kind !== 'marks')));
        const plain = subjectsOf(script, line).length > 0 && stepsOf(line).length < 2;
        if (kept.length === line.body.length || !plain) return [];
        return withAttributes(script, line, kept.map(script.slice));
    }), ...(isPinned ? [{ from: ownEnd, to: block.from + PINNED.length }] : [])]);
}

// Each value that the layout has given to an attribute.
function decided(figure: Figure, key: string): { subject: Subject; text: string }[] {
    return figure.pinned().statements.flatMap((line) => {
        const text = attributeOf(line, key)?.children[1]?.text;
        const [subject] = text ? subjectsOf(figure.pinned(), line) : [];
        return subject && text ? [{ subject, text }] : [];
    });
}

// A loose pin that has had to give way is brought up to date. Routes are written only the first
// time, so that a line that has later had to go round is straight again once it can be.
function pinned(figure: Figure): Script {
    let { script } = figure;
    const keys = script.isPinned ? AXES : [...AXES, 'via'];
    if (!script.isPinned) script = script.derive(script.text.replace(/.\n$/, '$&\n') + PINNED);
    if (script.setting('edges') === 'confluent') script = script.withSetting('edges', '');
    // `straight` also keeps just the written junctions, and unlike `listed` still breaks labels.
    const broken = figure.pinned().all('attributes', 'marks', 'link').some(({ body }) =>
        body.some(({ children }) => children[1]?.kind === 'group'));
    const settings = SETTINGS.flatMap((key) => {
        const given = script.setting(key) ? '' : figure.pinned().setting(key);
        const value = given === 'listed' && broken ? 'straight' : given;
        return value ? [`set ${key} = ${value.replace(/[\d.]+/, short)}`] : [];
    });
    script = script.with([script.inserting(settings, script.block.from + PINNED.length)]);
    for (const key of keys)
        script = assign(script, key, decided(figure, key).map(({ subject, text }) => {
            const written = (key === 'via' ? quoted(text) : text).replace(/[\d.]+/g, short);
            const stays = (old: Node) => key === 'via' || !isLoose(old);
            return [subject, (old) => (old && stays(old) ? script.slice(old) : written)];
        }));
    return script;
}

// A figure in steps of colsep and rowsep, with the relations as written rising along y.
export class Placing {
    // The figure's source with all of it pinned.
    readonly script: Script;
    private readonly pins: Point[]; // for each node
    private readonly steps: Record<Axis, Point>;

    constructor(private readonly figure: Figure) {
        const [x, y] = parsed<Point>(figure.lists.step);
        if (!x || !y) throw new Refusal('the grid and compact layouts fix every place');
        this.steps = { x, y };
        const along = (axis: Axis) => decided(figure, axis).map(({ text }) => +text.slice(1));
        const heights = along('y');
        this.pins = along('x').map((across, node) => ({ x: across, y: heights[node] ?? 0 }));
        this.script = pinned(figure);
    }

    private readonly pinOf = (node: number) => this.pins[node] ?? ORIGIN;
    private readonly length = (axis: Axis) => Math.hypot(this.steps[axis].x, this.steps[axis].y);

    // Of the point that is so far from a node.
    private stepsTo(node: number, offset: Point, axis: Axis): number {
        return this.pinOf(node)[axis] + dot(offset, this.steps[axis]) / this.length(axis) ** 2;
    }

    // To the nearest row or column of the others, or else half step, within so many points.
    private snap(value: number, axis: Axis, others: number[], within: number): number {
        const off = (other: number) => Math.abs(other - value) * this.length(axis);
        const lines = others.map((node) => this.pinOf(node)[axis]).sort((a, b) => off(a) - off(b));
        return [...lines, Math.round(2 * value) / 2].find((line) => off(line) < within) ?? value;
    }

    // A pin that the author made exact stays so, and then speaks of the figure after `set dual`.
    private pin(script: Script, axis: Axis, places: [Subject, number][]): Script {
        const sign = axis === 'y' && script.dual ? -1 : 1;
        return assign(script, axis, places.map(([subject, place]) =>
            [subject, (old) => (old && !isLoose(old) ? short(sign * place) : `~${short(place)}`)]));
    }

    // For an element that `script` has and the figure has not.
    place(script: Script, name: string, point: Point): Script {
        const others = [...this.figure.elements.keys()], offset = minus(point, this.figure.node(0));
        return AXES.reduce((placed, axis) => {
            const free = this.stepsTo(0, offset, axis);
            const at = this.snap(free, axis, others, this.length(axis) / 4);
            return this.pin(placed, axis, [[elementNamed(name), at]]);
        }, script);
    }

    // The author's rows rise as a whole, and columns go sideways as a whole.
    private inLineWith(nodes: number[], kind: string): Set<number> {
        const names = this.figure.elements.map(({ name }) => name);
        const lines = this.figure.pinned().all(kind).map((line) =>
            mentionsIn(line).map(({ text }) => names.indexOf(text)));
        return reach(nodes, (node) => lines.filter((line) => line.includes(node)).flat());
    }

    // What stands for a segment or a link when it gets a route.
    private routeOf(line: number): Subject | undefined {
        const { figure } = this, { from = 0, to = 0 } = figure.lines()[line] ?? {};
        if (figure.elements[from] && figure.elements[to]) return figure.partsOn(line)[0];
        const [lower, upper] = figure.written([from, to]).map((node) => figure.nodeParts()[node]);
        if (!lower || !upper) return undefined;
        return lower.kind === 'junction'
            ? { kind: 'to', sides: [...lower.sides, ...upper.sides.slice(-1)] }
            : { kind: 'from', sides: [...upper.sides, ...lower.sides] };
    }

    // `move` moves the parts, of which the first is in hand, by so many points, unless they are
    // `held` by a relation that has to rise. The elements in `still` stay.
    mover(parts: Part[]) {
        const { figure, pinOf } = this, elements = [...figure.elements.keys()];
        const nodes = parts.flatMap((part) => (/cover|link/.test(part.kind) ? [] : part.nodes));
        const [first = 0] = nodes, covers = elements.flatMap((lower) =>
            figure.neighbours(lower, 'above').map((upper) => figure.written([lower, upper])));
        const additive = figure.json.layout === 'additive' && new Set(nodes).size === 1;
        const shares = additive ? sharesOf(first, this.pins, covers) : [];
        const along = { x: this.inLineWith(nodes, 'column'), y: this.inLineWith(nodes, 'row') };
        const share = (node: number, axis: Axis) => shares[node] || Number(along[axis].has(node));
        const moves = (node: number) => AXES.some((axis) => share(node, axis));
        const still = elements.filter((node) => !moves(node));
        // Junctions that are not moved give way.
        const segments = figure.json.segments.map(({ from, to }) => figure.written([from, to]))
            .filter((ends) => ends.some((node) => !figure.elements[node] && moves(node)));
        let lowest = -Infinity, highest = Infinity;
        for (const [lower, upper] of [...covers, ...segments]) {
            const spare = Math.max(0, pinOf(upper).y - pinOf(lower).y - LEAST_RISE);
            const closing = share(lower, 'y') - share(upper, 'y');
            if (closing > 0) highest = Math.min(highest, spare / closing);
            if (closing < 0) lowest = Math.max(lowest, spare / closing);
        }
        // The lines of what moves find their ways anew.
        const routes = figure.lines().flatMap(({ from, to }, line) =>
            (moves(from) || moves(to) ? this.routeOf(line) ?? [] : []));
        const start = keepingOrder(this.script, (all) => assign(all, 'via', routes.map((route) =>
            [route, (old) => (old && !isLoose(old) ? quoted(old.text) : undefined)])));
        const move = (by: Point, within: number) => {
            const [x = 0, wish = 0] = AXES.map((axis) => this.snap(this.stepsTo(first, by, axis),
                axis, [first, ...still], within) - pinOf(first)[axis]);
            const shift = { x, y: clamp(wish, lowest, highest) };
            const script = AXES.reduce((done, axis) =>
                this.pin(done, axis, figure.nodeParts().flatMap((part, node) => {
                    const change = share(node, axis) * shift[axis];
                    return change ? [[part, pinOf(node)[axis] + change]] : [];
                })), start);
            return { script: script === start ? figure.script : script, held: shift.y !== wish };
        };
        return { still, move };
    }

    // `way` is a direction on the screen.
    nudge(parts: Part[], way: Point): Script {
        const far = NUDGE * this.length(dot(way, this.steps.x) ? 'x' : 'y');
        return this.mover(parts).move({ x: way.x * far, y: way.y * far }, 0).script;
    }

    // Leads a line through the point; within so many points of the straight way, it takes that.
    bend(line: number, point: Point, within: number): Script {
        const { figure } = this, { from = 0, to = 0 } = figure.lines()[line] ?? {};
        const route = this.routeOf(line), offset = minus(point, figure.node(from));
        if (!route) return figure.script;
        const [x = 0, y = 0] = AXES.map((axis) => this.stepsTo(from, offset, axis));
        const [low = 0, high = 0] = figure.written([from, to]).map((end) => this.pinOf(end).y);
        const margin = route.kind === 'link' ? 0 : (high - low) / 8; // a track has to rise
        const via = `"~${short(x)}, ${short(margin ? clamp(y, low + margin, high - margin) : y)}"`;
        const straight = Math.abs(offsetFrom([from, to].map(figure.node), point)) < within;
        return keepingOrder(this.script, (script) => assign(unset(script, 'bend', [route]), 'via',
            [[route, () => (straight ? undefined : via)]]));
    }
}
