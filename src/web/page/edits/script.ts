// A source with its statements as hasse's own parser reads them. A change gives a new script.
import type { Program } from '../program';
import { errorOf, parsed } from '../protocol';
import { Order, type Pair } from './order';

export interface Span {
    from: number;
    to: number;
}

export interface Change extends Span {
    insert?: string;
}

// Of input/language/syntax/syntax.h.
export interface Node extends Span {
    kind: string;
    text: string; // of a name, without its delimiters
    rises: boolean; // after < or <=
    children: Node[];
}

export interface Statement extends Span {
    // Its first word, or else relations, marks (of covers), expression, lone or attributes.
    kind: string;
    subject: Node[];
    body: Node[]; // attributes, or what follows the = of `let` and `set`
    nodes: Node[]; // each after its children
}

export interface Reading {
    order: Order;
    elements: (Span & { name: string; label: string })[];
    regions: Span[];
}

type Delivered = Span & { word: string; subject: number; body: number } &
    { nodes: (Node & { next: number; child: number })[] };

// An edit that cannot be made. Its message is for the author.
export class Refusal extends Error {}

export const SELECTION = /^(down|up|interval|minimal|maximal|all|rank|others)$/;
// The calls whose arguments keep their names as elements.
const KEEPS_NAMES = /^(dual|realizer|completion|down|up|interval|others)$/;
const BARE = /^(?!(elements|covers|let|set)$)[\p{L}\p{N}_]+$/u;
export const PINNED = '# Pinned by dragging:\n';

export const quoted = (text: string) => `"${text.replace(/["\\]/g, '\\$&')}"`;
export const group = (items: string[]) =>
    (items.length === 1 ? items.join() : `{${items.join(', ')}}`);
export const itemsOf = (node: Node, kind: string) => (node.kind === kind ? node.children : [node]);
export const calleeOf = (node?: Node) => (node?.kind === 'call' && node.children[0]?.text) || '';
export const keyOf = (attribute: Node) => attribute.children[0]?.text ?? '';

// The names that stand for elements, unlike the 12 of divisors(12) or the value of a label.
export function mentionsIn({ kind, subject, body, nodes }: Statement): Node[] {
    if (kind === 'set' || kind === 'macro') return [];
    const live = new Set(kind === 'let' ? body : [...subject, ...body]);
    for (const node of [...nodes].reverse()) {
        const headed = node.kind === 'labelled' || KEEPS_NAMES.test(calleeOf(node)) ||
            (node.kind === 'attribute' && /^(from|to)$/.test(keyOf(node)));
        if (live.has(node) && (headed || /^(group|chain|sequence|list)$/.test(node.kind)))
            for (const child of node.children.slice(Number(headed))) live.add(child);
    }
    return nodes.filter((node) => node.kind === 'name' && live.has(node));
}

export class Script {
    // As hasse has decoded it, and with a line end after its last line.
    readonly text: string;
    readonly statements: Statement[];
    readonly dual: boolean;
    // The paragraph that dragging has written; an empty span at the end if there is none.
    readonly block: Span;
    readonly isPinned: boolean;
    // Where the author's own lines end.
    readonly ownEnd: number;
    private reading?: Reading;

    // `spellings` has the form in which each name was first written.
    constructor(private readonly program: Program, source: string,
                private readonly spellings = new Map<string, string>()) {
        const { lists } = program({ kind: 'parse', source });
        this.text = (lists.text?.[0] ?? source).replace(/[^\n]$/, '$&\n');
        const defined = new Set<string>();
        this.statements = parsed<Delivered>(lists.statement).map((delivered) => {
            const statement = this.statementOf(delivered, defined);
            if (statement.kind === 'let') defined.add(statement.subject[0]?.text ?? '');
            for (const name of mentionsIn(statement)) {
                const written = this.slice(name).replace(/^\(+\s*(.*?)\s*\)+$/s, '$1');
                if (!spellings.has(name.text) && !defined.has(written))
                    spellings.set(name.text, written);
            }
            return statement;
        });
        this.dual = this.setting('dual') === 'yes';
        const { text } = this, from = `\n${text}${PINNED}`.indexOf(`\n${PINNED}`);
        this.block = { from, to: text.indexOf('\n\n', from) + 1 || text.length };
        this.isPinned = from < text.length;
        this.ownEnd = this.isPinned && text.endsWith('\n\n', from) ? from - 1 : from;
    }

