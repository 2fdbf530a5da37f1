// bundle OUTPUT FOLDER EXAMPLE... packs the page, the compiler in FOLDER, the fonts and the examples
// into one HTML file. It runs at the top of the source tree.
import { buildSync, type BuildOptions } from 'esbuild';
import { createHash } from 'node:crypto';
import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { gzipSync } from 'node:zlib';

const MOST_BYTES = 2_500_000;

const [output = '', folder = '', ...examples] = process.argv.slice(2);
const packages = new Set<string>();

function bundle(entry: string, options: BuildOptions = {}): string {
    const { outputFiles, metafile } = buildSync({
        ...options,
        entryPoints: [`src/web/page/${entry}`],
        bundle: true,
        minify: true,
        target: 'es2022',
        loader: { '.woff2': 'dataurl' },
        write: false,
        metafile: true,
    });
    for (const input of Object.keys(metafile.inputs)) {
        const from = /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(input);
        if (from) packages.add(from[0]);
    }
    return outputFiles.map((file) => file.text).join('');
}

// Packages with the same licence share one copy of it.
function licences(): string {
    const users = new Map<string, string[]>();
    for (const path of [...packages].sort()) {
        const file = readdirSync(path).find((name) => /^licen[cs]e/i.test(name)) ?? 'LICENSE';
        const text = readFileSync(`${path}/${file}`, 'utf8').trim();
        users.set(text, [...(users.get(text) ?? []), path.replace(/.*node_modules\//, '')]);
    }
    return [...users].map(([text, names]) => `${names.join(', ')}:\n\n${text}`).join('\n\n');
}

const constants = {
    WORKER_SCRIPT: bundle('worker.ts', { alias: { emscripten: resolve(folder, 'compiler.js') } }),
    WASM_GZIP_BASE64: gzipSync(readFileSync(`${folder}/compiler.wasm`)).toString('base64'),
    FONT_FACES: bundle('fonts.css'),
    GALLERY: Object.fromEntries(
        examples.map((path) => [basename(path, '.poset'), readFileSync(path, 'utf8')]),
    ),
};
const define = Object.fromEntries(
    Object.entries(constants).map(([name, value]) => [name, JSON.stringify(value)]),
);
// esbuild escapes "</script"; an opening comment would also change where the element ends.
const script = bundle('main.ts', { define }).replaceAll('<!--', '\\x3c!--');
const parts: Record<string, string> = {
    script,
    hash: createHash('sha256').update(script).digest('base64'),
    style: bundle('style.css'),
    licences: licences().replaceAll('--', '- -'),
};
const page = readFileSync('src/web/page/index.html', 'utf8').replace(
    /\{\{(\w+)\}\}/g,
    (_, name: string) => parts[name] ?? '',
);
const size = Buffer.byteLength(page);
if (size > MOST_BYTES) throw new Error(`the page has ${size} bytes, and may have ${MOST_BYTES}`);
writeFileSync(output, page);
console.log(`Wrote ${output} (${Math.round(size / 1000)} kB); open it in a browser.`);
