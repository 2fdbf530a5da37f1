// The places that keep all parallelograms of a figure are the sums of a few free vectors. At first
// each element has a vector of its own, and then each parallelogram fixes one.
import type { Point } from '../plane';
import { groupBy } from './order';

// In steps: what the rounding of four pins may come to.
const ROUNDING = 0.035;

// How far each element goes if `moved` goes one step along the last vector of its sum.
export function sharesOf(moved: number, pins: Point[], covers: [number, number][]): number[] {
    const entering = groupBy(covers, ([, upper]) => upper);
    const below = (node: number) => entering.get(node)?.map(([lower]) => lower) ?? [];
    const sums = pins.map(() => pins.map(() => 0)), sumOf = (node: number) => sums[node] ?? [];
    const rising = [...pins.keys()].sort((a, b) => (pins[a]?.y ?? 0) - (pins[b]?.y ?? 0));
    const lastIn = (sum: number[]) => rising.findLast((k) => Math.abs(sum[k] ?? 0) > 1e-9) ?? -1;
    for (const high of rising) {
        sums[high] = sumOf(below(high)[0] ?? high).map((times, k) => (k === high ? 1 : times));
        const squares = below(high).flatMap((left) => below(high).flatMap((right) =>
            below(left).filter((low) => left < right && below(right).includes(low))
                .map((low) => [high, left, low, right])));
        for (const corners of squares) {
            const excess = (valueAt: (node: number) => number | undefined) =>
                corners.reduce((sum, node, k) => sum + (-1) ** k * (valueAt(node) ?? 0), 0);
            const skew = [excess((node) => pins[node]?.x), excess((node) => pins[node]?.y)];
            if (skew.some((off) => Math.abs(off) > ROUNDING)) continue;
            const rule = pins.map((_, k) => excess((node) => sumOf(node)[k])), fixed = lastIn(rule);
            for (const sum of sums) {
                const times = (sum[fixed] ?? 0) / (rule[fixed] ?? 1);
                if (times) rule.forEach((value, k) => (sum[k] = (sum[k] ?? 0) - times * value));
            }
        }
    }
    const vector = lastIn(sumOf(moved));
    return sums.map((sum) => (sum[vector] ?? 0) / (sumOf(moved)[vector] ?? 1));
}
