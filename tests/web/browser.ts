// The built page in Chromium, handled as an author would, and the native program to compare it with.
// Scripts that use this run at the top of the source tree.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { resolve } from 'node:path';
import { after, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { chromium, type Browser, type BrowserContextOptions, type Page } from 'playwright-core';

const BUILD = resolve(process.env.HASSE_BUILD ?? 'build');
export const PAGE = `${BUILD}/hasse.html`;

export function hasse(input: string | Buffer, ...options: string[]): string {
    return execFileSync(`${BUILD}/hasse`, ['-q', ...options], { input, encoding: 'utf8', maxBuffer: 1e8 });
}

// The text that pdflatex prints for a document.
export function typeset(document: string): string {
    const cwd = mkdtempSync(`${tmpdir()}/hasse-`);
    try {
        writeFileSync(`${cwd}/paper.tex`, document);
        execFileSync('pdflatex', ['-interaction=batchmode', '-halt-on-error', '-no-shell-escape', 'paper'], { cwd });
        return execFileSync('pdftotext', ['paper.pdf', '-'], { cwd, encoding: 'utf8' });
    } finally {
        rmSync(cwd, { recursive: true });
    }
}

interface Point {
    x: number;
    y: number;
}

// Playwright itself turns off Chromium's background networking, updates and sync.
export function launch(): Promise<Browser> {
    const executablePath = process.env.CHROMIUM ??
        execFileSync('sh', ['-c', 'command -v chromium'], { encoding: 'utf8' }).trim();
    return chromium.launch({
        executablePath,
        args: ['--disable-gpu', '--disable-quic', '--disable-background-networking',
               '--host-resolver-rules=MAP * ~NOTFOUND'],
    });
}

export class Editor {
    // Errors, breaches of the content security policy, and requests for anything but the page.
    readonly faults: string[] = [];

    constructor(readonly page: Page) {
        page.on('pageerror', (error) => this.faults.push(error.message));
        page.on('console', (line) => line.type() === 'error' && this.faults.push(line.text()));
        page.on('request', (request) => {
            const url = request.url();
            if (!/^(blob|data):/.test(url) && !url.startsWith(pathToFileURL(PAGE).href)) this.faults.push(url);
        });
    }

    static async open(browser: Browser, options: BrowserContextOptions = {}): Promise<Editor> {
        const permissions = ['clipboard-read', 'clipboard-write'];
        const context = await browser.newContext({ viewport: { width: 1100, height: 680 }, permissions, ...options });
        const editor = new Editor(await context.newPage());
        await editor.page.goto(pathToFileURL(PAGE).href);
        await editor.settled();
        return editor;
    }

    async settled(): Promise<void> {
        await this.page.waitForSelector('.seeing[aria-busy=false] #stage:not(.moving)');
    }

    // Follows a link while the page is open.
    async visit(source: string): Promise<void> {
        await this.page.evaluate((hash) => new Promise((done) => {
            addEventListener('hashchange', done, { once: true });
            if (location.hash === hash) done(null);
            location.hash = hash;
        }), `#source=${encodeURIComponent(source)}`);
        await this.settled();
    }

    async press(button: string): Promise<void> {
        await this.page.getByRole('button', { name: button, exact: true }).click();
        await this.settled();
    }

    async text(selector: string): Promise<string> {
        return (await this.page.locator(selector).textContent()) ?? '';
    }

    // Only of a source that fits on the screen.
    async source(): Promise<string> {
        return (await this.page.locator('#source .cm-line').allTextContents()).join('\n');
    }

    names(selector = ''): Promise<string[]> {
        return this.page.locator(`#picture .element${selector} title`).allTextContents();
    }

    async copied(button = 'copy-tikz'): Promise<string> {
        await this.page.evaluate((id) => {
            document.getElementById('notice')?.replaceChildren();
            document.getElementById(id)?.click();
        }, button);
        const notice = await this.text('#notice p');
        assert.match(notice, /^Copied/, `${notice} ${await this.text('#messages')}`);
        return this.page.evaluate(() => navigator.clipboard.readText());
    }

    async saved(extension: string): Promise<Buffer> {
        await this.page.click('#save');
        const [download] = await Promise.all([this.page.waitForEvent('download'), this.page.click(`#save-${extension}`)]);
        assert.ok(download.suggestedFilename().endsWith(`.${extension}`));
        return readFileSync(await download.path());
    }

    // On the screen. An element is known by its name, or by its number.
    async centre(element: string | number): Promise<Point> {
        const index = typeof element === 'number' ? element : (await this.names()).indexOf(element);
        const box = await this.page.locator('#picture .element').nth(index).boundingBox();
        assert.ok(box && index >= 0);
        return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
    }

    async point(element: string | number): Promise<void> {
        const { x, y } = await this.centre(element);
        await this.page.mouse.move(x, y);
    }

    async click(element: string, key?: string): Promise<void> {
        const { x, y } = await this.centre(element);
        if (key) await this.page.keyboard.down(key);
        await this.page.mouse.click(x, y);
        if (key) await this.page.keyboard.up(key);
    }

    // `midway` runs before the button is let go.
    async pull(from: Point, to: Point, midway?: () => Promise<unknown>): Promise<void> {
        const { mouse } = this.page;
        await mouse.move(from.x, from.y);
        await mouse.down();
        await mouse.move(to.x, to.y, { steps: 2 });
        await midway?.();
        await mouse.up();
        await this.settled();
    }

    // Drags from the handle that an element shows on its rim.
    async relate(element: string, side: string, to: Point, midway?: () => Promise<unknown>): Promise<void> {
        await this.point(element);
        const box = await this.page.locator(`#lights circle.${side}`).boundingBox();
        assert.ok(box);
        await this.pull({ x: box.x + box.width / 2, y: box.y + box.height / 2 }, to, midway);
    }

    // Into the field that has opened in the figure.
    async answer(text: string): Promise<void> {
        await this.page.waitForSelector('#field .cm-focused');
        await this.page.keyboard.insertText(text);
        await this.page.keyboard.press('Enter');
        await this.settled();
    }

    async drop(name: string, contents: string | Buffer): Promise<void> {
        const dataTransfer = await this.page.evaluateHandle(([file, bytes]) => {
            const transfer = new DataTransfer();
            transfer.items.add(new File([new Uint8Array(bytes)], file));
            return transfer;
        }, [name, [...Buffer.from(contents)]] as const);
        await this.page.dispatchEvent('.cm-content', 'drop', { dataTransfer });
    }
}

let launched: Promise<Browser> | undefined, shared: Editor | undefined;

// Defines a test. All share a page, unless one fails, and none may leave a fault.
export function inEditor(name: string, body: (editor: Editor, browser: Browser) => Promise<void>): void {
    if (!launched) after(async () => (await launched)?.close());
    const browser = (launched ??= launch());
    test(name, async () => {
        const editor = shared ?? (await Editor.open(await browser));
        shared = undefined;
        await body(editor, await browser);
        assert.deepEqual(editor.faults, []);
        shared = editor;
    });
}
