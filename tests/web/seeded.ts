// Whole numbers from zero up to, but without, `below`.
export function seeded(seed: number): (below: number) => number {
    return (below) => (seed = (seed * 48271) % 0x7fffffff) % below;
}
