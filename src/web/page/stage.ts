// Shows the compiler's SVG, tells what lies under the pointer, and lights parts of it.
import { Camera } from './camera';
import { find, show, svg } from './dom';
import type { Figure, Part, Side, Tag } from './figure';
import { distanceTo, dot, encloses, least, minus, offsetFrom, pathThrough } from './plane';
import type { Box, Point } from './plane';

// In pixels: how near a pointer must come to a node or a line.
const REACH = { mouse: 6, finger: 16 };
// In points: the least half-width of the patch behind a node, and the width of the rim around it.
const HALO = 4.5;
const RIM = 5;

export interface Hit {
    parts: Part[];
    node?: number;
    rim?: Side; // the half of an element's rim
    tag?: Tag;
    line?: number;
    around?: Part[]; // the region in which empty space lies
}

// An element, and the point of the last figure over which it is to stand on the screen.
export type Anchor = Point & { name: string };

function patch({ x, y, width, height }: Box): Box {
    const more = { x: Math.max(0, 2 * HALO - width), y: Math.max(0, 2 * HALO - height) };
    return { x: x - more.x / 2, y: y - more.y / 2, width: width + more.x, height: height + more.y };
}

const halo = (box: Box, light: string) => svg('rect', { class: light, ...patch(box), rx: HALO });
const median = (values: number[]) => values.sort((a, b) => a - b)[values.length >> 1] ?? 0;

export class Stage {
    readonly root = find('stage', SVGSVGElement);
    readonly camera = new Camera(this.root, find('plane', SVGElement));
    figure?: Figure;
    // The element that is pointed at, or that the keys have reached.
    chosen?: number;
    // A selection of the language that gives the selected elements, if they were chosen so.
    phrase?: string;
    onSelect?: (selected: Part[]) => void;
    private selection = new Set<string>();
    private readonly picture = find('picture', SVGElement);
    private readonly lights = find('lights', SVGElement);

    show(figure: Figure, anchors: Anchor[] = []): void {
        const parsed = new DOMParser().parseFromString(figure.text('svg'), 'image/svg+xml');
        const drawing = parsed.documentElement;
        const [x = 0, y = 0, width = 1, height = 1] =
            drawing.getAttribute('viewBox')?.split(' ').map(Number) ?? [];
        for (const { name, value } of drawing.attributes)
            if (/^(font|text)-/.test(name)) this.picture.setAttribute(name, value);
        this.picture.replaceChildren(...drawing.children);
        const places = new Map(anchors.map((element) => [element.name, element]));
        const shifts = figure.elements.flatMap((now) => {
            const before = places.get(now.name);
            return before ? [minus(now, before)] : [];
        });
        const shift = { x: median(shifts.map((by) => by.x)), y: median(shifts.map((by) => by.y)) };
        this.camera.frame({ x, y, width, height }, shifts[0] && shift);
        show('empty', figure.elements.length === 0);
        const name = this.figure?.elements[this.chosen ?? -1]?.name;
        this.figure = figure;
        if (this.root.classList.contains('moving')) return;
        this.choose(figure.elements[this.chosen ?? -1]?.name === name ? this.chosen : undefined);
        this.select(this.selection, this.phrase);
    }

    hit(pointer: MouseEvent): Hit {
        const { figure, camera } = this, point = camera.toFigure(pointer);
        if (!figure) return { parts: [] };
        const finger = 'pointerType' in pointer && pointer.pointerType === 'touch';
        const reach = REACH[finger ? 'finger' : 'mouse'] / camera.scale;
        const [node, away] = least(figure.nodeParts().map((_, n) =>
            distanceTo(patch(figure.node(n).box), point)));
        const parts = figure.nodeParts().slice(node, node + 1), centre = figure.elements[node];
        const tag = figure.tags().find(({ box }) => distanceTo(box, point) === 0);
        if (away === 0) return { parts, node };
        if (tag?.key === 'label' && tag.part.kind === 'element')
            return { parts: [tag.part], node: tag.part.nodes[0] };
        if (tag) return { parts: [tag.part], tag };
        // A finger finds a rim only once it has selected its element.
        const rimmed = centre && (!finger || parts.some(({ id }) => this.selection.has(id)));
        const rim = dot(minus(point, centre ?? point), figure.up) > 0 ? 'above' : 'below';
        if (rimmed && away < Math.max(RIM, reach)) return { parts, node, rim };
        if (finger && away < reach) return { parts, node };
        const [line, distance] =
            least(figure.lines().map(({ points }) => Math.abs(offsetFrom(points, point))));
        if (distance < reach) return { parts: figure.partsOn(line), line };
        return { parts: [], around: figure.regions().filter(({ outlines }) =>
            outlines.some((outline) => encloses(outline, point))).slice(-1) };
    }

