// What the pointer and the keys do on the stage.
import { onClick } from './dom';
import type { Point } from './figure';
import type { Mover } from './mover';
import type { Stage } from './stage';

// In pixels: a press that moves less is a click.
const SLACK = 4;
const ZOOM_STEP = 1.25;
const ARROWS: Partial<Record<string, Point>> = {
    ArrowLeft: { x: -1, y: 0 },
    ArrowRight: { x: 1, y: 0 },
    ArrowUp: { x: 0, y: -1 },
    ArrowDown: { x: 0, y: 1 },
};

const apart = (a: MouseEvent, b: MouseEvent) => Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY);

export function followPointer(stage: Stage, mover: Mover): void {
    const { root, camera } = stage;
    const pressed = new Map<number, PointerEvent>(); // where each was last
    let grip: { start: PointerEvent; element: number; moved: boolean } | undefined;

    root.addEventListener('pointerdown', (event) => {
        if (event.button !== 0 || grip) return;
        root.setPointerCapture(event.pointerId);
        pressed.set(event.pointerId, event);
        const element = pressed.size === 1 ? stage.elementAt(event) : undefined;
        if (element !== undefined) grip = { start: event, element, moved: false };
        stage.choose(element);
    });
    root.addEventListener('pointermove', (event) => {
        const last = pressed.get(event.pointerId);
        if (!last) {
            const element = grip?.element ?? stage.elementAt(event);
            root.classList.toggle('over-element', element !== undefined);
            if (element !== stage.chosen) stage.choose(element);
            return;
        }
        pressed.set(event.pointerId, event);
        if (grip) {
            const { start } = grip;
            if (!grip.moved && apart(start, event) < SLACK) return;
            if (!grip.moved) mover.pickUp(grip.element);
            grip.moved = true;
            const x = (event.clientX - start.clientX) / camera.scale;
            mover.drag({ x, y: (event.clientY - start.clientY) / camera.scale }, !event.altKey);
            return;
        }
        const other = [...pressed.values()].find((finger) => finger !== event);
        if (other) camera.zoom(apart(event, other) / Math.max(1, apart(last, other)), other);
        else camera.pan(event.clientX - last.clientX, event.clientY - last.clientY);
    });
    for (const type of ['pointerup', 'pointercancel'] as const)
        root.addEventListener(type, (event) => {
            if (!pressed.delete(event.pointerId)) return;
            if (grip?.moved) void mover.putDown(type === 'pointerup');
            grip = undefined;
        });
    root.addEventListener('pointerleave', (event) => {
        if (event.pointerType !== 'touch') stage.choose();
    });
    root.addEventListener('wheel', (event) => {
        event.preventDefault();
        if (grip) return;
        // A pinch on a touchpad comes as a wheel with Ctrl.
        if (event.ctrlKey || event.metaKey) camera.zoom(ZOOM_STEP ** Math.max(-1, Math.min(1, -event.deltaY / 25)), event);
        else camera.pan(-event.deltaX, -event.deltaY);
    }, { passive: false });
}

// The nearest element in that direction, where a step aside counts double.
function neighbour(stage: Stage, way: Point): number | undefined {
    const elements = stage.figure?.elements ?? [];
    const from = elements[stage.chosen ?? -1];
    if (!from) return 0;
    let best = stage.chosen, least = Infinity;
    elements.forEach((to, index) => {
        const x = to.x - from.x, y = to.y - from.y;
        const ahead = x * way.x + y * way.y, cost = ahead + 2 * Math.abs(x * way.y - y * way.x);
        if (ahead > 0 && cost < least) [best, least] = [index, cost];
    });
    return best;
}

export function followKeys(stage: Stage, mover: Mover): void {
    const { root, camera } = stage;
    root.addEventListener('keydown', (event) => {
        if (event.ctrlKey || event.metaKey || event.altKey) return;
        const way = ARROWS[event.key];
        if (way && event.shiftKey && stage.chosen !== undefined) {
            void mover.nudge(stage.chosen, way);
        } else if (way) {
            stage.choose(neighbour(stage, way));
            const element = stage.figure?.elements[stage.chosen ?? -1];
            if (element) camera.reveal(element);
        } else if (event.key === 'Escape') {
            void mover.putDown(false);
            stage.choose();
        } else if ('+=-'.includes(event.key)) {
            camera.zoom(event.key === '-' ? 1 / ZOOM_STEP : ZOOM_STEP);
        } else if (event.key === '0') {
            camera.fit();
        } else {
            return;
        }
        event.preventDefault();
    });
    root.addEventListener('blur', () => stage.choose());
    onClick('zoom-in', () => camera.zoom(ZOOM_STEP));
    onClick('zoom-out', () => camera.zoom(1 / ZOOM_STEP));
    onClick('zoom-fit', () => camera.fit());
}
