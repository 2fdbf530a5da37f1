// What the pointer and the keys do on the stage.
import { ACTIONS, addElement, editLabel } from './actions';
import { onClick } from './dom';
import { dragFrom, type Drag } from './drags';
import type { Editor } from './editor';
import { Placing } from './edits/placing';
import { run } from './panel';
import { clamp, dot, least, minus, type Point } from './plane';
import type { Hit, Stage } from './stage';

// In pixels: a press that moves less is a click.
const SLACK = 4;
const ZOOM_STEP = 1.25;
const ARROWS: Partial<Record<string, Point>> = {
    ArrowLeft: { x: -1, y: 0 },
    ArrowRight: { x: 1, y: 0 },
    ArrowUp: { x: 0, y: -1 },
    ArrowDown: { x: 0, y: 1 },
};

const apart = (a: MouseEvent, b: MouseEvent) =>
    Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY);

export function followPointer(editor: Editor): void {
    const { stage } = editor, { root, camera } = stage;
    const pressed = new Map<number, PointerEvent>(); // where each was last
    let grip: { start: PointerEvent; hit: Hit; drag?: Drag } | undefined;
    const giveUp = () => {
        stage.choose();
        grip?.drag?.end();
        grip = undefined;
    };

    root.addEventListener('pointerdown', (event) => {
        if (event.button > 1 || grip?.drag) return;
        root.setPointerCapture(event.pointerId);
        pressed.set(event.pointerId, event);
        const alone = pressed.size === 1 && event.button === 0;
        grip = alone ? { start: event, hit: stage.hit(event) } : undefined;
    });
    root.addEventListener('pointermove', (event) => {
        const last = pressed.get(event.pointerId);
        if (!last) {
            if (root.classList.contains('moving')) return;
            const { parts, node, rim } = stage.hit(event);
            root.style.cursor = rim ? 'crosshair' : parts.length > 0 ? 'grab' : '';
            stage.sketch([], rim && `Drag to what is to lie ${rim} it.`);
            if (node !== stage.chosen) stage.choose(node);
            return;
        }
        pressed.set(event.pointerId, event);
        if (grip && !grip.drag) {
            const { start, hit } = grip;
            if (apart(start, event) < SLACK) return;
            // A finger on the background pans, and so does what cannot be dragged.
            const pans = event.pointerType === 'touch' && hit.parts.length === 0;
            const drag = pans ? undefined : editor.attempt(() => dragFrom(editor, hit, start));
            grip = drag && { start, hit, drag };
        }
        const other = [...pressed.values()].find((finger) => finger !== event);
        if (grip) grip.drag?.move(event);
        else if (other) camera.zoom(apart(event, other) / Math.max(1, apart(last, other)), other);
        else camera.pan(event.clientX - last.clientX, event.clientY - last.clientY);
    });
    root.addEventListener('pointerup', (event) => {
        if (!pressed.delete(event.pointerId) || !grip) return;
        const { hit: { node, around, parts: hit }, drag } = grip, parts = around ?? hit;
        grip = undefined;
        if (drag) return void drag.end(event);
        if (event.shiftKey || event.ctrlKey || event.metaKey) stage.toggle(parts);
        else stage.select(parts.map(({ id }) => id));
        stage.choose(node);
        if (parts[0]) editor.reveal(parts[0]);
    });
    root.addEventListener('pointercancel', (event) => pressed.delete(event.pointerId) && giveUp());
    root.addEventListener('keydown', ({ key }) => key === 'Escape' && giveUp());
    root.addEventListener('dblclick', (event) => {
        const { parts, tag } = stage.hit(event), point = camera.toFigure(event);
        editor.perform((figure) => (parts.length > 0
            ? editLabel({ editor, figure, parts }, tag?.key)
            : addElement({ editor, figure, parts }, 'above', point)));
    });
    root.addEventListener('pointerleave', (left) => left.pointerType === 'touch' || stage.choose());
    root.addEventListener('wheel', (event) => {
        event.preventDefault();
        if (grip) return;
        // A pinch on a touchpad comes as a wheel with Ctrl.
        const steps = clamp(-event.deltaY / 25, -1, 1);
        if (event.ctrlKey || event.metaKey) camera.zoom(ZOOM_STEP ** steps, event);
        else camera.pan(-event.deltaX, -event.deltaY);
    }, { passive: false });
}

// Goes to the nearest element in that direction, where a step aside counts double.
function step(stage: Stage, way: Point): void {
    const elements = stage.figure?.elements ?? [];
    const start = stage.chosen ?? stage.selected.at(-1)?.nodes[0] ?? -1, from = elements[start];
    const [best, cost] = least(elements.map((to) => {
        const off = minus(to, from ?? to), ahead = dot(off, way);
        return ahead > 0 ? ahead + 2 * Math.abs(off.x * way.y - off.y * way.x) : Infinity;
    }));
    stage.choose(cost < Infinity ? best : from ? start : 0);
    if (stage.figure) stage.camera.reveal(stage.figure.node(stage.chosen ?? 0).box);
}

export function followKeys(editor: Editor): void {
    const { stage } = editor, { root, camera } = stage;
    const chosen = () => stage.figure?.nodeParts().filter((_, node) => node === stage.chosen) ?? [];
    const commands = new Map<string, () => unknown>([
        [' ', () => stage.toggle(chosen())],
        ['Ctrl+A', () => stage.select(stage.figure?.parts().keys() ?? [])],
        ['Escape', () => stage.select([])],
        ['+', onClick('zoom-in', () => camera.zoom(ZOOM_STEP))],
        ['=', () => camera.zoom(ZOOM_STEP)],
        ['-', onClick('zoom-out', () => camera.zoom(1 / ZOOM_STEP))],
        ['0', onClick('zoom-fit', () => camera.fit())],
    ]);
    for (const action of ACTIONS)
        for (const key of action.keys) commands.set(key, () => run(editor, action));
    root.addEventListener('keydown', (event) => {
        const { key, shiftKey } = event, way = ARROWS[key], held = event.ctrlKey || event.metaKey;
        const name = (held ? 'Ctrl+' : '') + (key.length > 1 ? key : key.toUpperCase());
        if (event.altKey || !(way ?? commands.has(name))) return;
        event.preventDefault();
        if (!way) commands.get(name)?.();
        else if (shiftKey) editor.perform((now) => new Placing(now).nudge(stage.selected, way));
        else step(stage, way);
        if (way && !shiftKey && !held) stage.select(chosen().map(({ id }) => id));
    });
    root.addEventListener('blur', () => stage.choose());
}
