// Edits that bear on the order. Each names the order that it wants: what the source says against
// that is cut, and what it then lacks is stated. hasse reads the result before it is accepted.
import { assign, elementNamed, operandOf, pairsOf, stepsOf, unset, valueOf } from './attributes';
import { Order, rectangles, type Pair } from './order';
import { Refusal, calleeOf, group, itemsOf, mentionsIn, quoted, SELECTION } from './script';
import type { Change, Node, Script, Span, Statement } from './script';

const STATING = ['elements', 'relations', 'expression', 'lone'];
const ANONYMOUS = /^(_|\.\.\.|…)$/;

type Edit = (script: Script) => Script;

// Takes names out of their lists, and with them each list that is left empty.
function withoutNames(script: Script, statement: Statement, names: Node[]): Change[] {
    const gone = new Set(names), { kind, subject, body, nodes } = statement;
    const operands = (node: Node) => node.children.slice(Number(node.kind === 'call'));
    const emptied = (list: Node[]) => list.length > 0 && list.every((node) => gone.has(node));
    for (const node of nodes) if (emptied(operands(node))) gone.add(node);
    const left = subject.filter((node) => !gone.has(node)), roots = kind === 'let' ? body : subject;
    const needsTwo = kind === 'link' || (/^(row|column)$/.test(kind) && body.length === 0);
    if (emptied(roots) || (needsTwo && left.length < 2 && left.length < subject.length))
        return [script.dropping(statement)];
    const lists = nodes.filter((node) => !gone.has(node)).map(operands);
    return [roots, ...lists].flatMap((list) => list.flatMap((node, i) => {
        if (!gone.has(node)) return [];
        return emptied(list.slice(0, i + 1)) ? [{ from: node.from, to: list[i + 1]?.from ?? 0 }]
            : [{ from: list[i - 1]?.to ?? 0, to: node.to }];
    }));
}

