// What the page gives away is what the native program makes.
import assert from 'node:assert/strict';
import { readFileSync, readdirSync } from 'node:fs';
import { hasse, inEditor, typeset, type Editor } from './browser';
import { seeded } from './seeded';

async function assertSameTikz(editor: Editor, source: string): Promise<void> {
    const copied = await editor.copied();
    assert.equal(copied.replace(/^% To edit.*\n(%\|.*\n)*/, ''), hasse(source), source);
}

async function assertAllSame(editor: Editor, sources: string[]): Promise<void> {
    for (const source of sources) {
        await editor.visit(source);
        await assertSameTikz(editor, source);
    }
}

inEditor('the menu has the whole gallery, with the TikZ of the program', async (editor) => {
    const files = readdirSync('examples/gallery').filter((file) => file.endsWith('.poset'));
    assert.ok(files.length > 5);
    for (const file of files) {
        await editor.page.selectOption('#gallery', file.replace('.poset', ''));
        await assertSameTikz(editor, readFileSync(`examples/gallery/${file}`, 'utf8'));
    }
});

inEditor('seeded orders have the TikZ of the program, under every layout', async (editor) => {
    const settings = ['layout = auto', 'layout = ranked', 'layout = grid', 'layout = compact',
                      'width = 5cm', 'direction = right', 'labels = beside', 'edges = straight'];
    const random = seeded(1);
    const sources = settings.flatMap((setting, i) => {
        const relations = Array.from({ length: 30 }, () => {
            const lower = random(15);
            return `e${lower} < e${lower + 1 + random(5)}\n`;
        });
        const sample = hasse('', 'gen', i % 2 ? 'random' : 'series-parallel', `${10 + 4 * i}`, '--seed', `${i}`);
        return [sample, ...(/grid|compact/.test(setting) ? [] : [relations.join('')])]
            .map((order) => `set ${setting}\n${order}`);
    });
    await assertAllSame(editor, [
        ...sources,
        'set layout = additive\ndivisors(60)',
        'divisors(9223372036854775807)', // beyond 32 bits
        hasse('', 'gen', 'random', '300'),
    ]);
});

inEditor('names in any script have the TikZ of the program', async (editor) => {
    const blocks = [0xa1, 0x180, 0x370, 0x400, 0x5d0, 0x900, 0x1d00, 0x1e00, 0x1f00, 0x2070, 0x2100, 0x2200,
                    0x3041, 0x4e00, 0xac00, 0xfb00, 0xff01, 0x1d400, 0x1f600, 0x1ccd6];
    const random = seeded(2);
    const letter = (block: number) => String.fromCodePoint(block + random(180));
    const names = blocks.map((block, i) => `"${i}${letter(block)}${letter(block)}${letter(block)}"`);
    await assertAllSame(editor, [
        'Größe < {α, x₁², ℕ, 東京, "e\u0301 ﬁ", "\u1112\u1161\u11ab", "a\u0323\u0307"} < “so\u00a0ft\u00adly” < $β ≤ ½$\n"é ﬁ" < Ω',
        `${names.slice(0, 10).join(' < ')}\n${names.slice(10).join(' < ')}`,
        `set labels = beside\n${blocks.map((block, i) => `$${i}${letter(block)}$`).join(' || ')}`,
    ]);
});

inEditor('the saved document compiles under pdflatex, and its source stays a comment', async (editor) => {
    await editor.visit('# ^^M \\undefined \u2028# \\undefined\n"50% & more" < {Größe, $\\mathscr A$} < {α, "\\undefined"}');
    const text = typeset(String(await editor.saved('tex')));
    assert.match(text, /50% & more/);
    assert.doesNotMatch(text, /edit|\^M/);
});

inEditor('the other kinds of file are saved', async (editor) => {
    const source = '# a bow tie\n{a, b} < {c, d}\n';
    await editor.visit(source);
    assert.equal(String(await editor.saved('poset')), source);
    assert.equal(String(await editor.saved('tikz')), await editor.copied());
    const svg = String(await editor.saved('svg'));
    assert.equal(svg.replace(/<style>[^<]*<\/style>\n/, ''), hasse(source, '-T', 'svg'));
    const inked = await editor.page.evaluate(async (bytes) => {
        const image = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
        const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
        context?.drawImage(image, 0, 0);
        const pixels = context?.getImageData(0, 0, image.width, image.height).data ?? new Uint8Array();
        return pixels.filter((value) => value < 128).length / pixels.length;
    }, [...(await editor.saved('png'))]);
    assert.ok(inked > 0.005 && inked < 0.2, `${inked} of the picture is ink`);
});

inEditor('dropped files are converted as the program converts them', async (editor) => {
    const files: [string, string, Buffer][] = [
        ['wide.csv', 'csv', Buffer.from('\ufefflower,upper\r\nÄ,東\r\n東,z\r\n', 'utf16le')],
        ['old.CSV', 'csv', Buffer.from('lower;upper\nCaf\xe9;\x80\n', 'latin1')],
        ['sage.pairs', 'pairs', Buffer.from('[(1, 2), (1, 3), (2, 4)]')],
        ['nauty.d6', 'digraph6', readFileSync('tests/fuzz/seeds/digraph6/six')],
        ['animals.cxt', 'cxt', Buffer.from('B\n\n3\n2\n\nduck\neel\nowl\nswims\nflies\nXX\nX.\n.X\n')],
    ];
    for (const [name, format, bytes] of files) {
        await editor.visit('before');
        await editor.drop(name, bytes);
        const opened = editor.page.locator('#import-dialog[open], .cm-line:not(:text("before"))').first();
        await opened.waitFor();
        if (await editor.page.isVisible('#import-dialog')) await editor.press('Open');
        await editor.page.locator('.cm-line:text("before")').waitFor({ state: 'detached' });
        assert.equal(await editor.source(), hasse(bytes, '--from', format, '-T', 'poset'));
    }
});