    // In the order in which they were selected.
    get selected(): Part[] {
        return [...this.selection].flatMap((id) => this.figure?.parts().get(id) ?? []);
    }

    // The parts may be those of a figure that is still to come.
    select(ids: Iterable<string>, phrase?: string): void {
        const { figure } = this;
        [this.selection, this.phrase] = [new Set(ids), phrase];
        find('selection', SVGElement).replaceChildren(...this.selected.flatMap((part) => {
            const box = figure?.nodes[part.nodes[0] ?? -1]?.box;
            if (box && /^(element|junction)$/.test(part.kind)) return halo(box, 'selected');
            const course = figure?.courses().get(part.id);
            const strokes = course?.map(({ line }) => figure?.lists.track?.[line]);
            return svg('path', { d: (strokes ?? part.outlines?.map(pathThrough))?.join('') ?? '' });
        }));
        this.onSelect?.(this.selected);
    }

    toggle(parts: Part[]): void {
        const ids = parts.map(({ id }) => id), old = this.selected.map(({ id }) => id);
        const has = ids.every((id) => old.includes(id));
        this.select(has ? old.filter((id) => !ids.includes(id)) : [...old, ...ids]);
    }

    // Lights an element with all above and below it; without one, the witness if that is asked for.
    choose(element?: number): void {
        const { figure } = this, chosen = figure?.elements[element ?? -1];
        this.chosen = chosen && element;
        this.lights.replaceChildren();
        const lit = new Map<number, string>();
        show('reading', chosen !== undefined);
        if (figure && chosen && element !== undefined) {
            const { width, height } = patch(chosen.box);
            for (const [side, way] of [['above', 1], ['below', -1]] as const) {
                const reached = figure.reach([element], side);
                const elements = [...reached].filter((node) => node < figure.elements.length);
                for (const node of elements) lit.set(node, side);
                this.lightTracks(side, reached);
                this.lights.append(svg('circle', {
                    class: side,
                    r: 0.4 * RIM,
                    cx: chosen.x + (way * figure.up.x * (width + RIM)) / 2,
                    cy: chosen.y + (way * figure.up.y * (height + RIM)) / 2,
                }));
                const next = figure.neighbours(element, side).map(figure.node);
                show(`count-${side}`, `${elements.length - 1} ${side}`);
                show(`next-${side}`, next.map(({ label }) => label).join(', ') || 'nothing');
            }
            lit.set(element, 'chosen');
            show('chosen-name', chosen.label);
        } else if (figure?.facts.witness && find('witness').ariaPressed === 'true') {
            const names = new Set(figure.facts.witness);
            const members = figure.elements.flatMap(({ name }, e) => (names.has(name) ? e : []));
            const above = figure.reach(members, 'above'), below = figure.reach(members, 'below');
            for (const node of members) lit.set(node, 'witness');
            this.lightTracks('witness', new Set([...above].filter((node) => below.has(node))));
        }
        this.picture.classList.toggle('faded', lit.size > 0);
        this.picture.querySelectorAll('g.element').forEach((group, index) => {
            const light = lit.get(index), box = figure?.elements[index]?.box;
            group.classList.toggle('lit', light !== undefined);
            if (light && box) this.lights.append(halo(box, light));
        });
    }

    // What a drag is about to do, in lines and in words.
    sketch(lines: Point[][], words = ''): void {
        find('sketch', SVGElement).setAttribute('d', lines.map(pathThrough).join(''));
        show('intent', words);
    }

    private lightTracks(light: string, nodes: Set<number>): void {
        const tracks = this.figure?.json.segments.map(({ from, to }, line) =>
            (nodes.has(from) && nodes.has(to) ? this.figure?.lists.track?.[line] : ''));
        this.lights.append(svg('path', { class: light, d: tracks?.join('') ?? '' }));
    }
}
