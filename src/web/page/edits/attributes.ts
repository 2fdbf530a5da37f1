// Reading and setting what stands between square brackets.
import { groupBy, rectangles, type Pair } from './order';
import { group, itemsOf, keyOf } from './script';
import type { Change, Node, Script, Span, Statement } from './script';

// What takes attributes. `from` and `to` are the lines of a junction, by their other end.
export interface Subject {
    kind: 'element' | 'cover' | 'link' | 'region' | 'junction' | 'from' | 'to';
    // The element; or the lower or first side, and then the other; or the region's number.
    sides: string[][];
}

// From the value as it is written, if there is one. Nothing takes the attribute away.
type Update = (old?: Node) => string | undefined;

const PLACING = /^(x|y|via|from|to)$/;

export const idOf = ({ kind, sides }: Subject) =>
    JSON.stringify([kind, sides.map((side) => [...side].sort())]);
export const elementNamed = (name: string): Subject => ({ kind: 'element', sides: [[name]] });
export const lineBetween = (kind: 'cover' | 'link', ends: string[]): Subject =>
    ({ kind, sides: ends.map((name) => [name]) });

export const operandOf = (step: Node) => (step.kind === 'labelled' && step.children[1]) || step;
const namesIn = (node: Node) => itemsOf(operandOf(node), 'group').map(({ text }) => text);
export const attributeOf = ({ body }: Statement, key: string) =>
    body.findLast((attribute) => attribute.kind === 'attribute' && keyOf(attribute) === key);

// Each step of its chains, with the names on its lower and its upper side.
export function stepsOf({ subject }: Statement): { step: Node; sides: string[][] }[] {
    const chains = subject.flatMap((node) => itemsOf(node, 'sequence'));
    return chains.flatMap(({ kind, children }) => children.flatMap((step, i) => {
        const sides = [children[i - 1] ?? step, step].map(namesIn);
        return kind === 'chain' && i ? [{ step, sides: step.rises ? sides : sides.reverse() }] : [];
    }));
}

export const pairsOf = ([firsts = [], seconds = []]: string[][]) =>
    firsts.flatMap((first) => seconds.map((second): Pair => [first, second]));

// Those that it names one by one. A selection or an expression is left as the author wrote it.
export function subjectsOf(script: Script, statement: Statement): Subject[] {
    const { kind, subject, nodes } = statement;
    if (kind === 'region') return [{ kind, sides: [[`${script.all(kind).indexOf(statement)}`]] }];
    if (nodes.some((node) => node.kind === 'call')) return [];
    if (kind === 'attributes') return subject.flatMap(namesIn).map(elementNamed);
    if (kind === 'link')
        return pairsOf(subject.map(namesIn)).map((ends) => lineBetween(kind, ends));
    if (kind === 'marks')
        return stepsOf(statement).flatMap(({ sides }) => pairsOf(sides))
            .map((ends) => lineBetween('cover', ends));
    if (kind !== 'junction') return [];
    const sides = stepsOf(statement)[0]?.sides ?? [];
    for (const way of ['from', 'to'] as const) {
        const end = attributeOf(statement, way)?.children[1];
        if (end) return [{ kind: way, sides: [...sides, namesIn(end)] }];
    }
    return [{ kind, sides }];
}

function statementsAbout(script: Script, subject: Subject): Statement[] {
    const id = idOf(subject);
    return script.statements.filter((statement) =>
        subjectsOf(script, statement).some((other) => idOf(other) === id));
}

// An element's first mention, or else the statement of the subject.
export function placeOf(script: Script, subject: Subject): Span {
    const [first = '', second = first] = subject.sides.flat();
    const stating = script.all('relations').filter((line) => subject.kind === 'cover' &&
        stepsOf(line).some(({ sides }) => sides[0]?.includes(first) && sides[1]?.includes(second)));
    const [line] = [...stating, ...statementsAbout(script, subject)];
    const mention = script.read().elements.find(({ name }) => name === second);
    return (subject.kind === 'element' ? mention : line ?? mention) ?? { from: 0, to: 0 };
}

// The step of a chain that gives just this cover its label, as in a <[2] b.
export function labelledStep(script: Script, subject: Subject): Node | undefined {
    return script.all('relations').flatMap(stepsOf).find(({ step, sides }) =>
        step.kind === 'labelled' && idOf({ kind: 'cover', sides }) === idOf(subject))?.step;
}

export function valueOf(script: Script, subject: Subject, key: string): Node | undefined {
    const given = statementsAbout(script, subject).flatMap((line) => attributeOf(line, key) ?? []);
    const step = key === 'label' ? labelledStep(script, subject) : undefined;
    return given.at(-1)?.children[1] ?? step?.children[0];
}

