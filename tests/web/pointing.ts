// Making and changing a figure by pointing. The native program says what the source then means.
import assert from 'node:assert/strict';
import { hasse, inEditor, typeset, type Editor } from './browser';

interface Place {
    name: string;
    x: number;
    y: number;
    label?: string;
    style?: string;
}

async function drawn(editor: Editor): Promise<{ nodes: Place[]; segments: { from: number; to: number }[] }> {
    return JSON.parse(hasse(await editor.source(), '-T', 'json')) as Awaited<ReturnType<typeof drawn>>;
}

async function places(editor: Editor): Promise<Record<string, Place | undefined>> {
    return Object.fromEntries((await drawn(editor)).nodes.map((node) => [node.name, node]));
}

inEditor("the quaternion group's subgroups are built from an empty page, and their TikZ compiles", async (editor) => {
    const { page } = editor;
    await editor.press('New');
    assert.match(await page.innerText('#empty'), /Double-click/);
    await page.mouse.dblclick(500, 450);
    await editor.settled();
    assert.ok(Math.abs((await editor.centre('a')).y - 450) < 5);
    for (const [from, right] of [['a', 0], ['b', -90], ['b', 0], ['b', 90], ['c', 0]] as const) {
        const { x, y } = await editor.centre(from);
        await editor.relate(from, 'above', { x: x + 2 * right + 150, y: y - 40 });
    }
    for (const from of ['d', 'e']) await editor.relate(from, 'above', await editor.centre('f'));
    const labels = ['1', '\\mathbb Z_2', '\\langle i\\rangle', '\\langle j\\rangle', '\\langle k\\rangle', 'Q_8'];
    for (const [element, label] of labels.entries()) {
        const { x, y } = await editor.centre(element);
        await page.mouse.dblclick(x, y);
        await editor.answer(label);
    }
    await editor.click('b');
    await editor.press('Colour: red');

    assert.match(await editor.source(), /^a < b\nb < c\nb < d\nb < e\nc < f\nd < f\ne < f\n/);
    const { nodes, segments } = await drawn(editor);
    assert.deepEqual(nodes.map(({ label, style }) => [label, style]), labels.map((label, i) => [label, i === 1 ? 'red' : undefined]));
    assert.deepEqual(segments.map(({ from, to }) => `${from}${to}`).sort(), ['01', '12', '13', '14', '25', '35', '45']);
    const tikz = await editor.copied(), preamble = /It needs (.*)\.$/.exec(await editor.text('#notice'))?.[1] ?? '';
    assert.match(preamble, /amssymb/);
    assert.match(typeset(`\\documentclass{article}${preamble}\\begin{document}\n${tikz}\\end{document}\n`), /Q8/);
});

inEditor('a cycle is refused on the spot, and a double-click puts an element where it is', async (editor) => {
    await editor.visit('a < b < c\n');
    await editor.relate('c', 'above', await editor.centre('a'), async () =>
        assert.match(await editor.text('#intent'), /cycle, since a < b < c/));
    assert.match(await editor.text('#notice'), /cycle/);
    assert.equal(await editor.source(), 'a < b < c\n');
    const b = await editor.centre('b');
    await editor.page.mouse.dblclick(b.x + 150, b.y + 5);
    await editor.settled();
    const d = await editor.centre('d');
    assert.ok(Math.abs(d.x - b.x - 150) < 25 && Math.abs(d.y - b.y) < 3);
    await editor.relate('d', 'below', await editor.centre('a'));
    await editor.press('Auto layout');
    assert.equal(await editor.source(), 'a < b < c\na < d\n');
});

