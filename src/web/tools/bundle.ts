// bundle OUTPUT FOLDER NOTICE NOTICE NOTICE EXAMPLE... packs the page, the compiler in FOLDER, the
// notices of its parts, the fonts and the examples into one HTML file. It runs at the top of the
// source tree.
import { buildSync } from 'esbuild';
import { createHash } from 'node:crypto';
import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { gzipSync } from 'node:zlib';

const MOST_BYTES = 2_500_000;
const PARTS = ['emscripten', 'musl', 'utf8proc and the Unicode data'];
const KATEX = 'src/web/node_modules/katex';
// Computer Modern, under the names that hasse's SVG asks for. Of KaTeX only these files are used.
const FONTS = [
    ['Roman', 'Main-Regular'],
    ['Roman', 'Main-Bold', 'font-weight:bold'],
    ['Roman', 'Main-Italic', 'font-style:italic'],
    ['Roman', 'Math-Italic', 'font-style:italic;unicode-range:U+41-5A,U+61-7A,U+391-3F5'],
    ['Sans', 'SansSerif-Regular'],
    ['Mono', 'Typewriter-Regular'],
];

const [output = '', folder = '', ...files] = process.argv.slice(2);
const notices = files.slice(0, PARTS.length), examples = files.slice(PARTS.length);
const packages = new Set([KATEX]);

function fontFace([family, file, rules = '']: string[]): string {
    const data = readFileSync(`${KATEX}/dist/fonts/KaTeX_${file}.woff2`, 'base64');
    const src = `url(data:font/woff2;base64,${data})`;
    return `@font-face{font-family:'Latin Modern ${family}';src:${src};${rules}}`;
}

function bundle(entry: string, define?: Record<string, string>): string {
    const { outputFiles, metafile } = buildSync({
        define,
        entryPoints: [`src/web/page/${entry}`],
        alias: { emscripten: resolve(folder, 'compiler.js') },
        bundle: true,
        minify: true,
        target: 'es2022',
        write: false,
        metafile: true,
    });
    for (const input of Object.keys(metafile.inputs)) {
        const from = /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(input);
        if (from) packages.add(from[0]);
    }
    return outputFiles.map((file) => file.text).join('');
}

// Debian's file for a part also covers its tests and its packaging, which the page does not hold.
function notice(path: string): string {
    const text = readFileSync(path, 'utf8').trim();
    if (!text.startsWith('Format:')) return text;
    const kept = /^(Files:\s+(\*|utf8proc_data\.c)|License: (Expat|Unicode))\n/;
    return text.split(/\n\n+/).filter((paragraph) => kept.test(paragraph)).join('\n\n');
}

// Packages with the same licence share one copy of it.
function licences(): string {
    const users = new Map(notices.map((path, i) => [notice(path), PARTS.slice(i, i + 1)]));
    for (const path of [...packages].sort()) {
        const file = readdirSync(path).find((name) => /^licen[cs]e/i.test(name)) ?? 'LICENSE';
        const text = readFileSync(`${path}/${file}`, 'utf8').trim();
        users.set(text, [...(users.get(text) ?? []), path.replace(/.*node_modules\//, '')]);
    }
    return [...users].map(([text, names]) => `${names.join(', ')}:\n\n${text}`).join('\n\n');
}

const constants = {
    WORKER_SCRIPT: bundle('worker.ts'),
    WASM_GZIP_BASE64: gzipSync(readFileSync(`${folder}/compiler.wasm`)).toString('base64'),
    FONT_FACES: FONTS.map(fontFace).join(''),
    GALLERY: Object.fromEntries(
        examples.map((path) => [basename(path, '.poset'), readFileSync(path, 'utf8')]),
    ),
};
const define = Object.fromEntries(
    Object.entries(constants).map(([name, value]) => [name, JSON.stringify(value)]),
);
// esbuild escapes "</script"; an opening comment would also change where the element ends.
const script = bundle('main.ts', define).replaceAll('<!--', '\\x3c!--');
const parts: Record<string, string> = {
    script,
    hash: createHash('sha256').update(script).digest('base64'),
    style: bundle('style.css'),
    licences: licences().replaceAll('&', '&amp;').replaceAll('<', '&lt;'),
};
const page = readFileSync('src/web/page/index.html', 'utf8').replace(
    /\{\{(\w+)\}\}/g,
    (_, name: string) => parts[name] ?? '',
);
const size = Buffer.byteLength(page);
if (size > MOST_BYTES) throw new Error(`the page has ${size} bytes, and may have ${MOST_BYTES}`);
writeFileSync(output, page);
console.log(`Wrote ${output} (${Math.round(size / 1000)} kB); open it in a browser.`);
