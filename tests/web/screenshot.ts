// Takes docs/guide/editor.png.
import { Editor, launch } from './browser';

const SOURCE = String.raw`0 < {a, b, c} < {x, y, z} < 1

0 [label=$\bot$]
1 [label=$\top$]
z [style="red, circle, draw"]
`;

async function main(): Promise<void> {
    const browser = await launch();
    const editor = await Editor.open(browser, { viewport: { width: 1080, height: 660 } });
    await editor.visit(SOURCE);
    await editor.click('a');
    await editor.page.screenshot({ path: 'docs/guide/editor.png' });
    await browser.close();
}

void main();
