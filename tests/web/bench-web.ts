// Prints the milliseconds from a key, and from a move of a drag, to the frame that shows its
// figure, for orders of 30 elements: a line for each, with the median and the worst of twenty.
import { Editor, hasse, launch } from './browser';
import { seeded } from './seeded';

const TIMES = 20;

function relations(): string {
    const random = seeded(1);
    return Array.from({ length: 29 }, (_, i) =>
        `${i} < {${i + 1 + random(Math.min(8, 29 - i))}, ${i + 1 + random(Math.min(8, 29 - i))}}\n`).join('') +
        `elements ${Array.from({ length: 30 }, (_, i) => i).join(', ')}\n`;
}

async function measure({ page }: Editor, type: string, act: () => Promise<void>): Promise<number> {
    const timing = await page.evaluateHandle((awaited) => ({
        done: new Promise<number>((done) => {
            let pressed = 0;
            addEventListener(awaited, (event) => (pressed = event.timeStamp), { once: true });
            const observer = new MutationObserver(() => {
                observer.disconnect();
                requestAnimationFrame(() => setTimeout(() => done(performance.now() - pressed)));
            });
            observer.observe(document.querySelector('#picture') as Node, { childList: true });
        }),
    }), type);
    await act();
    return timing.evaluate(({ done }) => done);
}

async function report(editor: Editor, type: string, name: string, act: (i: number) => Promise<void>) {
    const times: number[] = [];
    while (times.length < TIMES) times.push(await measure(editor, type, () => act(times.length)));
    times.sort((a, b) => a - b);
    console.log([times[TIMES / 2]?.toFixed(0), times.at(-1)?.toFixed(0), type === 'keydown' ? 'key' : 'drag', name].join(' '));
}

async function main(): Promise<void> {
    const orders = {
        'random, of dimension two': hasse('', 'gen', 'random', '30', '--seed', '1'),
        'the divisors of 720': 'divisors(720)\n',
        'random relations': relations(),
        'the divisors of 720, additive': 'set layout = additive\ndivisors(720)\n',
    };
    const browser = await launch();
    const editor = await Editor.open(browser);
    for (const [name, source] of Object.entries(orders)) {
        // Every key compiles the whole source anew, also one in a comment.
        await editor.visit(`${source}# `);
        await editor.page.focus('.cm-content');
        await editor.page.keyboard.press('Control+End');
        if (!source.includes('additive'))
            await report(editor, 'keydown', name, () => editor.page.keyboard.press('x'));
        const { x, y } = await editor.centre(12), { mouse } = editor.page;
        await mouse.move(x, y);
        await mouse.down();
        await report(editor, 'pointermove', name, (i) => mouse.move(x + 8 + 3 * i, y));
        await mouse.up();
        await editor.settled();
    }
    await browser.close();
}

void main();