    private statementOf({ from, to, word, nodes, ...roots }: Delivered, defined: Set<string>) {
        const siblings = (first: number) => {
            const list: Node[] = [];
            for (let node = nodes[first]; node; node = nodes[node.next]) list.push(node);
            return list;
        };
        for (const node of nodes) node.children = siblings(node.child);
        const bare = roots.subject < 0 && word !== 'covers';
        const subject = siblings(bare ? roots.body : roots.subject), [first] = subject;
        const statement = { from, to, nodes, subject, body: bare ? [] : siblings(roots.body) };
        if (word || !first) return { ...statement, kind: word.startsWith('\\') ? 'macro' : word };
        if (itemsOf(first, 'sequence').some(({ kind }) => kind === 'chain'))
            return { ...statement, kind: bare ? 'relations' : 'marks' };
        const names = first.kind === 'group' || SELECTION.test(calleeOf(first)) ||
            (first.kind === 'name' && this.text[from] !== '(' && !defined.has(this.slice(first)));
        return { ...statement, kind: !names ? 'expression' : bare ? 'lone' : 'attributes' };
    }

    // Another source that speaks of the same elements.
    derive(source: string): Script {
        return new Script(this.program, source, new Map(this.spellings));
    }

    readonly slice = ({ from, to }: Span) => this.text.slice(from, to);

    readonly spell = (name: string): string =>
        this.spellings.get(name) ?? (BARE.test(name) ? name : quoted(name));

    readonly list = (names: Iterable<string>) => [...names].map(this.spell).join(', ');

    all(...kinds: string[]): Statement[] {
        return this.statements.filter(({ kind }) => kinds.includes(kind));
    }

    // Throws a Refusal if the source has an error.
    read(): Reading {
        if (this.reading) return this.reading;
        const result = this.program({ kind: 'read', source: this.text }), { lists } = result;
        if (!result.done) throw new Refusal(errorOf(result));
        const elements = parsed<Reading['elements'][0]>(lists.element), { dual } = this;
        const covers = parsed<number[]>(lists.cover).map((ends) =>
            (dual ? ends.reverse() : ends).map((end) => elements[end]?.name) as Pair);
        const order = new Order(new Set(elements.map(({ name }) => name)), covers);
        return (this.reading = { order, elements, regions: parsed(lists.region) });
    }

    // The last such line counts.
    setting(key: string): string | undefined {
        return this.settingLines(key).at(-1)?.body.map(({ text }) => text).join(' ');
    }

    // An empty value takes the setting away. A new line follows the settings that open the file.
    withSetting(key: string, value: string): Script {
        const written = /^([\d.]+ *)?[a-z]*$/.test(value) && key !== 'style'
            ? value.replaceAll(' ', '') : quoted(value);
        const lines = this.settingLines(key), last = lines.at(-1);
        if (!value) return this.with(lines.map((line) => this.dropping(line)));
        if (last?.body[0])
            return this.with([{ from: last.body[0].from, to: last.to, insert: written }]);
        const first = this.statements.find(({ kind }) => kind !== 'set');
        const at = Math.min(this.lineStart(first?.from ?? this.text.length), this.ownEnd);
        return this.with([this.inserting([`set ${key} = ${written}`], at)]);
    }

    private settingLines(key: string): Statement[] {
        return this.all('set').filter(({ subject }) => subject[0]?.text === key);
    }

    lineStart(offset: number): number {
        return offset && this.text.lastIndexOf('\n', offset - 1) + 1;
    }

    inserting(lines: string[], at = this.ownEnd): Change {
        return { from: at, to: at, insert: lines.map((line) => `${line}\n`).join('') };
    }

    // With its line, unless a comment follows it there.
    dropping({ from, to }: Statement): Change {
        const [rest = ''] = /^[ \t;]*\n?/.exec(this.text.slice(to)) ?? [];
        return { from: rest.endsWith('\n') ? this.lineStart(from) : from, to: to + rest.length };
    }

    // A comment in the midst of what is replaced moves to a line before its statement.
    private rescue({ from, to, insert = '' }: Change): Change[] {
        if (!/\s[#%].*\n./.test(this.text.slice(from, to))) return [];
        const statement = this.statements.find((other) => other.to > from);
        const names = statement?.nodes.filter(({ kind }) => kind === 'name') ?? [];
        const blanked = names.reduce((text, name) => text.slice(0, name.from) +
            '_'.repeat(name.to - name.from) + text.slice(name.to), this.text).slice(from, to);
        const comments = (blanked.match(/(?<=\s)[#%].*/g) ?? [])
            .filter((comment) => !insert.includes(comment));
        return [this.inserting(comments, this.lineStart(statement?.from ?? from))];
    }

    // The changes do not overlap.
    with(changes: Change[]): Script {
        const sorted = changes.flatMap((change) => [...this.rescue(change), change])
            .sort((a, b) => a.from - b.from || a.to - b.to);
        const text = sorted.map(({ from, insert = '' }, i) =>
            this.text.slice(sorted[i - 1]?.to ?? 0, from) + insert).join('') +
            this.text.slice(sorted.at(-1)?.to ?? 0);
        return text === this.text ? this : this.derive(text);
    }
}
