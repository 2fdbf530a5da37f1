// Which part of the figure's plane the stage shows.
import { ORIGIN, centreOf, clamp, type Box, type Point } from './plane';

// In pixels for a point. A small figure is shown at about twice the size of print.
const LARGEST_FIT = 2.8;
const SMALLEST = 0.02;
const LARGEST = 20;
// In pixels, on both sides together: room for the buttons over and under the figure.
const MARGINS = { x: 48, y: 96 };

export class Camera {
    scale = 1;
    private shift = ORIGIN;
    private bounds: Box = { ...ORIGIN, width: 1, height: 1 };
    // Until the author zooms or pans, each new figure is fitted.
    private following = true;

    constructor(private readonly stage: SVGSVGElement, private readonly plane: Element) {
        new ResizeObserver(() => this.fit()).observe(stage);
    }

    // With `by`, it shows a figure whose coordinates have moved so far where the last one was.
    frame(bounds: Box, by?: Point): void {
        this.bounds = bounds;
        if (by) this.place(by, this.shift);
        else if (this.following || !this.sees('some')) this.fit();
    }

    // After a drag, which may have left the stage.
    release(): void {
        if (this.following && !this.sees('all')) this.fit();
    }

    fit(): void {
        const { width, height } = this.stage.getBoundingClientRect(), { bounds } = this;
        const room = Math.max(height - MARGINS.y, 0.8 * height);
        const fitting = Math.min((width - MARGINS.x) / bounds.width, room / bounds.height);
        this.scale = clamp(fitting, SMALLEST, LARGEST_FIT);
        this.following = true;
        this.place(centreOf(bounds), { x: width / 2, y: height / 2 });
    }

    // `pointer` stays over the same spot; without one, the middle of the stage does.
    zoom(factor: number, pointer?: MouseEvent): void {
        const { x, y } = centreOf(this.stage.getBoundingClientRect());
        const at = this.toFigure(pointer ?? { clientX: x, clientY: y }), spot = this.toStage(at);
        this.scale = clamp(this.scale * factor, SMALLEST, LARGEST);
        this.following = false;
        this.place(at, spot);
    }

    pan(x: number, y: number): void {
        this.following = false;
        this.place(ORIGIN, { x: this.shift.x + x, y: this.shift.y + y });
    }

    reveal(box: Box): void {
        const { width, height } = this.stage.getBoundingClientRect();
        if (!this.sees('all', box)) this.place(centreOf(box), { x: width / 2, y: height / 2 });
    }

    toFigure({ clientX, clientY }: { clientX: number; clientY: number }): Point {
        const { x, y } = this.stage.getBoundingClientRect(), { shift, scale } = this;
        return { x: (clientX - x - shift.x) / scale, y: (clientY - y - shift.y) / scale };
    }

    toStage({ x, y }: Point): Point {
        return { x: x * this.scale + this.shift.x, y: y * this.scale + this.shift.y };
    }

    private sees(part: 'all' | 'some', box = this.bounds): boolean {
        const { width, height } = this.stage.getBoundingClientRect(), near = this.toStage(box);
        const far = this.toStage({ x: box.x + box.width, y: box.y + box.height });
        const [first, last] = part === 'all' ? [near, far] : [far, near];
        return first.x >= 0 && first.y >= 0 && last.x <= width && last.y <= height;
    }

    // Puts a point of the figure on a spot of the stage.
    private place(point: Point, spot: Point): void {
        const x = spot.x - point.x * this.scale, y = spot.y - point.y * this.scale;
        this.shift = { x, y };
        this.plane.setAttribute('transform', `translate(${x} ${y}) scale(${this.scale})`);
    }
}
