// A finite order by its covers, in the sense in which the source writes them: before `set dual`.

export type Pair = [lower: string, upper: string];

// These, and all that `next` leads to from them.
export function reach<Item>(starts: Iterable<Item>, next: (item: Item) => Item[]): Set<Item> {
    const reached = new Set(starts);
    for (const item of reached) for (const other of next(item)) reached.add(other);
    return reached;
}

export function groupBy<Item, Key>(items: Item[], keyOf: (item: Item) => Key): Map<Key, Item[]> {
    const groups = new Map<Key, Item[]>();
    for (const item of items) {
        const key = keyOf(item);
        if (!groups.get(key)?.push(item)) groups.set(key, [item]);
    }
    return groups;
}

// The pairs as products of two sets, one for each set of second members.
export function rectangles<Item>(pairs: [Item, Item][], name: (item: Item) => string) {
    const rows = [...groupBy(pairs, ([first]) => first)].map(([first, row]) =>
        ({ first: name(first), seconds: row.map(([, second]) => name(second)) }));
    return [...groupBy(rows, ({ seconds }) => seconds.join('\n')).values()].map((alike) =>
        [alike.map(({ first }) => first), alike[0]?.seconds ?? []] as const);
}

export class Order {
    private readonly leaving: Map<string, Pair[]>;
    private readonly upSets = new Map<string, Set<string>>();

    constructor(readonly names: Set<string>, readonly covers: Pair[]) {
        this.leaving = groupBy(covers, ([lower]) => lower);
    }

    // The order that the relations generate. They form no cycle, and none is there twice.
    static of(names: Iterable<string>, relations: Pair[]): Order {
        const all = new Order(new Set(names), relations);
        return new Order(all.names, relations.filter(([lower, upper]) =>
            !all.next(lower).some((between) => all.less(between, upper))));
    }

    next(name: string): string[] {
        return this.leaving.get(name)?.map(([, upper]) => upper) ?? [];
    }

    less(lower: string, upper: string): boolean {
        const above = this.upSets.get(lower) ?? reach(this.next(lower), (name) => this.next(name));
        this.upSets.set(lower, above);
        return above.has(upper);
    }

    isCover(lower: string, upper: string): boolean {
        return this.next(lower).includes(upper);
    }

    // The covers that lead from one element up to another.
    chain(lower: string, upper: string): string[] {
        const chain = [lower];
        for (const name of chain)
            chain.push(...this.next(name)
                .filter((next) => next === upper || this.less(next, upper)).slice(0, 1));
        return chain;
    }

    // The others keep the order that they have among themselves.
    without(gone: Set<string>): Order {
        const kept = [...this.names].filter((name) => !gone.has(name));
        return Order.of(kept, kept.flatMap((lower) =>
            [...reach(this.next(lower), (name) => (gone.has(name) ? this.next(name) : []))]
                .filter((upper) => !gone.has(upper)).map((upper): Pair => [lower, upper])));
    }

    equals({ names, covers }: Order): boolean {
        return names.size === this.names.size && [...names].every((name) => this.names.has(name)) &&
            covers.length === this.covers.length && covers.every((pair) => this.isCover(...pair));
    }
}