inEditor('selections are made, styled, shaded and deleted, each in one step of undo', async (editor) => {
    const { page } = editor, own = 'divisors(12) # mine\n';
    const added = async (key: string) => {
        await page.keyboard.press(key);
        await editor.settled();
        const source = await editor.source();
        await editor.press('Undo');
        assert.equal(await editor.source(), own);
        await page.focus('#stage');
        return source.replace(own, '').trim();
    };
    await editor.visit(own);
    await editor.click('6');
    await page.keyboard.press('d');
    assert.equal(await added('g'), 'region down(6)');
    await editor.click('2');
    await editor.click('3', 'Shift');
    assert.equal(await added('s'), '{2, 3} [style="circle, draw"]');
    assert.match(await added('h'), /^row (2, 3|3, 2)$/);
    assert.equal(await added('Delete'), 'only others(2, 3)');
    const [one, two] = [await editor.centre('1'), await editor.centre('2')];
    await page.mouse.click((one.x + two.x) / 2, (one.y + two.y) / 2);
    assert.equal(await added('p'), '(1 < 2) [style="dashed"]');
    assert.match(await added('Delete'), /^# mine\n1 < 3\n/);
    await editor.pull({ x: one.x - 200, y: one.y + 20 }, { x: one.x + 200, y: two.y - 10 });
    assert.equal(await added('t'), '{1, 2, 3} [style="thick"]\n(1 < {2, 3}) [style="thick"]');
});

inEditor('a region is selected, tinted, labelled and deleted', async (editor) => {
    await editor.visit('0 < {a, b} < 1\nregion a, b\n');
    const [a, b] = [await editor.centre('a'), await editor.centre('b')];
    await editor.page.mouse.click((a.x + b.x) / 2, a.y);
    await editor.press('Colour: blue');
    await editor.press('Label');
    await editor.answer('\\Omega');
    assert.match(await editor.source(), /^region a, b \[style="fill=blue!15", label=\$\\Omega\$\]$/m);
    await editor.press('Delete');
    assert.equal(await editor.source(), '0 < {a, b} < 1\n');
});

inEditor('a click shows the place in the source, and the cursor there lights its element', async (editor) => {
    const { page } = editor;
    await editor.visit('a < $b^2$ < c');
    await editor.click('b^2');
    const [mark, name] = await Promise.all(['.cm-selectionBackground', '.cm-line :text("$b^2$")']
        .map((part) => page.locator(part).boundingBox()));
    assert.ok(mark && name && Math.abs(mark.x - name.x) + Math.abs(mark.width - name.width) < 2);
    await page.focus('.cm-content');
    await page.keyboard.press('End');
    assert.equal(await editor.text('#chosen-name'), 'c');
});

inEditor('a dragged element follows the pointer and snaps, the others stay, and Escape gives up', async (editor) => {
    const own = '0 <  {a, b, c} < {x, y, z} < 1   # as I wrote it\n';
    await editor.visit(own);
    const tracks = () => editor.page.getAttribute('#picture .tracks path', 'd');
    const before = await tracks(), [a, z] = [await editor.centre('a'), await editor.centre('z')];
    await editor.pull(a, { x: a.x - 60, y: a.y }, async () => {
        await editor.page.waitForFunction((old) => document.querySelector('.tracks path')?.getAttribute('d') !== old, before);
        await editor.page.keyboard.press('Escape');
    });
    assert.deepEqual([await editor.source(), await tracks()], [own, before]);
    await editor.pull(a, { x: a.x - 60, y: a.y + 4 });
    const [moved, still] = [await editor.centre('a'), await editor.centre('z')];
    assert.ok(Math.abs(moved.x - a.x + 60) < 8 && Math.hypot(moved.y - a.y, still.x - z.x, still.y - z.y) < 1);
    const once = await editor.source();
    assert.ok(once.startsWith(own) && (await editor.copied()).endsWith(hasse(once)));
    await editor.pull(moved, { x: moved.x, y: z.y - 60 });
    const raised = await places(editor);
    assert.ok((raised.a?.y ?? NaN) < (raised.x?.y ?? NaN));
    assert.match(await editor.text('#notice'), /rise/);
    await editor.page.keyboard.press('Control+z');
    assert.equal(await editor.source(), once);

    await editor.visit('set layout = grid\na < b');
    await editor.pull(await editor.centre('a'), a);
    assert.match(await editor.text('#notice'), /grid/);
});

inEditor('the keys alone select, move, rename and relate, and a screen reader hears the covers', async (editor) => {
    const { page } = editor;
    const keys = async (...names: string[]) => {
        for (const name of names) await page.keyboard.press(name);
        await editor.settled();
    };
    await editor.visit('a < {b, c} < d\nrow b, c\nb [label=B]');
    const before = await places(editor);
    await page.focus('#stage');
    await keys('Escape', 'ArrowUp', 'ArrowLeft', 'Shift+ArrowUp');
    assert.match(await editor.text('[aria-live] #reading'), /^B .*Covered by d\. Covers a\./s);
    const after = await places(editor);
    const rise = (all: typeof after, name: string) => (all[name]?.y ?? NaN) - (all.a?.y ?? NaN);
    assert.ok(rise(after, 'b') > rise(before, 'b') + 3);
    assert.equal(rise(after, 'c'), rise(after, 'b'));
    await keys('r');
    await editor.answer('x_1');
    await editor.press('Auto layout');
    await editor.visit(`${(await editor.source()).replace(/row.*\n/, '')}# anew`);
    await page.focus('#stage');
    await keys('ArrowUp', 'ArrowLeft', 'Control+ArrowRight', ' ', '<');
    assert.equal(await editor.source(), 'a < {x_1, c} < d\nx_1 < c\nx_1 [label=B]\n# anew\n');
});

inEditor('work comes back by Back, and from local storage', async (editor) => {
    const { page } = editor;
    await editor.press('New');
    await page.click('.cm-content');
    await page.keyboard.insertText('my < work');
    await page.selectOption('#gallery', { index: 1 });
    await page.goBack();
    await page.waitForSelector('.cm-line:has-text("my < work")');
    await editor.press('New');
    await page.focus('#recent');
    await page.selectOption('#recent', { index: 1 });
    assert.equal(await editor.source(), 'my < work');
});
