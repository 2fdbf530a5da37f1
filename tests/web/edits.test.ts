// The page's edits of a source, without a browser. Orders are checked against brute force.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { assign, elementNamed, lineBetween } from '../../src/web/page/edits/attributes';
import { labelFor, moveTag, typedFor, withLabel } from '../../src/web/page/edits/labels';
import type { Pair } from '../../src/web/page/edits/order';
import { Placing, unpinned } from '../../src/web/page/edits/placing';
import { add, freshName, keepingOrder, remove, rename } from '../../src/web/page/edits/reshape';
import { Script } from '../../src/web/page/edits/script';
import { TRAITS, withTrait } from '../../src/web/page/edits/styles';
import { Figure } from '../../src/web/page/figure';
import { inPageWords } from '../../src/web/page/messages';
import { minus, type Point } from '../../src/web/page/plane';
import { loadProgram, type Program } from '../../src/web/page/program';
import { riskyCommands } from '../../src/web/page/risks';
import { seeded } from './seeded';

Object.assign(globalThis, { self: { location: { href: '' } } });
const code = readFileSync(`${process.env.HASSE_BUILD ?? 'build'}/web/compiler.wasm`);
const loaded = WebAssembly.compile(code).then((module) => loadProgram(module));
let program: Program;

function withCompiler(name: string, body: () => void): void {
    test(name, async () => {
        program = await loaded;
        body();
    });
}

const scriptOf = (source: string) => new Script(program, source);

function draw({ text }: { text: string }): Figure {
    const { done, lists, messages } = program({ kind: 'draw', source: text });
    assert.ok(done, `${messages[0]?.text ?? ''} in\n${text}`);
    return new Figure(text, scriptOf(text), lists);
}

// All pairs "lower upper" that follow, by Warshall's method.
function closure(names: string[], pairs: Pair[]): string[] {
    const less = new Set(pairs.map((pair) => pair.join(' ')));
    for (const via of names)
        for (const a of names)
            for (const b of names) if (less.has(`${a} ${via}`) && less.has(`${via} ${b}`)) less.add(`${a} ${b}`);
    return [...less].sort();
}

const FORMS = [
    'divisors(12)', 'boolean(2) [style="red"]', 'chain(2) ; (p || q)', 'let D = _ ; (_ || _)\nD ; D',
    'o ; (p || $q^2$ || "r s") ; t', 'tamari(3)', '(p ; q) * (r ; s)', '_ < {..., p} < _', 'ideals(p || q)',
    'realizer(p < q < r, q < p < r)', 'divisors(30)\nonly others(6)', 'dual(p ; (q || r))',
    'permutation(3, 1, 4, 2) [template=$x_{#}$]', 'p <[2] q <[3] {r, s}', 'r covers {p, q}',
    '(p < {q, r}; q < s) [style="thick"]', 'p < {q, r}\nregion down(q)\nlink q, r',
    '{p, q} < {r, s}\njunction {p, q} < {r, s}\n{p, r} [label=z]',
];