// The lines that give these subjects, which are of one kind, these attributes.
function linesFor(script: Script, subjects: Subject[], attributes: string[]): string[] {
    const list = attributes.length > 0 ? ` [${attributes.join(', ')}]` : '';
    const names = subjects.map(({ sides }) => sides.flat()), kind = subjects[0]?.kind;
    if (kind === 'link') return names.map((ends) => `link ${script.list(ends)}${list}`);
    if (!list) return [];
    if (kind === 'element') return [group(names.flat().map(script.spell)) + list];
    if (kind === 'cover') {
        const relations = rectangles(names as Pair[], script.spell);
        return [`(${relations.map((sides) => sides.map(group).join(' < ')).join('; ')})${list}`];
    }
    return subjects.map(({ sides }) => {
        const [lower, upper, end] = sides.map((side) => group(side.map(script.spell)));
        const all = [...(end ? [`${kind}=${end}`] : []), ...attributes];
        return `junction ${lower} < ${upper} [${all.join(', ')}]`;
    });
}

// A statement that is left to say nothing goes.
export function withAttributes(script: Script, statement: Statement, attributes: string[]): Change {
    const { kind, subject, body, to } = statement, insert = attributes.join(', ');
    const says = attributes.some((attribute) => !/^(from|to)\b/.test(attribute));
    if (!says && kind !== 'link' && kind !== 'region') return script.dropping(statement);
    if (insert && body[0]) return { from: body[0].from, to: body.at(-1)?.to ?? to, insert };
    return { from: subject.at(-1)?.to ?? to, to, insert: insert && ` [${insert}]` };
}

// Sets one attribute where it is written, else on a line of the subject's own, else on a new line.
// A statement of several subjects is split if they no longer agree.
export function assign(script: Script, key: string, wishes: [Subject, Update][]): Script {
    const updates = new Map(wishes.map(([subject, update]) => [idOf(subject), update]));
    // The style of a selection would win over those before it.
    const overruling = script.statements.findLastIndex((line) => key === 'style' &&
        attributeOf(line, key) && line.kind !== 'link' && subjectsOf(script, line).length === 0);
    const about = new Map(script.statements
        .filter(({ kind }, i) => i > overruling || kind === 'link' || kind === 'region')
        .map((line) => [line, subjectsOf(script, line)]));
    const holders = [...about.keys()].filter((line) => attributeOf(line, key));
    const held = new Set(holders.flatMap((line) => about.get(line)?.map(idOf) ?? []));
    const placing = PLACING.test(key), changes: Change[] = [];
    for (const [line, subjects] of about) {
        const suits = /^(link|region)$/.test(line.kind) || (subjects.length === 1 &&
            placing === line.body.every((attribute) => PLACING.test(keyOf(attribute))));
        const ids = subjects.map(idOf), old = attributeOf(line, key);
        if (!ids.some((id) => updates.has(id) && (old || (suits && !held.has(id))))) continue;
        for (const id of ids) held.add(id);
        const outcomes = [...groupBy(subjects, (subject) => {
            const update = updates.get(idOf(subject));
            const value = update?.(old?.children[1]);
            return update ? value && `${key}=${value}` : old && script.slice(old);
        })].map(([written, alike]) => ({
            alike,
            attributes: [...line.body, ...(old ? [] : [old])].flatMap((attribute) =>
                (attribute && attribute !== old ? script.slice(attribute) : written ?? [])),
        }));
        const split = outcomes.flatMap((part) => linesFor(script, part.alike, part.attributes));
        changes.push(outcomes.length > 1 ? { ...line, insert: split.join('\n') }
            : withAttributes(script, line, outcomes[0]?.attributes ?? []));
    }
    const fresh = wishes.filter(([subject]) => !held.has(idOf(subject)));
    const alike = groupBy(fresh, ([subject, update]) =>
        (placing ? subject : `${subject.kind} ${update() ?? ''}`));
    const lines = [...alike.values()].flatMap((some) => {
        const value = some[0]?.[1]();
        return value ? linesFor(script, some.map(([subject]) => subject), [`${key}=${value}`]) : [];
    });
    const at = placing ? script.block.to : script.ownEnd;
    return script.with([...changes, script.inserting(lines, at)]);
}

export function unset(script: Script, key: string, subjects: Subject[]): Script {
    return assign(script, key, subjects.map((subject) => [subject, () => undefined]));
}

// For links and regions.
export function withoutLines(script: Script, gone: Subject[]): Script {
    const ids = new Set(gone.map(idOf));
    return script.with(script.all('link', 'region').flatMap((line) => {
        const all = subjectsOf(script, line), rest = all.filter((one) => !ids.has(idOf(one)));
        if (rest.length === all.length) return [];
        const insert = linesFor(script, rest, line.body.map(script.slice)).join('\n');
        return insert ? { ...line, insert } : script.dropping(line);
    }));
}