// The pieces that remain of a chain, or nothing if it stays whole. Attributes, a label and the sign
// `covers` claim a cover. Names that the goal does not know are hidden or merged, and are let be.
function cutChain(script: Script, chain: Node, marked: boolean, goal: Order, gone: Set<string>) {
    const pieces: string[] = [], { slice } = script;
    let left: { members: Node[]; text: string; to: number } | undefined;
    let whole = true, open = false, bridges = false;
    for (const step of chain.children) {
        const operand = operandOf(step), all = itemsOf(operand, 'group');
        const members = all.filter(({ text }) => !gone.has(text));
        whole &&= members.length === all.length;
        if (members.length === 0) {
            bridges = true;
            continue;
        }
        const text = members.length === all.length ? slice(operand) : group(members.map(slice));
        if (left) {
            const plain = step.rises ? ' < ' : ' > ';
            const sign = bridges ? plain : script.text.slice(left.to, operand.from);
            const claims = marked || /^\s*covers|\[/.test(sign);
            const pairs = left.members.flatMap((a) => members.map((b): [Node, Node] => [a, b]));
            const held = pairs.filter(([a, b]) => {
                const pair: Pair = step.rises ? [a.text, b.text] : [b.text, a.text];
                if (bridges) return !marked && goal.isCover(...pair);
                if (a.text === b.text || !pair.every((name) => goal.names.has(name))) return true;
                return claims ? goal.isCover(...pair) : goal.less(...pair);
            });
            const start = (open && held.length === pairs.length && pieces.pop()) || left.text;
            open = held.length === pairs.length;
            whole &&= open;
            if (open) pieces.push(start + sign + text);
            for (const sides of open ? [] : rectangles(held, slice))
                pieces.push(sides.map(group).join(sign.replace(/\s([#%].*)?\n\s*/g, ' ')));
        }
        left = { members, text, to: operand.to };
        bridges = false;
    }
    return { pieces, whole };
}

function cut(script: Script, goal: Order, gone: Set<string>): Script {
    return script.with(script.statements.flatMap((statement) => {
        const { kind, subject: [subject] } = statement;
        const names = mentionsIn(statement).filter(({ text }) => gone.has(text));
        if (kind === 'junction') {
            const holds = pairsOf(stepsOf(statement)[0]?.sides ?? []).every((pair) =>
                goal.less(...pair) || !pair.every((name) => goal.names.has(name)));
            return holds && names.length === 0 ? [] : [script.dropping(statement)];
        }
        if (!subject || (kind !== 'relations' && kind !== 'marks'))
            return names.length > 0 ? withoutNames(script, statement, names) : [];
        const chains = itemsOf(subject, 'sequence')
            .map((chain) => cutChain(script, chain, kind === 'marks', goal, gone));
        if (chains.every(({ whole }) => whole)) return [];
        const rest = chains.flatMap(({ pieces }) => pieces).join('; ');
        if (!rest) return [script.dropping(statement)];
        return [{ ...subject, insert: kind === 'marks' ? `(${rest})` : rest }];
    }));
}

const mentionedIn = (statements: Statement[]) =>
    new Set(statements.flatMap(mentionsIn).map(({ text }) => text));

function complete(script: Script, goal: Order): Script {
    // Without the lines that could fail for what is still missing.
    const stated = script.derive(script.statements.flatMap((statement): Span[] => {
        if (statement.kind === 'elements') return statement.subject;
        const states = /^(let|set|only|relations|marks|expression|lone)$/.test(statement.kind);
        return states ? [statement] : [];
    }).map(script.slice).join('\n')).read().order;
    const missing = goal.covers.filter((pair) => !stated.less(...pair));
    const related = new Set(missing.flat()), declarations = script.all('elements');
    const absent = [...goal.names].filter((name) => !stated.names.has(name));
    const lines = rectangles(missing, script.spell).map((sides) => sides.map(group).join(' < '));
    const changes = script.all('lone').filter(({ subject }) => related.has(subject[0]?.text ?? ''))
        .map((statement) => script.dropping(statement));
    const end = declarations.at(-1)?.to;
    if (end === undefined) {
        lines.push(...absent.filter((name) => !related.has(name)).map(script.spell));
    } else {
        const generates = script.all('expression').length > 0, declared = mentionedIn(declarations);
        const written = generates ? [] : mentionedIn(script.all('relations', 'marks', 'lone'));
        const names = [...new Set([...absent, ...written])]
            .filter((name) => goal.names.has(name) && !declared.has(name));
        if (names.length > 0)
            changes.push({ from: end, to: end, insert: `, ${script.list(names)}` });
    }
    const last = script.all(...STATING).at(-1);
    const at = last && script.text.indexOf('\n', last.to) + 1;
    return script.with([...changes, script.inserting(lines, at)]);
}

// Gives back the labels that came with the form in which an element was written.
function withLabelsOf(original: Script, script: Script): Script {
    const labels = new Map(script.read().elements.map(({ name, label }) => [name, label]));
    return assign(script, 'label', original.read().elements
        .filter(({ name, label }) => labels.get(name) !== label)
        .map(({ name, label }) => [elementNamed(name), () => label]));
}

// Each _ and ... gets its number, so that it can be mentioned again.
function numberDots(script: Script): Script {
    const dots = script.read().elements.filter((at) => ANONYMOUS.test(script.slice(at)));
    const numbered = script.with(dots.map((dot) => ({ ...dot, insert: dot.name })));
    return withLabelsOf(script, complete(numbered, script.read().order));
}

// The same figure, with its covers in the place of all expressions.
function writeOut(script: Script): Script {
    const { order, elements } = script.read(), [first] = script.all('expression');
    const definitions = script.all('let').map((line) => `${script.slice(line)}\n`).join('');
    const listed = script.with(script.all('let', 'only', 'expression').map((statement) => {
        const { kind, subject: [subject], body, from, to } = statement;
        if (kind !== 'expression' || !subject || (body.length === 0 && statement !== first))
            return script.dropping(statement);
        const own = script.derive(definitions + script.slice(subject)).read().order.names;
        const members = elements.filter((at) => (from <= at.from && at.from < to) ||
            (own.has(at.name) && !/^_\d+$/.test(at.name))).map(({ name }) => script.spell(name));
        if (members.length === 0) return script.dropping(statement);
        // A lone name holds the place for the covers.
        return { ...subject, insert: body.length > 0 ? `{${members.join(', ')}}` : members[0] };
    }));
    const hidden = [...mentionedIn(listed.statements)].filter((name) => !order.names.has(name));
    return withLabelsOf(script, complete(cut(listed, order, new Set(hidden)), order));
}

function hide(script: Script, gone: Set<string>): Script {
    const names = script.list(gone);
    const call = script.all('only').find(({ subject }) => subject.length === 1 &&
        calleeOf(subject[0]) === 'others')?.subject[0];
    return script.with([call ? { from: call.to - 1, to: call.to - 1, insert: `, ${names}` }
        : script.inserting([`only others(${names})`])]);
}

// Makes `edit`, and leaves exactly the order `goal`, in the way that changes least of the source.
function reshape(script: Script, goal: Order, edit: Edit = (same) => same): Script {
    const { names } = script.read().order, deletes = goal.names.size < names.size;
    const gone = new Set([...names].filter((name) => !goal.names.has(name)));
    const reshaped = (start: Script) => complete(cut(edit(start), goal, gone), goal);
    // Deleting a name would lose what a selection reaches through it, and what `only` hides.
    const selects = script.statements.flatMap(({ nodes }) => nodes)
        .filter((node) => SELECTION.test(calleeOf(node)))
        .some(({ children }) => children.slice(1).some(({ text }) => gone.has(text)));
    const filters = script.all('only').some(({ subject }) => calleeOf(subject[0]) !== 'others');
    const hidesOwn = [...mentionedIn(script.all(...STATING))].some((name) =>
        !names.has(name) && !ANONYMOUS.test(name));
    const hiding = () => hide(edit(script), gone);
    const ways = [
        ...(deletes && (selects || filters) ? [hiding] : []),
        () => reshaped(script),
        () => reshaped(numberDots(script)),
        ...(deletes ? [hiding] : []),
        ...(filters && hidesOwn ? [] : [() => reshaped(writeOut(numberDots(script)))]),
    ];
    let refusal: Refusal | undefined;
    for (const way of ways) {
        try {
            const result = way();
            if (result.read().order.equals(goal)) return result;
        } catch (error) {
            if (!(error instanceof Refusal)) throw error;
            refusal = error;
        }
    }
    throw refusal ?? new Refusal("the source's 'only' line would then show another order");
}

// Attributes on a cover state it, so even their edits have to be checked.
export const keepingOrder = (script: Script, edit: Edit) =>
    reshape(script, script.read().order, edit);

// Why the relation cannot be added, if so. Here and below, pairs are as the source writes them.
export function objection(script: Script, [lower, upper]: Pair): string | undefined {
    const { order } = script.read();
    const shown = (chain: string[]) =>
        (script.dual ? chain.reverse() : chain).map(script.spell).join(' < ');
    if (order.less(lower, upper)) return `${shown(order.chain(lower, upper))} holds already`;
    if (lower !== upper && !order.less(upper, lower)) return undefined;
    return `that would be a cycle, since ${shown(order.chain(upper, lower))}`;
}

// Names in the pairs may be new, and so may those in `names`.
export function add(script: Script, names: string[], pairs: Pair[]): Script {
    const { order } = script.read();
    const reason = pairs.map((pair) => objection(script, pair)).find(Boolean);
    if (reason) throw new Refusal(reason);
    return reshape(script, Order.of([...order.names, ...names], [...order.covers, ...pairs]));
}

// The order among the other elements stays, but for the covers that are removed.
export function remove(script: Script, names: string[], covers: Pair[], edit?: Edit): Script {
    const { order } = script.read(), gone = new Set(names);
    const removed = new Order(gone, covers.filter((pair) => !pair.some((name) => gone.has(name))));
    const kept = order.covers.filter((pair) => !removed.isCover(...pair));
    return reshape(script, new Order(order.names, kept).without(gone), edit);
}

function isTaken(script: Script): (name: string) => boolean {
    const used = mentionedIn(script.statements), { names } = script.read().order;
    const defined = script.all('let').map(({ subject }) => subject[0]?.text);
    return (name) => used.has(name) || names.has(name) || defined.includes(name);
}

// A letter, or in a figure of dots another dot.
export function freshName(script: Script): string {
    const { names } = script.read().order, taken = isTaken(script);
    const dots = names.size > 0 && [...names].every((name) => /^_\d+$/.test(name));
    for (let k = 0; ; k++) {
        const letter = String.fromCharCode(97 + (k % 26)), round = Math.floor(k / 26);
        const name = dots ? `_${k + 1}` : round ? `${letter}_${round}` : letter;
        if (!taken(name)) return name;
    }
}

// What is no name as it is typed becomes a formula if it looks like TeX, and else text.
export function rename(script: Script, old: string, typed: string): Script {
    const nameIn = (text: string) => {
        const [lone] = script.derive(text).all('lone');
        return lone?.to === text.length && !ANONYMOUS.test(text) ? lone.subject[0]?.text : '';
    };
    const written = nameIn(typed) ? typed : /[\\^]|._/.test(typed) ? `$${typed}$` : quoted(typed);
    const name = nameIn(written), { order } = script.read();
    if (!name) throw new Refusal(`${written} is no name`);
    if (name !== old && isTaken(script)(name)) throw new Refusal(`the name ${written} is taken`);
    const renamed = (other: string) => (other === old ? name : other);
    const covers = order.covers.map((pair) => pair.map(renamed) as Pair);
    const element = elementNamed(old), labelled = valueOf(script, element, 'label');
    return reshape(script, new Order(new Set([...order.names].map(renamed)), covers), (given) => {
        // A label that came with a generated name goes with it.
        const start = labelled ? given : unset(given, 'label', [element]);
        const mentions = start.statements.flatMap(mentionsIn).filter(({ text }) => text === old);
        return start.with(mentions.map((mention) => ({ ...mention, insert: written })));
    });
}
