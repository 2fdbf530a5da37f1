// Typing, reading, links and files.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { Editor, hasse, inEditor } from './browser';

async function typeAnew({ page }: Editor, text: string): Promise<void> {
    await page.click('.cm-content');
    await page.keyboard.press('Control+a');
    await page.keyboard.press('Delete');
    await page.keyboard.type(text);
}

inEditor('the figure follows the keys, and stays after an error, which is shown at its place', async (editor) => {
    await typeAnew(editor, 'a < {b, c} < d');
    await editor.settled();
    assert.deepEqual(await editor.names(), ['a', 'b', 'c', 'd']);
    // Before the fault stand a letter of two code points, one of two units, and one that is dropped.
    await editor.page.keyboard.insertText('\n"e\u0301𝔸\u00ad" || bolean(2)');
    await editor.settled();
    assert.match(await editor.text('#messages'), /^2:9error: unknown function 'bolean'did you mean 'boolean'/);
    assert.equal(await editor.text('.cm-lintRange-error'), 'bolean');
    assert.deepEqual(await editor.names(), ['a', 'b', 'c', 'd']);
    await editor.press('Copy TikZ');
    assert.match(await editor.text('#notice'), /no figure/);
    await editor.press('2:9');
    await editor.page.keyboard.type('chain');
    await editor.settled();
    assert.equal(await editor.text('#messages'), '');
    assert.match(await editor.text('#facts-line'), /^7 elements/);
});

inEditor('functions, settings, their values, attributes, names and TeX are completed', async (editor) => {
    const cases = [['tama', 'tamari(4)'], ['inclu', 'inclusion({}, {a}, {a, b})'], ['set direc', 'set direction = '],
                   ['set edges = stra', 'set edges = straight'], ['a [sty', 'a [style=]'],
                   ['$\\varthe', '$\\vartheta'], ['"long name"\nlon', '"long name"\n"long name"']] as const;
    for (const [typed, completed] of cases) {
        await typeAnew(editor, typed);
        await editor.page.waitForFunction(() => document.querySelectorAll('.cm-tooltip li').length === 1);
        await editor.page.click('.cm-tooltip li');
        assert.equal(await editor.source(), completed);
    }
});

inEditor('text is found and replaced', async (editor) => {
    await editor.visit('$\\nu$ < b; $\\nu$ < c');
    await editor.press('Find');
    await editor.page.keyboard.type('\\nu');
    await editor.page.getByRole('textbox', { name: 'Replace' }).pressSequentially('\\tau');
    await editor.press('replace all');
    await editor.press('close');
    assert.equal(await editor.source(), '$\\tau$ < b; $\\tau$ < c');
});

inEditor('the page carries the notices of its parts', async (editor) => {
    const notices = await editor.text('#licences');
    for (const holder of [/Emscripten Authors/, /Rich Felker/, /Public Software Group/, /Unicode, Inc/, /Haverbeke/])
        assert.match(notices, holder);
});

inEditor('the controls write set lines, and show those that are typed', async (editor) => {
    const { page } = editor;
    await editor.visit('# mine\nset edges = straight # why\na < b');
    assert.equal(await page.inputValue('[name=edges]'), 'straight');
    await page.selectOption('[name=labels]', 'beside');
    await page.selectOption('[name=labels]', 'none');
    await page.selectOption('[name=edges]', { label: 'confluent' });
    for (const [name, value] of [['width', '4 cm'], ['style', 'font=\\small, draw']] as const) {
        await page.fill(`[name=${name}]`, value);
        await page.keyboard.press('Enter');
    }
    assert.equal(await editor.source(),
        '# mine\n# why\nset labels = none\nset width = 4cm\nset style = "font=\\\\small, draw"\na < b\n');
    assert.match(await editor.copied(), /^[^%].*font=\\small, draw/m);
});

inEditor('pointing lights just what is comparable, through junctions too', async (editor) => {
    const numbers = [2, 3, 5, 6, 10, 15, 30, 42, 66, 70, 105, 210, 330];
    await editor.visit(`divisibility(${numbers.join(', ')})`);
    for (const number of numbers) {
        await editor.point(String(number));
        await editor.page.waitForSelector(`#chosen-name:text-is("${number}")`);
        const above = numbers.filter((other) => other % number === 0);
        const comparable = numbers.filter((other) => above.includes(other) || number % other === 0);
        assert.deepEqual(await editor.names('.lit'), comparable.map(String));
        assert.equal(await editor.text('#count-above'), `${above.length - 1} above`);
    }
    await editor.visit('{a, b, c} < {x, y, z}');
    await editor.point('a');
    const lit = await editor.page.getAttribute('#lights path.above', 'd');
    assert.equal(lit?.split('M').length, 5, 'one track into the junction, and three out of it');
});