function randomSource(random: (below: number) => number): { source: string; literal: boolean } {
    const letters = Array.from('abcdefg'), lines = [], literal = random(3) === 0;
    for (let count = 1 + random(3); count > 0; count--) {
        const operands = [];
        for (let at = random(3); at < letters.length; at += random(2)) {
            const members = letters.slice(at, (at += 1 + random(3)));
            operands.push(members.length > 1 ? `{${members.join(', ')}}` : members.join());
        }
        const signs = [' < ', ' -> ', ' <= ', ' < # within\n  '];
        lines.push(random(4) ? operands.join(signs[random(4)]) : operands.reverse().join(' > '));
    }
    if (!literal) lines.splice(random(2), 0, FORMS[random(FORMS.length)] ?? '');
    if (literal && random(3) === 0) lines.unshift(`elements ${letters.join(', ')}`);
    if (random(4) === 0) lines.unshift('set dual = yes');
    const source = lines.map((line) => `${line} # note\n`).join('');
    return { source: source.replace(/# \w+/g, (comment, at) => `${comment} ${at}.`), literal };
}

withCompiler('each edit leaves exactly the intended order, its labels and the comments', () => {
    const random = seeded(20), comments = (text: string) => text.match(/# .*/g)?.sort();
    for (let round = 0; round < 100 * Number(process.env.HASSE_SOAK ?? 1); round++) {
        const { source, literal } = randomSource(random);
        let script = scriptOf(source);
        for (let step = 0; step < 4; step++) {
            const before = script, { order, elements } = before.read(), { covers } = order;
            let names = [...order.names], wanted = closure(names, covers);
            const [one = '', other = ''] = [0, 1].map(() => names[random(names.length)]);
            const cover = covers[random(covers.length || 1)], kind = names.length ? random(6) : 0;
            const what = `${before.text}edit ${kind} of ${one}, ${other}, ${cover?.join() ?? ''}`;
            const attempt = () => {
                if (kind === 0) {
                    const name = freshName(before), pairs: Pair[] = one ? [[one, name]] : [];
                    wanted = closure((names = [...names, name]), [...covers, ...pairs]);
                    return add(before, [name], pairs);
                }
                if (kind === 1 && one !== other && !wanted.includes(`${one} ${other}`)) {
                    if (wanted.includes(`${other} ${one}`))
                        return assert.throws(() => add(before, [], [[one, other]]), /cycle/), before;
                    wanted = closure(names, [...covers, [one, other]]);
                    return add(before, [], [[one, other]]);
                }
                if (kind === 2) {
                    names = names.filter((name) => name !== one);
                    wanted = wanted.filter((pair) => !pair.startsWith(`${one} `) && !pair.endsWith(` ${one}`));
                    return remove(before, [one], []);
                }
                if (kind === 3 && cover) {
                    wanted = closure(names, covers.filter((kept) => kept !== cover));
                    return remove(before, [], [cover]);
                }
                if (kind === 4) {
                    const renamed = (name: string) => (name === one ? `new${step}` : name);
                    wanted = closure((names = names.map(renamed)), covers.map((pair) => pair.map(renamed) as Pair));
                    return rename(before, one, `new${step}`);
                }
                return !cover ? before : keepingOrder(before, (start) =>
                    assign(start, 'style', [[lineBetween('cover', cover), () => (step % 2 ? undefined : 'blue')]]));
            };
            assert.doesNotThrow(() => (script = attempt()), what);
            const after = scriptOf(script.text).read(), told = `${what} gave\n${script.text}`;
            assert.deepEqual([...after.order.names].sort(), names.sort(), told);
            assert.deepEqual(closure(names, after.order.covers), wanted, told);
            assert.deepEqual(comments(script.text), comments(before.text), told);
            for (const { name, label } of after.elements)
                assert.equal(label, elements.find((old) => old.name === name)?.label ?? label, told);
            if (literal) assert.doesNotMatch(script.text, /only/, told);
            if (kind === 0 && !/_\d/.test(one)) assert.equal(script.all('expression').length, before.all('expression').length, told);
        }
    }
});

withCompiler("edits are small, and keep the author's forms", () => {
    const [a, cover] = [elementNamed('a'), lineBetween('cover', ['a', 'b'])];
    const blue = (script: Script, subject = a) => TRAITS.slice(0, 1).reduce((start, colour) =>
        withTrait(start, [{ ...subject, id: '', nodes: [] }], colour, 4), script);
    const cases: [string, (script: Script) => Script, string][] = [
        ['set width = 8 cm # wide\na', (s) => s.withSetting('width', '9cm'), 'set width = 9cm # wide\na'],
        ['a -> b', (s) => add(s, ['c'], [['b', 'c']]), 'a -> b\nb < c'],
        ['$x^2$ < b', (s) => add(s, ['c'], [['x^2', 'c']]), '$x^2$ < b\n$x^2$ < c'],
        ['a\nb\nc [label=1]\nc', (s) => add(s, [], [['a', 'b']]), 'c [label=1]\nc\na < b'],
        ['elements a, b\na < b', (s) => add(s, ['c'], []), 'elements a, b, c\na < b'],
        ['0 < {a, b, c} < 1', (s) => remove(s, ['b'], []), '0 < {a, c} < 1'],
        ['0 < a < 1\na [label=x]\nrow a, z\nz', (s) => remove(s, ['a'], []), '0 < 1\nz'],
        ['0 < {a, b, c} < 1', (s) => remove(s, [], [['b', '1']]), '0 < {a, b, c}; {a, c} < 1'],
        ['0 ; (a || b || c) ; 1', (s) => remove(s, ['a'], []), '0 ; (b || c) ; 1'],
        ['divisors(12)', (s) => remove(remove(s, ['12'], []), ['4'], []), 'divisors(12)\nonly others(12, 4)'],
        ['divisors(6)', (s) => remove(s, [], [['2', '6']]), '1 < {2, 3}\n3 < 6'],
        ['divisors(12)\nonly down(4)', (s) => add(s, ['a'], [['4', 'a']]), '1 < 2\n2 < 4\n4 < a'],
        ['a < b # a\nregion up(a) [label=a]', (s) => rename(s, 'a', '\\mathbb Z'),
         '$\\mathbb Z$ < b # a\nregion up($\\mathbb Z$) [label=a]'],
        ['"e\u0301𝔸" < a', (s) => rename(s, 'a', 'two words'), '"é𝔸" < "two words"'],
        ['a <[2] b', (s) => withLabel(s, cover, 'label', '3'), 'a <[3] b'],
        ['a\na [tex="x"]', (s) => withLabel(s, a, 'label', '$y$'), 'a\na [label=$y$]'],
        ['a\na [style="red, x={1,red,2}", label=1]', blue, 'a\na [style="x={1,red,2}, blue", label=1]'],
        ['a < b\n{a, b} [style=red]', blue, 'a < b\na [style="blue"]\nb [style=red]'],
        ['a\na [style=red]\nall() [style=teal]', blue, 'a\na [style=red]\nall() [style=teal]\na [style="blue"]'],
        ['boolean(1)', (s) => rename(s, '{1}', 'x'), '"{}" < x\n"{}" [label=$\\emptyset$]'],
        ['(a < b < c) [style=red]', (s) => blue(s, cover), '(a < b) [style="blue"]\n(b < c) [style=red]'],
    ];
    for (const [source, edit, edited] of cases) assert.equal(edit(scriptOf(source)).text, `${edited}\n`);
    assert.throws(() => add(scriptOf('a < b < c'), [], [['c', 'a']]), /cycle, since a < b < c/);
    assert.throws(() => add(scriptOf('a || b\nrow a, b'), [], [['a', 'b']]), /cannot be level/);
    assert.throws(() => add(scriptOf('p < q < r\nonly down(q)'), ['a'], []), /'only'/);
    assert.throws(() => rename(scriptOf('a < b'), 'a', '$b$'), /taken/);
    for (const label of ['$\\alpha_1$', '"50% & more"', 'x', '{"Real", $R$}'])
        assert.equal(labelFor(typedFor(label)), label);
});

// From the first element, so that the origin does not count.
function places({ elements }: Figure): Point[] {
    return elements.map((element) => minus(element, elements[0] ?? element));
}

function moved(figure: Figure, node: number, by: Point): Script {
    return new Placing(figure).mover(figure.nodeParts().slice(node, node + 1)).move(by, 0).script;
}

withCompiler('a drag moves just its element, changes just its line, and leaves a source that is easy to edit', () => {
    const sources = ['0 < {a, b, c} < {x, y, z} < 1', 'tamari(3)', 'set dual = yes\n0 < {a, b} < {x, y} < 1\n0 < c < 1',
        'set direction = right\n"a \\" b" < {$x^2$, _} < "set"', 'set direction = down\nset rowsep = 12mm\ndivisors(12)',
        'set dual = yes\nset direction = left\n0 < {a, b} < 1\na [x=0, y=1]'];
    for (const text of sources) {
        let figure = draw({ text });
        for (const [node, by] of [[1, { x: -6, y: -3 }], [3, { x: 4, y: 2 }]] as const) {
            const next = draw(moved(figure, node, by)), told = next.source;
            places(next).forEach((place, index) => {
                const off = minus(minus(place, places(figure)[index] ?? place), index === node ? by : { x: 0, y: 0 });
                assert.ok(Math.hypot(off.x, off.y) < 0.6, `${index} is off by ${off.x}, ${off.y} in\n${told}`);
            });
            const fresh = told.split('\n').filter((line) => !figure.source.split('\n').includes(line));
            if (node === 3) assert.equal(fresh.length, 1, told);
            assert.equal(next.nodes.length, figure.nodes.length, told);
            assert.doesNotMatch(told, /\.\d{3}/);
            figure = next;
        }
        const { script, elements: [, { name } = { name: '' }] } = figure;
        draw(rename(script, name, 'a_rather_long_name'));
        draw(withLabel(script, elementNamed(name), 'label', '"a label that is far longer than before"'));
        draw(add(script, ['n'], [[name, 'n']]));
        if (text.includes('[')) continue;
        draw(script.withSetting('dual', script.dual ? '' : 'yes'));
        assert.equal(unpinned(script).text, `${text}\n`);
    }
});

withCompiler('labels keep their line breaks through a drag', () => {
    const figure = draw({ text: 'set width = 5cm\n0 < {"unique factorization domain", "Noetherian integral domain"}' });
    const labels = ({ elements }: Figure) => elements.map(({ label }) => label);
    assert.match(labels(figure).join(), /\n/);
    assert.deepEqual(labels(draw(moved(figure, 0, { x: 5, y: 0 }))), labels(figure));
});

withCompiler('in an additive figure a drag keeps all parallelograms', () => {
    for (const order of ['boolean(3)', 'divisors(72)', 'young(4)', 'partitions(4)']) {
        const figure = draw({ text: `set layout = additive\n${order}` }), { segments } = figure.json;
        const step = ({ elements }: Figure, { from, to }: { from: number; to: number }) =>
            minus(elements[to] ?? { x: 0, y: 0 }, elements[from] ?? { x: 0, y: 0 });
        const joins = (from: number, to: number) => segments.some((line) => line.from === from && line.to === to);
        const parallels = (drawn: Figure) => segments.flatMap((a, i) => segments.flatMap((b, k) => {
            const { x, y } = minus(step(drawn, a), step(drawn, b));
            return a.to !== b.from && joins(a.from, b.from) && joins(a.to, b.to) && Math.hypot(x, y) < 0.9 ? [`${i} ${k}`] : [];
        }));
        for (const node of [2, figure.elements.length - 1]) {
            const next = draw(moved(figure, node, { x: 3, y: -2 }));
            assert.notDeepEqual(places(next), places(figure));
            assert.ok(parallels(figure).length > 0);
            assert.deepEqual(parallels(next), parallels(figure), next.source);
        }
    }
});

withCompiler('junctions and labels are dragged, and lines are bent', () => {
    for (const dual of ['', 'set dual = yes\n']) {
        const figure = draw({ text: `${dual}{a, b} < {c, d}\n(c < e) [label=2]\nlink a, b\ne [left=x]` });
        const offset = (drawn: Figure) => minus(drawn.nodes[5] ?? { x: 0, y: 0 }, drawn.nodes[0] ?? { x: 0, y: 0 });
        assert.equal(Math.round(offset(draw(moved(figure, 5, { x: 5, y: 0 }))).x - offset(figure).x), 5);
        figure.lines().forEach(({ points }, line) => {
            const { x, y } = points[points.length >> 1] ?? { x: 0, y: 0 };
            const bent = new Placing(figure).bend(line, { x: x + 4, y: y + 2 }, 0);
            assert.equal(draw(bent).json.segments.concat(draw(bent).json.links ?? []).filter(({ path }) => path.length > 4).length, 1, bent.text);
        });
        for (const tag of figure.tags().filter(({ part, key }) => part.kind === 'cover' || key === 'left'))
            for (const way of [-1, 1]) {
                const next = draw(moveTag(figure, tag, { x: tag.box.x + 40 * way, y: tag.box.y }));
                const { box } = next.tags().find(({ part, key }) => part.id === tag.part.id && (key === 'label') === (tag.key === 'label')) ?? tag;
                assert.equal(Math.sign(box.x - (next.nodes[4]?.x ?? 0)), way, next.source);
            }
    }
});

withCompiler('no drag changes the order, though attributes on a cover may state it', () => {
    const sources = ['a\nb\n(a < b) [bend=left]', 'a [x=0, y=0]\n(a < b) [via="0.3, 0.5"]',
                     '(a < b < c) [via="~0.3, 0.5"]', 'chain(3)\ncovers [label=1]'];
    for (const text of sources) {
        const figure = draw({ text }), { order } = figure.script.read(), aside = { x: 9, y: -12 };
        const results = [moved(figure, 0, aside), new Placing(figure).bend(0, aside, 0),
            ...figure.tags().filter(({ part }) => part.kind === 'cover').map((tag) => moveTag(figure, tag, aside))];
        for (const result of [...results, ...results.map(unpinned)])
            assert.deepEqual(result.read().order.covers, order.covers, result.text);
    }
});

withCompiler('the check for risky TeX sees inside definitions', () => {
    const risks = (text: string) => riskyCommands(draw({ text }).text('tikz'), scriptOf(text)).join();
    assert.equal(risks('\\def\\gen#1{\\langle#1\\rangle}\n\\newcommand{\\Z}{\\mathbb Z}\n$\\gen a$ < $\\Z$'), '');
    assert.equal(risks('\\newcommand{\\x}{\\input{secret}}\n$\\x$'), '\\input');
    assert.equal(risks('\\def\\x#1{\\csname#1\\endcsname}\n$\\x{relax}$'), '\\csname');
});

test("messages speak of the page's controls", () => {
    const { text } = inPageWords({ severity: 'note', text: 'use --width, or --labels none', hints: [] });
    assert.equal(text, 'use the setting “width”, or the setting “labels: none”');
});
