// Moving an element. Each position is compiled as a source of its own, so the tracks are hasse's,
// and only a source that hasse has drawn is ever written into the editor.
import type { Compiler } from './compiler';
import { notify } from './dom';
import { Figure, type Point } from './figure';
import { inLineWith, pinningOf, withPins, type Pin, type Pinning } from './pins';
import type { Source } from './source';
import type { Stage } from './stage';

// In pixels: how near an element must come to another's row or column.
const SNAP = 7;
// In steps: how far a key moves an element, and the least rise that a move leaves to a relation.
const NUDGE = 0.25;
const LEAST_RISE = 0.25;

type Axis = 'x' | 'y';

interface Move extends Pinning {
    figure: Figure; // before the move
    element: number;
    from: Pin;
    // A row of the author's rises as a whole, and a column goes sideways as a whole.
    row: Set<number>;
    column: Set<number>;
    lowest: number;
    highest: number;
    anchor: number; // an element that stays
    to: Point; // the last position
    asked: string; // the source of the last position
    pending?: Promise<void>;
    refusal?: string; // of the last position
    dropped: boolean;
}

const length = ({ x, y }: Point) => Math.hypot(x, y);
const along = (vector: Point, step: Point) => (vector.x * step.x + vector.y * step.y) / length(step) ** 2;

export class Mover {
    private move?: Move;

    constructor(
        private readonly stage: Stage,
        private readonly compiler: Compiler,
        private readonly source: Source,
    ) {}

    pickUp(element: number): void {
        const { figure } = this.stage;
        if (!figure || this.move) return;
        const { pins, steps } = pinningOf(figure);
        const from = pins[element];
        if (figure.source !== this.source.text || !from) {
            notify(from ? 'This is the figure of an earlier text, so nothing in it can be moved.'
                        : 'The grid and compact layouts fix every place. Choose another layout to drag.');
            return;
        }
        const row = inLineWith(figure, element, 'row'), column = inLineWith(figure, element, 'column');
        const heights = (side: 'above' | 'below') => [...figure.reach(row, side)]
            .flatMap((node) => (row.has(node) ? [] : (pins[node]?.y ?? [])));
        this.move = {
            figure, element, from, pins, steps, row, column,
            lowest: Math.min(from.y, Math.max(...heights('below')) + LEAST_RISE),
            highest: Math.max(from.y, Math.min(...heights('above')) - LEAST_RISE),
            anchor: Math.max(0, pins.findIndex((_, index) => !row.has(index) && !column.has(index))),
            to: from,
            asked: figure.source,
            dropped: false,
        };
        this.stage.root.classList.add('moving');
    }

    // `by` is in the figure's points, from where the element was picked up.
    drag(by: Point, snapping: boolean): void {
        const { move } = this;
        if (!move || move.dropped) return;
        const place = (axis: Axis) => {
            const step = move.steps[axis], free = move.from[axis] + along(by, step);
            let best = Math.round(free * 100) / 100;
            let least = snapping ? SNAP / this.stage.camera.scale / length(step) : 0;
            for (const { [axis]: other } of move.pins)
                if (Math.abs(other - free) < least) [best, least] = [other, Math.abs(other - free)];
            return best;
        };
        this.tryPlace(move, { x: place('x'), y: place('y') });
    }

    // `way` is a direction on the screen.
    async nudge(element: number, way: Point): Promise<void> {
        if (this.move) return;
        this.pickUp(element);
        const move = this.move as Move | undefined;
        if (!move) return;
        const place = (axis: Axis) => move.from[axis] + NUDGE * Math.sign(along(way, move.steps[axis]));
        this.tryPlace(move, { x: place('x'), y: place('y') });
        await this.putDown(true);
    }

    async putDown(keep: boolean): Promise<void> {
        const { move, stage } = this;
        if (!move || move.dropped) return;
        move.dropped = true;
        if (keep) await move.pending;
        this.move = undefined;
        stage.root.classList.remove('moving');
        stage.showGuides([]);
        stage.showGhost();
        if (this.source.text !== move.figure.source) return;
        if (!keep) stage.show(move.figure, move.anchor);
        else if (stage.figure) this.source.replace(stage.figure.source);
        if (keep && move.refusal) notify(move.refusal);
        stage.camera.release();
    }

    private tryPlace(move: Move, wish: Point): void {
        const { from } = move;
        const to = { x: wish.x, y: Math.max(move.lowest, Math.min(move.highest, wish.y)) };
        move.to = to;
        this.showGhost(move);
        const pins = move.pins.map((pin, index) => ({
            ...pin,
            x: move.column.has(index) ? to.x : pin.x,
            y: move.row.has(index) ? to.y : pin.y,
        }));
        const unmoved = to.x === from.x && to.y === from.y;
        const source = unmoved ? move.figure.source : withPins(move.figure, { pins, steps: move.steps });
        const held = to.y === wish.y ? undefined : 'It stops there: every relation has to rise.';
        if (source === move.asked) {
            move.refusal ??= held;
            return;
        }
        move.asked = source;
        move.pending = this.compiler.run({ kind: 'draw', source }, { polite: true }).then((result) => {
            if (!result || this.move !== move || this.source.text !== move.figure.source) return;
            const error = result.messages.find(({ severity }) => severity === 'error');
            move.refusal = error ? `It cannot stand there: ${error.text}.` : held;
            if (!result.done) return;
            const figure = new Figure(source, result.lists);
            this.stage.show(figure, move.anchor);
            this.stage.showGuides(guides(figure, pins, move.element));
            this.showGhost(move);
        });
    }

    private showGhost({ figure, element, anchor, from, to, steps }: Move): void {
        const box = figure.elements[element]?.box;
        const before = figure.elements[anchor], now = this.stage.figure?.elements[anchor];
        if (!box || !before || !now) return;
        const place = (axis: Axis) => box[axis] + now[axis] - before[axis] +
            (to.x - from.x) * steps.x[axis] + (to.y - from.y) * steps.y[axis];
        this.stage.showGhost({ ...box, x: place('x'), y: place('y') });
    }
}

// Through all that share the x of the element, and through all that share its y.
function guides(figure: Figure, pins: Pin[], element: number): [Point, Point][] {
    const moved = pins[element], from = figure.elements[element];
    if (!moved || !from) return [];
    return (['x', 'y'] as const).flatMap((axis) => {
        const line = figure.elements
            .filter((_, index) => pins[index]?.[axis] === moved[axis])
            .sort((a, b) => a.x - b.x || a.y - b.y);
        return [[line[0] ?? from, line.at(-1) ?? from]];
    });
}