inEditor("info's facts are shown, and its witness in the figure", async (editor) => {
    await editor.visit('boolean(3)');
    assert.equal(await editor.text('#facts'), hasse('boolean(3)', 'info'));
    await editor.press('Show witness');
    assert.deepEqual(await editor.names('.lit'), ['{1}', '{2}', '{3}', '{1,2}', '{1,3}', '{2,3}']);
    await editor.press('Show witness');
    await editor.visit('boolean(2)');
    assert.ok(await editor.page.isHidden('#witness'));
});

inEditor('a link is the figure, and so is the copied TikZ', async (editor) => {
    const { page } = editor;
    const source = '# 100% + (more) &source=\n\n  "a#b" < $α$ < é\n';
    await typeAnew(editor, '');
    await page.keyboard.insertText(source);
    const link = await editor.copied('copy-link'), said = await editor.text('#notice');
    const tikz = await editor.copied();
    assert.match(said, /local/);
    assert.equal(decodeURIComponent(link.split('#source=')[1] ?? ''), source);
    await page.waitForFunction((address) => location.href === address, link);
    await page.reload();
    await editor.settled();
    assert.equal(await editor.source(), source);

    await editor.visit('other');
    const pasted = `\\begin{figure}\r\n${tikz.replace(/^/gm, '  ').replaceAll('\n', '\r\n')}\\end{figure}`;
    await page.evaluate((text) => navigator.clipboard.writeText(text), pasted);
    await page.click('.cm-content');
    await page.keyboard.press('Control+v');
    assert.equal(await editor.source(), source);
    await editor.press('Undo');
    assert.equal(await editor.source(), 'other');
    await editor.drop('figure.tikz', tikz);
    await page.waitForSelector('.cm-line:has-text("100%")');
});

inEditor('a file that has two readings is asked about, and one that has none is refused', async (editor) => {
    await editor.visit('kept');
    const refusals = [['tasks.dot', 'digraph { a -> b }', /hasse 'tasks.dot' -o figure.poset/],
                      ['paper.pdf', '%PDF-1.5', /is a PDF/]] as const;
    for (const [name, contents, message] of refusals) {
        await editor.drop(name, contents);
        assert.match(await editor.text('dialog[open]'), message);
        assert.ok(await editor.page.isDisabled('#import-open'));
        await editor.press('Cancel');
    }
    assert.equal(await editor.source(), 'kept');
    await editor.drop('table.csv', '1,0\n0,1\n');
    assert.match(await editor.text('dialog[open]'), /matrix, or pairs/);
    await editor.page.getByLabel('the table holds').selectOption('matrix');
    await editor.press('Open');
    await editor.page.waitForSelector('#facts-line:has-text("2 elements · 0 covers")');
});

inEditor("a stranger's text stays text", async (editor) => {
    const { page } = editor;
    const names = ['<img src=x onerror=alert(1)>', '</title></svg><script>alert(1)</script>', "&amp; ']]>"];
    const source = `${names.map((name) => `"${name}"`).join(' < ')}\n` +
        `set style = "fill=url(x), draw=\\"/><img src=x>"\n("${names[0] ?? ''}" < $<b>$) [label="<i>"]\n`;
    await editor.visit(source);
    assert.deepEqual(await editor.names(), [...names, '<b>']);
    await editor.point(0);
    assert.equal(await editor.text('#chosen-name'), names[0]);
    await editor.visit(`${source}$<b>$ < "${names[0] ?? ''}"`);
    assert.match(await editor.text('#messages'), /cycle.*<img src=x/);
    await editor.drop('<img src=x>.dot', '');
    assert.match(await editor.text('dialog[open] h2'), /<img/);
    await editor.press('Cancel');
    assert.equal(await page.locator('img[src], main script, main i:not(#actions i)').count(), 0);
});

