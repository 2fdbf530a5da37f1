// Shows the compiler's SVG, and lights parts of it.
import { Camera } from './camera';
import { find, svg } from './dom';
import type { Box, Figure, Point } from './figure';

// In pixels: how near a pointer must come to an element.
const REACH = { mouse: 14, finger: 24 };
// In points: the least half-width of the patch behind a lit element.
const HALO = 4.5;

type Light = 'chosen' | 'above' | 'below' | 'witness';

export class Stage {
    readonly root = find('stage', SVGSVGElement);
    readonly camera = new Camera(this.root, find('plane', SVGGElement));
    figure?: Figure;
    chosen?: number;
    private witnessShown = false;
    private readonly picture = find('picture', SVGGElement);
    private readonly lights = find('lights', SVGGElement);

    // With `anchor`, that element stays where it is on the screen.
    show(figure: Figure, anchor?: number): void {
        const before = this.figure?.elements[anchor ?? -1], after = figure.elements[anchor ?? -1];
        const parsed = new DOMParser().parseFromString(figure.text('svg'), 'image/svg+xml');
        const drawing = parsed.documentElement;
        const [x = 0, y = 0, width = 1, height = 1] =
            drawing.getAttribute('viewBox')?.split(' ').map(Number) ?? [];
        for (const { name, value } of drawing.attributes)
            if (/^(font|text)-/.test(name)) this.picture.setAttribute(name, value);
        this.picture.replaceChildren(...drawing.children);
        const bounds = { x, y, width, height };
        if (before && after) this.camera.hold(bounds, { x: after.x - before.x, y: after.y - before.y });
        else this.camera.frame(bounds);
        const name = this.figure?.elements[this.chosen ?? -1]?.name;
        this.figure = figure;
        this.choose(figure.elements[this.chosen ?? -1]?.name === name ? this.chosen : undefined);
    }

    elementAt(pointer: PointerEvent): number | undefined {
        const { x, y } = this.camera.toFigure(pointer);
        let least = REACH[pointer.pointerType === 'touch' ? 'finger' : 'mouse'] / this.camera.scale;
        let nearest: number | undefined;
        this.figure?.elements.forEach(({ box }, index) => {
            const distance = Math.hypot(
                Math.max(box.x - x, 0, x - box.x - box.width),
                Math.max(box.y - y, 0, y - box.y - box.height),
            );
            if (distance < least) [least, nearest] = [distance, index];
        });
        return nearest;
    }

    showWitness(shown: boolean): void {
        this.witnessShown = shown;
        this.choose(this.chosen);
    }

    // Lights an element with all above and below it; without one, the witness if that is asked for.
    choose(element?: number): void {
        const { figure } = this;
        const name = figure?.elements[element ?? -1]?.name;
        this.chosen = name === undefined ? undefined : element;
        this.lights.replaceChildren();
        const lit = new Map<number, Light>();
        const reading = find('reading', HTMLElement);
        reading.hidden = this.chosen === undefined;
        if (figure && this.chosen !== undefined) {
            for (const side of ['above', 'below'] as const) {
                const reached = figure.reach([this.chosen], side);
                const elements = [...reached].filter((node) => node < figure.elements.length);
                for (const node of elements) lit.set(node, side);
                this.lightTracks(side, reached);
                find(`count-${side}`, HTMLElement).textContent = `${elements.length - 1} ${side}`;
            }
            lit.set(this.chosen, 'chosen');
            find('chosen-name', HTMLElement).textContent = name ?? '';
        } else if (figure?.facts.witness && this.witnessShown) {
            const members = figure.witness();
            const above = figure.reach(members, 'above'), below = figure.reach(members, 'below');
            for (const node of members) lit.set(node, 'witness');
            this.lightTracks('witness', new Set([...above].filter((node) => below.has(node))));
        }
        this.picture.classList.toggle('faded', lit.size > 0);
        this.picture.querySelectorAll('g.element').forEach((group, index) => {
            const light = lit.get(index), box = figure?.elements[index]?.box;
            group.classList.toggle('lit', light !== undefined);
            if (light && box) this.lights.append(halo(box, light, group.querySelector('circle') !== null));
        });
    }

    // The row and column to which a dragged element has snapped.
    showGuides(guides: [Point, Point][]): void {
        find('guides', SVGGElement).replaceChildren(...guides.map(([from, to]) =>
            svg('line', { x1: from.x, y1: from.y, x2: to.x, y2: to.y })));
    }

    // The outline of a dragged element, which keeps up with the pointer where the figure cannot.
    showGhost(box?: Box): void {
        find('ghost', SVGGElement).replaceChildren(...(box ? [halo(box, 'chosen')] : []));
    }

    private lightTracks(light: Light, nodes: Set<number>): void {
        const tracks = this.figure?.tracks.filter(({ from, to }) => nodes.has(from) && nodes.has(to));
        this.lights.append(svg('path', { class: light, d: tracks?.map(({ path }) => path).join('') ?? '' }));
    }
}

function halo(box: Box, light: Light, round = false): SVGElement {
    const width = Math.max(box.width, 2 * HALO), height = Math.max(box.height, 2 * HALO);
    const x = box.x - (width - box.width) / 2, y = box.y - (height - box.height) / 2;
    return svg('rect', { class: light, x, y, width, height, rx: round ? Math.min(width, height) / 2 : HALO });
}
