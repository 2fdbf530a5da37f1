// Points and boxes in the SVG's coordinates, in which y grows downward.

export interface Point {
    x: number;
    y: number;
}

export interface Box extends Point {
    width: number;
    height: number;
}

export const ORIGIN = { x: 0, y: 0 };
const POINTS_ON_A_CUBIC = 12;

export const minus = (a: Point, b: Point) => ({ x: a.x - b.x, y: a.y - b.y });
export const dot = (a: Point, b: Point) => a.x * b.x + a.y * b.y;
export const clamp = (x: number, low: number, high: number) => Math.max(low, Math.min(high, x));
export const centreOf = ({ x, y, width, height }: Box) => ({ x: x + width / 2, y: y + height / 2 });
export const distanceTo = (box: Box, { x, y }: Point) =>
    Math.hypot(x - clamp(x, box.x, box.x + box.width), y - clamp(y, box.y, box.y + box.height));
export const mean = (points: Point[]) => points.reduce((sum, { x, y }) =>
    ({ x: sum.x + x / points.length, y: sum.y + y / points.length }), ORIGIN);
export const pathThrough = (points: Point[]) => `M${points.map(({ x, y }) => `${x},${y}`).join()}`;

// The index of the least value, and that value.
export function least(values: number[]): [number, number] {
    const value = values.reduce((a, b) => Math.min(a, b), Infinity);
    return [values.indexOf(value), value];
}

// How far the point is from the polyline: positive on its left, as seen on the page.
export function offsetFrom(points: Point[], point: Point): number {
    const offsets = points.slice(1).map((end, i) => {
        const start = points[i] ?? end, way = minus(end, start), off = minus(point, start);
        const share = clamp(dot(off, way) / dot(way, way) || 0, 0, 1);
        const side = way.y * off.x > way.x * off.y ? 1 : -1;
        return side * Math.hypot(off.x - share * way.x, off.y - share * way.y);
    });
    return offsets[least(offsets.map(Math.abs))[0]] ?? Infinity;
}

// A ray from a point inside crosses an odd number of edges.
export const encloses = (outline: Point[], { x, y }: Point) => outline.filter((a, i) => {
    const b = outline[i + 1] ?? a;
    return a.y > y !== b.y > y && x < a.x + ((y - a.y) * (b.x - a.x)) / (b.y - a.y);
}).length % 2 === 1;

// These two take a box and a path of docs/reference/json.md.
export const boxOf = ([left = 0, bottom = 0, right = 0, top = 0]: number[]): Box =>
    ({ x: left, y: -top, width: right - left, height: top - bottom });

export function pointsAlong(path: number[][]): Point[] {
    return Array.from({ length: ((path.length - 1) / 3) * POINTS_ON_A_CUBIC + 1 }, (_, i) => {
        const first = 3 * Math.floor(i / POINTS_ON_A_CUBIC), t = (i / POINTS_ON_A_CUBIC) % 1;
        const weights = [(1 - t) ** 3, 3 * t * (1 - t) ** 2, 3 * t * t * (1 - t), t ** 3];
        const along = (axis: number) =>
            weights.reduce((sum, weight, k) => sum + weight * (path[first + k]?.[axis] ?? 0), 0);
        return { x: along(0), y: -along(1) };
    });
}