inEditor('the policy allows no connection and no other script', async (editor) => {
    // Without the policy this would succeed, and it names no host.
    assert.equal(await editor.page.evaluate(() => fetch('data:,x').then(() => 'fetched', () => 'refused')), 'refused');
    await assert.rejects(editor.page.addScriptTag({ content: 'document.title = "ran"' }));
    assert.notEqual(await editor.page.title(), 'ran');
    assert.ok(editor.faults.splice(0).every((fault) => /Content Security Policy/.test(fault)));
    assert.doesNotMatch(readFileSync('src/web/package-lock.json', 'utf8'), /"resolved"/);
});

inEditor('TeX that could touch files or run programs is copied only after a warning', async (editor) => {
    const risky = ['$\\input{x}$', '$\\in\u00adput{x}$', '$\\immediate\\write18{ls}$', '$^^5cinput x$',
                   '$\\csname input\\endcsname x$', '$\\begin{input}{x}$', 'a\na [style="/utils/exec=\\\\directlua{}"]',
                   '(put || b) [template=$\\in#{x}$]'];
    for (const source of risky) {
        await editor.visit(source);
        await editor.page.click('#copy-tikz');
        assert.ok(await editor.text('dialog[open] #risks'), source);
        await editor.press('Cancel');
    }
    await editor.page.click('#copy-tikz');
    await editor.press('Take it anyway');
    assert.match(await editor.copied(), /\\node/);
    await editor.visit('"\\input{x}" < $\\begin{pmatrix}1\\end{pmatrix} \\in \\mathbb R$ < "a: b" < my_file');
    assert.match(await editor.copied(), /pmatrix/);
});

inEditor('a link that is damaged, too large or too slow gets a message, and the page lives', async (editor, browser) => {
    await editor.visit('kept');
    await editor.page.evaluate(() => (location.hash = '#source=%E2%8'));
    await editor.page.waitForSelector('#notice :text("damaged")');
    await editor.visit('a < b\n'.repeat(30_000));
    assert.match(await editor.text('#notice'), /too large/);
    await editor.visit('antichain(6000)');
    assert.match(await editor.text('#messages'), /6000 elements .* too large for the page/);
    assert.deepEqual(await editor.names(), ['kept']);

    // Its clock is the test's, so no machine is too fast or too slow for this.
    const slow = await Editor.open(browser);
    const { page } = slow;
    await page.clock.install();
    const start = async (source: string, wait: number) => {
        await page.evaluate((hash) => (location.hash = hash), `#source=${source}`);
        await page.waitForSelector('.seeing[aria-busy=true]');
        await page.clock.fastForward(wait);
    };
    await start('boolean(14)', 11_000);
    await slow.settled();
    assert.match(await slow.text('#messages'), /takes too long/);
    await start('boolean(15)', 1000);
    await slow.press('Stop');
    assert.match(await slow.text('#messages'), /stopped/);
    await page.click('#persist');
    await slow.visit('quick');
    assert.deepEqual([await slow.names(), slow.faults], [['quick'], []]);
    await page.close();
});

inEditor('on a dark phone all is in view, and a finger chooses', async (_, browser) => {
    const phone = await Editor.open(browser, { viewport: { width: 340, height: 700 }, colorScheme: 'dark', hasTouch: true });
    const { page } = phone;
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 340);
    for (const part of ['#copy-tikz', '#picture', '.cm-line >> nth=0']) {
        const box = await page.locator(part).boundingBox();
        assert.ok(box && box.x >= 0 && box.x + box.width <= 340 && box.y + box.height <= 700, part);
    }
    assert.equal(await page.locator('.board').evaluate((board) => getComputedStyle(board).backgroundColor), 'rgb(255, 255, 255)');
    const { x, y } = await phone.centre('a');
    await page.touchscreen.tap(x, y);
    assert.deepEqual([await phone.names('.lit'), phone.faults], [['0', 'a', 'x', 'y', 'z', '1'], []]);
    await page.tap('.cm-line >> nth=-1');
    await page.setViewportSize({ width: 340, height: 330 }); // the keyboard opens
    await page.waitForFunction(() => ['#picture', '#source'].every((part) => {
        const { top = -1, bottom = 0 } = document.querySelector(part)?.getBoundingClientRect() ?? {};
        return top >= 0 && bottom <= innerHeight;
    }));
    await page.close();
});
