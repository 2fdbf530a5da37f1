// Prints the milliseconds from a key to the frame that shows its figure, for orders of 30 elements:
// a line for each kind of order, with the median and the worst of twenty keys.
import { Editor, hasse, launch } from './browser';

const KEYS = 20;

function relations(): string {
    let seed = 1;
    const random = (below: number) => (seed = (seed * 48271) % 0x7fffffff) % below;
    return Array.from({ length: 29 }, (_, i) =>
        `${i} < {${i + 1 + random(Math.min(8, 29 - i))}, ${i + 1 + random(Math.min(8, 29 - i))}}\n`).join('') +
        `elements ${Array.from({ length: 30 }, (_, i) => i).join(', ')}\n`;
}

async function measure({ page }: Editor, key: string): Promise<number> {
    const timing = await page.evaluateHandle(() => ({
        done: new Promise<number>((done) => {
            let pressed = 0;
            addEventListener('keydown', (event) => (pressed = event.timeStamp), { once: true });
            const observer = new MutationObserver(() => {
                observer.disconnect();
                requestAnimationFrame(() => setTimeout(() => done(performance.now() - pressed)));
            });
            observer.observe(document.querySelector('#picture') as Node, { childList: true });
        }),
    }));
    await page.keyboard.press(key);
    return timing.evaluate(({ done }) => done);
}

async function main(): Promise<void> {
    const orders = {
        'random, of dimension two': hasse('', 'gen', 'random', '30', '--seed', '1'),
        'the divisors of 720': 'divisors(720)\n',
        'random relations': relations(),
    };
    const browser = await launch();
    const editor = await Editor.open(browser);
    for (const [name, source] of Object.entries(orders)) {
        // Every key compiles the whole source anew, also one in a comment.
        await editor.visit(`${source}# `);
        await editor.page.focus('.cm-content');
        await editor.page.keyboard.press('Control+End');
        const times: number[] = [];
        while (times.length < KEYS) times.push(await measure(editor, 'x'));
        times.sort((a, b) => a - b);
        console.log([times[KEYS / 2]?.toFixed(0), times.at(-1)?.toFixed(0), name].join(' '));
    }
    await browser.close();
}

void main();
