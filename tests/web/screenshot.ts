// Takes docs/guide/editor.png.
import { Editor, launch } from './browser';

const SOURCE = String.raw`# Point at an element, or drag it.
0 < {a, b, c} < {x, y, z} < 1

0 [label=$\bot$]
1 [label=$\top$]
`;

async function main(): Promise<void> {
    const browser = await launch();
    const editor = await Editor.open(browser, { viewport: { width: 960, height: 540 } });
    await editor.visit(SOURCE);
    await editor.point('a');
    await editor.page.screenshot({ path: 'docs/guide/editor.png' });
    await browser.close();
}

void main();
