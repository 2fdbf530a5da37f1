// What can be done with a selection. One table gives the panel's buttons, the keys and the help.
import { elementNamed, idOf, subjectsOf, valueOf, withoutLines } from './edits/attributes';
import { labelFor, typedFor, withLabel } from './edits/labels';
import type { Pair } from './edits/order';
import { Placing } from './edits/placing';
import { add, freshName, keepingOrder, remove, rename } from './edits/reshape';
import { Refusal, type Script } from './edits/script';
import { TRAITS, choiceOf, withTrait, type Trait } from './edits/styles';
import type { Editor } from './editor';
import type { Figure, Part, Side } from './figure';
import { centreOf, mean, type Point } from './plane';

export interface Action {
    name: string;
    keys: string[];
    // It applies if `least` of the selected parts, or more, are of these kinds, and it gets those.
    kinds: RegExp;
    least: number;
    help: string;
    // It may give a script to be written.
    edit(given: Given): unknown;
    trait?: Trait;
}

interface Given {
    editor: Editor;
    figure: Figure;
    parts: Part[];
    choice?: number; // of a trait
}

const ELEMENTS = /element/, LINES = /cover|link/, DRAWN = /element|cover|link|region/;
const namesOf = (parts: Part[]) => parts.flatMap(({ sides }) => sides.flat());
export const ofKind = (parts: Part[], kinds: RegExp) =>
    parts.filter(({ kind }) => kinds.test(kind));

// A point pins it, unless it has relations by which hasse can place it in a figure without pins.
export function addElement({ editor, figure, parts }: Given, side: Side, point?: Point): Script {
    const name = freshName(figure.script);
    const pairs = namesOf(parts).map((other) =>
        figure.written(side === 'above' ? [other, name] : [name, other]));
    const pins = point && figure.lists.pinned && figure.elements.length > 0 &&
        (pairs.length === 0 || figure.script.isPinned);
    const placing = pins ? new Placing(figure) : undefined;
    const script = add(placing?.script ?? figure.script, [name], pairs);
    editor.stage.select([idOf(elementNamed(name))]);
    if (point && figure.elements.length === 0) editor.anchors = [{ ...point, name }];
    return placing && point ? placing.place(script, name, point) : script;
}

export function editLabel({ editor, figure, parts: [part] }: Given, key = 'label'): void {
    if (!part || part.kind === 'junction') throw new Refusal('a junction has no label');
    const { script } = figure, value = valueOf(script, part, key);
    const own = key === 'label' && part.kind === 'element' &&
        script.read().elements[part.nodes[0] ?? 0]?.label;
    const box = figure.tags().find((tag) => tag.part.id === part.id && tag.key === key)?.box;
    const at = box ? centreOf(box) : mean(part.nodes.map(figure.node));
    editor.prompt('Label, as TeX', typedFor(own || (value ? script.slice(value) : '')), at,
        (typed) => keepingOrder(script, (start) => withLabel(start, part, key, labelFor(typed))));
}

function editName({ editor, figure: { script, node }, parts }: Given): void {
    const element = node(parts[0]?.nodes[0] ?? 0), { name } = element;
    editor.prompt('Name', script.spell(name), element, (typed) => rename(script, name, typed));
}

function relate({ figure, parts }: Given): Script {
    const names = namesOf(parts), upper = names.pop() ?? '';
    return add(figure.script, [], names.map((lower) => figure.written([lower, upper])));
}

function deleteParts({ figure, parts }: Given): Script {
    const covers = ofKind(parts, /cover/).map(({ sides }) => sides.flat() as Pair);
    return remove(figure.script, namesOf(ofKind(parts, ELEMENTS)), covers,
        (script) => withoutLines(script, ofKind(parts, /link|region/)));
}

function extend({ editor, figure, parts }: Given, side: Side): void {
    const reached = figure.reach(parts.flatMap(({ nodes }) => nodes), side);
    const found = ofKind(figure.nodeParts().filter((_, node) => reached.has(node)), ELEMENTS);
    editor.stage.select(found.map(({ id }) => id),
        `${side === 'above' ? 'up' : 'down'}(${figure.script.list(namesOf(parts))})`);
}

function selectLines({ editor, figure, parts }: Given): void {
    const ends = new Set(parts.flatMap(({ nodes }) => nodes));
    editor.stage.select(ofKind([...figure.parts().values()], LINES)
        .filter(({ nodes }) => nodes.every((end) => ends.has(end))).map(({ id }) => id));
}

// The elements are listed as they stand on the page.
function state({ editor: { stage }, figure, parts }: Given, word: string): Script {
    const place = ({ nodes: [node = 0] }: Part) => figure.node(node)[figure.up.x ? 'y' : 'x'];
    const names = figure.script.list(namesOf(parts.sort((a, b) => place(a) - place(b))));
    const line = `${word} ${(word === 'region' && stage.phrase) || names}`;
    const script = keepingOrder(figure.script, (start) => start.with([start.inserting([line])]));
    const made = script.all(word).slice(-1).flatMap((last) => subjectsOf(script, last));
    if (made.length > 0) stage.select(made.map(idOf));
    return script;
}

function action(name: string, keys: string, kinds: RegExp, least: number, help: string,
                edit: Action['edit']): Action {
    return { name, keys: keys.split(' '), kinds, least, help, edit };
}

function styling(trait: Trait): Action {
    const { name, key, choices } = trait, kinds = name === 'Shape' ? ELEMENTS : DRAWN;
    const edit = ({ figure, parts, choice }: Given) => keepingOrder(figure.script, (script) =>
        withTrait(script, parts, trait, choice ?? (choiceOf(trait, parts) + 1) % choices.length));
    return { ...action(name, key, kinds, 1, 'goes to the next', edit), trait };
}

export const ACTIONS = [
    action('Element', 'N', ELEMENTS, 0, 'adds an element',
        (given) => addElement({ ...given, parts: [] }, 'above')),
    action('Relate', '<', ELEMENTS, 2, 'puts those selected first below the last', relate),
    action('Above', 'A', ELEMENTS, 1, 'adds one above', (given) => addElement(given, 'above')),
    action('Below', 'B', ELEMENTS, 1, 'adds one below', (given) => addElement(given, 'below')),
    action('Label', 'F2 Enter', DRAWN, 1, 'edits the label as TeX; text takes quotes', editLabel),
    action('Rename', 'R', ELEMENTS, 1, 'changes every mention of the name', editName),
    action('Down-set', 'D', ELEMENTS, 1, 'selects all below', (given) => extend(given, 'below')),
    action('Up-set', 'U', ELEMENTS, 1, 'selects all above', (given) => extend(given, 'above')),
    action('Lines', 'L', ELEMENTS, 2, 'selects the lines between the elements', selectLines),
    action('Row', 'H', ELEMENTS, 2, 'keeps them on one level', (given) => state(given, 'row')),
    action('Column', 'V', ELEMENTS, 2, 'keeps them in line', (given) => state(given, 'column')),
    action('Region', 'G', ELEMENTS, 1, 'shades them', (given) => state(given, 'region')),
    action('Delete', 'Delete Backspace', DRAWN, 1,
        'removes lines, or elements while the rest keep their order', deleteParts),
    ...TRAITS.map(styling),
];
