// Which part of the figure's plane the stage shows.
import { centreOf, clamp, type Box, type Point } from './plane';

// In pixels for a point. A small figure is shown at about twice the size of print.
const LARGEST_FIT = 2.8;
const SMALLEST = 0.02;
const LARGEST = 20;
// In pixels, on both sides together: room for the buttons over and under the figure.
const MARGINS = { x: 48, y: 96 };

export class Camera {
    scale = 1;
    private shift: Point = { x: 0, y: 0 };
    private bounds: Box = { x: 0, y: 0, width: 1, height: 1 };
    // Until the author zooms or pans, each new figure is fitted.
    private following = true;

    constructor(private readonly stage: SVGSVGElement, private readonly plane: SVGGElement) {
        new ResizeObserver(() => this.fit()).observe(stage);
    }

    frame(bounds: Box): void {
        this.bounds = bounds;
        if (this.following || !this.sees('some')) this.fit();
    }

    // Shows a figure whose coordinates have moved `by` where the last one was.
    hold(bounds: Box, by: Point): void {
        this.bounds = bounds;
        this.moveTo(this.shift.x - by.x * this.scale, this.shift.y - by.y * this.scale);
    }

    // After a drag, which may have left the stage.
    release(): void {
        if (this.following && !this.sees('all')) this.fit();
    }

    fit(): void {
        const { width, height } = this.stage.getBoundingClientRect();
        const { bounds } = this;
        const room = Math.max(height - MARGINS.y, 0.8 * height);
        const fitting = Math.min((width - MARGINS.x) / bounds.width, room / bounds.height);
        this.scale = clamp(fitting, SMALLEST, LARGEST_FIT);
        this.following = true;
        this.centre(centreOf(bounds));
    }

    // `pointer` stays over the same spot; without one, the middle of the stage does.
    zoom(factor: number, pointer?: MouseEvent): void {
        const { x, y, width, height } = this.stage.getBoundingClientRect();
        const at = this.toFigure(pointer ?? { clientX: x + width / 2, clientY: y + height / 2 });
        const growth = clamp(this.scale * factor, SMALLEST, LARGEST) - this.scale;
        this.scale += growth;
        this.pan(-at.x * growth, -at.y * growth);
    }

    pan(x: number, y: number): void {
        this.following = false;
        this.moveTo(this.shift.x + x, this.shift.y + y);
    }

    reveal(point: Point): void {
        if (!this.sees('all', { ...point, width: 0, height: 0 })) this.centre(point);
    }

    toFigure({ clientX, clientY }: { clientX: number; clientY: number }): Point {
        const { x, y } = this.stage.getBoundingClientRect();
        return {
            x: (clientX - x - this.shift.x) / this.scale,
            y: (clientY - y - this.shift.y) / this.scale,
        };
    }

    toStage({ x, y }: Point): Point {
        return { x: x * this.scale + this.shift.x, y: y * this.scale + this.shift.y };
    }

    private sees(part: 'all' | 'some', box = this.bounds): boolean {
        const { width, height } = this.stage.getBoundingClientRect();
        const left = box.x * this.scale + this.shift.x, right = left + box.width * this.scale;
        const top = box.y * this.scale + this.shift.y, bottom = top + box.height * this.scale;
        return part === 'all'
            ? left >= 0 && top >= 0 && right <= width && bottom <= height
            : right > 0 && bottom > 0 && left < width && top < height;
    }

    private centre({ x, y }: Point): void {
        const { width, height } = this.stage.getBoundingClientRect();
        this.moveTo(width / 2 - x * this.scale, height / 2 - y * this.scale);
    }

    private moveTo(x: number, y: number): void {
        this.shift = { x, y };
        this.plane.setAttribute('transform', `translate(${x} ${y}) scale(${this.scale})`);
    }
}
