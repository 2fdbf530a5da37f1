// What a press does once it moves, by what it has hit.
import { addElement } from './actions';
import { notify } from './dom';
import type { Editor } from './editor';
import { moveTag } from './edits/labels';
import type { Pair } from './edits/order';
import { Placing } from './edits/placing';
import { add, objection } from './edits/reshape';
import type { Script } from './edits/script';
import type { Figure } from './figure';
import { distanceTo, dot, minus, type Point } from './plane';
import type { Hit } from './stage';

// In pixels: how near an element must come to another's row or column.
const SNAP = 7;
const HELD = 'It stops there: every relation has to rise.';

export interface Drag {
    move(pointer: PointerEvent): void;
    // Without a pointer, it is given up.
    end(pointer?: PointerEvent): unknown;
}

// From the way that the pointer has gone, and the distance at which it snaps, both in points.
type Plan = (by: Point, within: number) => { script: Script; held?: boolean };

// From a node to the elements that share its x or its y.
function guides({ nodes, elements }: Figure, node = -1): Point[][] {
    const from = nodes[node];
    return !from ? [] : elements.filter(({ x, y }) => Math.min(Math.abs(x - from.x),
        Math.abs(y - from.y)) < 0.1).map((other) => [from, other]);
}

// Each position is compiled as a source of its own, so the lines are hasse's, and only a source
// that hasse has drawn is ever written. The elements in `still` keep their places on the screen.
function reshaping(editor: Editor, start: PointerEvent, plan: Plan, still?: number[],
                   node?: number): Drag {
    const { stage, source } = editor, { camera } = stage, figure = editor.present();
    let latest: PointerEvent | undefined, drawing: Promise<void> | undefined;
    let refusal: string | undefined, givenUp = false;
    const anchors = () => stage.figure?.elements.filter((_, e) => still?.includes(e) ?? true);
    const follow = async () => {
        for (let pointer; (pointer = latest);) {
            latest = undefined;
            const by = minus(camera.toFigure(pointer), camera.toFigure(start));
            const within = pointer.altKey ? 0 : SNAP / camera.scale;
            const { script = figure.script, held } = editor.attempt(() => plan(by, within)) ?? {};
            const next = script === figure.script ? figure : await editor.draft(script);
            if (givenUp || source.text !== figure.source) return;
            refusal = typeof next === 'string' ? `It cannot stand there: ${next}.` : undefined;
            refusal ??= held ? HELD : undefined;
            if (typeof next === 'string') continue;
            stage.show(next, anchors());
            stage.sketch(guides(next, node));
        }
    };
    stage.root.classList.add('moving');
    return {
        move(pointer) {
            latest = pointer;
            drawing ??= follow().finally(() => (drawing = undefined));
        },
        async end(pointer) {
            givenUp = !pointer;
            await drawing;
            stage.root.classList.remove('moving');
            stage.sketch([]);
            if (source.text !== figure.source) return;
            const last = (pointer && stage.figure) ?? figure;
            stage.show(last, anchors());
            source.replace(last.source);
            if (pointer && refusal) notify(refusal);
            camera.release();
        },
    };
}

// From the upper half of a rim to what is to lie above, or from the lower half to what is below.
function relating(editor: Editor, { node = 0, rim, parts }: Hit): Drag {
    const { stage } = editor, figure = editor.present(), from = figure.node(node);
    const aim = (pointer: PointerEvent) => {
        const other = figure.elements[stage.hit(pointer).node ?? -1];
        const point = stage.camera.toFigure(pointer), names: Pair = [from.name, other?.name ?? ''];
        const side = dot(minus(point, from), figure.up) > 0 ? 'above' : 'below';
        if (rim === 'below') names.reverse();
        return { other, point, side, names, pair: figure.written(names) } as const;
    };
    stage.choose();
    return {
        move(pointer) {
            const { other, point, side, names, pair } = aim(pointer), { script } = figure;
            const words = !other || other === from ? `a new element ${side}`
                : objection(script, pair) ?? names.map(script.spell).join(' < ');
            stage.sketch([[from, other && other !== from ? other : point]], words);
        },
        end(pointer) {
            stage.sketch([]);
            if (!pointer) return;
            const { other, point, side, pair } = aim(pointer);
            if (other === from) return;
            editor.perform((now) => (other ? add(now.script, [], [pair])
                : addElement({ editor, figure: now, parts }, side, point)));
        },
    };
}

// It takes the nodes in it, and the lines that have their middles in it.
function banding({ stage }: Editor, figure: Figure, start: PointerEvent): Drag {
    const from = stage.camera.toFigure(start), before = start.shiftKey ? stage.selected : [];
    const middles = figure.lines().map(({ points }) => points[points.length >> 1]);
    return {
        move(pointer) {
            const to = stage.camera.toFigure(pointer);
            const band = { x: Math.min(from.x, to.x), y: Math.min(from.y, to.y),
                           width: Math.abs(to.x - from.x), height: Math.abs(to.y - from.y) };
            const holds = (point?: Point) => point && distanceTo(band, point) === 0;
            const nodes = figure.nodeParts().filter((_, node) => holds(figure.nodes[node]));
            const lines = [...figure.courses()].flatMap(([id, course]) =>
                (course.every(({ line }) => holds(middles[line])) ? id : []));
            stage.sketch([[from, { x: to.x, y: from.y }, to, { x: from.x, y: to.y }, from]]);
            stage.select([...[...before, ...nodes].map(({ id }) => id), ...lines]);
        },
        end: () => stage.sketch([]),
    };
}

// Throws a Refusal where nothing can be dragged.
export function dragFrom(editor: Editor, hit: Hit, start: PointerEvent): Drag {
    const figure = editor.present(), { parts: [part], node, rim, tag, line } = hit;
    if (!part) return banding(editor, figure, start);
    if (rim) return relating(editor, hit);
    const { camera, selected } = editor.stage, from = camera.toFigure(start);
    const reached = (by: Point) => ({ x: from.x + by.x, y: from.y + by.y });
    if (tag && part.kind !== 'region')
        return reshaping(editor, start, (by) => ({ script: moveTag(figure, tag, reached(by)) }));
    const placing = new Placing(figure);
    if (line !== undefined)
        return reshaping(editor, start, (by, within) =>
            ({ script: placing.bend(line, reached(by), within) }));
    const others = selected.some(({ id }) => id === part.id) ? selected : [];
    const { still, move } = placing.mover([part, ...others]);
    return reshaping(editor, start, move, still, node);
}
