// Moving elements. The native program, given the source that results, says where they stand.
import assert from 'node:assert/strict';
import { editorTests, hasse, type Editor } from './browser';

const inEditor = editorTests();

interface Place {
    name: string;
    x: number;
    y: number;
}

async function drawnPlaces(editor: Editor): Promise<Record<string, Place | undefined>> {
    const { nodes } = JSON.parse(hasse(await editor.source(), '-T', 'json')) as { nodes: Place[] };
    return Object.fromEntries(nodes.map((node) => [node.name, node]));
}

async function onScreen(editor: Editor): Promise<{ x: number; y: number }[]> {
    const count = await editor.page.locator('#picture .element').count();
    return Promise.all(Array.from({ length: count }, (_, index) => editor.centre(index)));
}

// Drags an element, and checks that it follows the pointer while all others stay where they are.
async function assertMoves(editor: Editor, element: number, right: number, down: number): Promise<void> {
    const expected = (await onScreen(editor)).map(({ x, y }, index) =>
        index === element ? { x: x + right, y: y + down } : { x, y });
    await editor.drag(element, right, down);
    (await onScreen(editor)).forEach(({ x, y }, index) => {
        const off = Math.hypot(x - (expected[index]?.x ?? NaN), y - (expected[index]?.y ?? NaN));
        assert.ok(off < 2, `element ${index} is ${off} pixels off`);
    });
}

inEditor("a drag pins after the author's text, undo takes it back, and a button frees all", async (editor) => {
    const { page } = editor;
    const own = '0 <  {a, b, c} < {x, y, z} < 1   # as I wrote it\n';
    await editor.visit(own);
    const free = await editor.copied();
    await assertMoves(editor, 1, -50, 20);
    const once = await editor.source();
    assert.ok(once.startsWith(own));
    assert.equal(hasse(once, 'info'), hasse(own, 'info'));
    assert.ok((await editor.copied()).endsWith(hasse(once)));
    const unmoved = hasse(own, '-T', 'poset', '--pin').match(/^(set ...sep .*|[^a] \[x=.*)$/gm) ?? [];
    assert.deepEqual([unmoved.length, unmoved.filter((line) => !once.includes(`${line}\n`))], [9, []]);

    await assertMoves(editor, 6, 40, -15);
    assert.equal((await editor.source()).split('\n').length, once.split('\n').length);
    assert.equal(await editor.text('#messages'), '');
    await page.keyboard.press('Control+z');
    assert.equal(await editor.source(), once);
    await editor.press('Undo');
    assert.equal(await editor.copied(), free);

    await editor.press('Redo');
    await page.focus('.cm-content');
    await page.keyboard.press('Control+End');
    await page.keyboard.insertText('1 < later');
    await editor.press('Free all pins');
    assert.equal(await editor.source(), `${own}1 < later`);
});

inEditor('the tracks follow before the drop, and Escape gives it up', async (editor) => {
    await editor.visit('a < {b, c} < d');
    const tracks = () => editor.page.getAttribute('#picture .tracks path', 'd');
    const before = await tracks();
    await editor.drag('b', -60, 0, async () => {
        await editor.page.waitForSelector('#guides line', { state: 'attached' });
        assert.notEqual(await tracks(), before);
        await editor.page.keyboard.press('Escape');
    });
    assert.deepEqual([await editor.source(), await tracks()], ['a < {b, c} < d', before]);
});

inEditor("an element snaps to the others' rows and columns", async (editor) => {
    await editor.visit('a < b < c < d; a < e < d');
    const [b, c, e] = [await editor.centre('b'), await editor.centre('c'), await editor.centre('e')];
    await editor.drag('e', 40, c.y - e.y + 3);
    const level = await drawnPlaces(editor);
    assert.equal(level.e?.y, level.c?.y);
    const d = await editor.centre('d');
    await editor.drag('b', d.x - b.x - 3, 0);
    const upright = await drawnPlaces(editor);
    assert.equal(upright.b?.x, upright.d?.x);
});

inEditor('no drag turns a relation round, or puts one element on another', async (editor) => {
    await editor.visit('a < {b, c} < d < e');
    const [b, e] = [await editor.centre('b'), await editor.centre('e')];
    await editor.drag('b', -70, e.y - b.y);
    const raised = await drawnPlaces(editor);
    assert.ok(raised.b && raised.c && raised.d && raised.c.y < raised.b.y && raised.b.y < raised.d.y);
    assert.match(await editor.text('#notice'), /rise/);
    const [from, onto] = [await editor.centre('b'), await editor.centre('c')];
    await editor.drag('b', onto.x - from.x, onto.y - from.y);
    assert.match(await editor.text('#notice'), /cannot stand there/);
    assert.equal(await editor.text('#messages'), '');
});

inEditor('dots, odd names and turned figures are dragged alike', async (editor) => {
    const sources = ['tamari(3)', 'set direction = right\n"a \\" b" < {$x^2$, _} < "set"', 'set direction = down\ndivisors(6)',
                     'set direction = left\nset dual = yes\nboolean(2)', 'set rowsep = 12mm\n0 < {..., a} < 1'];
    for (const source of sources) {
        await editor.visit(source);
        await assertMoves(editor, 1, 17, -17);
        assert.ok((await editor.source()).startsWith(`${source}\n`));
        assert.equal(await editor.text('#messages'), '');
    }
    await editor.visit('set layout = grid\na < b');
    await editor.drag('a', 30, 0);
    assert.match(await editor.text('#notice'), /grid/);
});

inEditor('the keys alone choose an element and move it, and its row goes along', async (editor) => {
    const { page } = editor;
    await editor.visit('a < {b, c} < d\nrow b, c');
    const before = await drawnPlaces(editor);
    await page.focus('#zoom-in');
    await page.focus('#stage');
    for (const key of ['ArrowUp', 'ArrowLeft', 'Shift+ArrowUp']) await page.keyboard.press(key);
    await editor.settled();
    assert.equal(await editor.text('#chosen-name'), 'b');
    const after = await drawnPlaces(editor);
    const rise = (places: typeof after, name: string) => (places[name]?.y ?? NaN) - (places.a?.y ?? NaN);
    assert.ok(rise(after, 'b') > rise(before, 'b') + 3);
    assert.equal(rise(after, 'c'), rise(after, 'b'));
});
