// Runs the compiler off the page's thread. The first message is its code, and each later one a job.
import start, { type Program } from 'emscripten';
import type { Job, Reply, Result } from './protocol';

const SEVERITIES = ['error', 'warning', 'note'] as const; // a fourth is a hint
const encoder = new TextEncoder();
const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

function reply(value: Reply): void {
    postMessage(value);
}

class Session {
    private program!: Program;
    private result!: Result;

    async load(code: WebAssembly.Module): Promise<void> {
        this.program = await start({
            instantiateWasm: (imports, done) => WebAssembly.instantiate(code, imports).then(done),
            page: {
                deliver: (list, text, length) =>
                    (this.result.lists[this.text(list)] ??= []).push(this.text(text, length)),
                message: this.message.bind(this),
                progress: (stage) => reply({ stage: this.text(stage) }),
                normalize: this.normalize.bind(this),
            },
        });
    }

    run(job: Job): Result {
        const { program } = this;
        const blocks: number[] = [];
        const lend = (bytes: Uint8Array): number => {
            const block = program._malloc(bytes.length + 1);
            program.HEAPU8.set(bytes, block);
            program.HEAPU8[block + bytes.length] = 0;
            blocks.push(block);
            return block;
        };
        this.result = { done: false, messages: [], lists: {} };
        let done: number;
        if (job.kind === 'draw') {
            const bytes = encoder.encode(job.source);
            done = program._editor_draw(lend(bytes), bytes.length);
        } else if (job.kind === 'convert') {
            const extension = lend(encoder.encode(job.extension));
            done = program._editor_convert(lend(job.bytes), job.bytes.length, extension, ...job.csv);
        } else {
            done = program._editor_vocabulary();
        }
        for (const block of blocks) program._free(block);
        return { ...this.result, done: done !== 0 };
    }

    private text(at: number, length?: number): string {
        const heap = this.program.HEAPU8;
        const end = length === undefined ? heap.indexOf(0, at) : at + length;
        return decoder.decode(heap.subarray(at, end));
    }

    private message(level: number, line: number, column: number, length: number, at: number): void {
        const { messages } = this.result;
        const severity = SEVERITIES[level];
        const place = line > 0 ? { line, column, length } : undefined;
        if (severity) messages.push({ severity, text: this.text(at), hints: [], place });
        else messages.at(-1)?.hints.push(this.text(at));
    }

    private normalize(at: number, length: number, compose: number, compatible: number,
                      foldCase: number, out: number, room: number): number {
        const form = `NF${compatible ? 'K' : ''}${compose ? 'C' : 'D'}`;
        let text = this.text(at, length).normalize(form);
        if (foldCase) text = text.toLowerCase().toUpperCase().toLowerCase().normalize(form);
        const bytes = encoder.encode(text);
        if (bytes.length <= room) this.program.HEAPU8.set(bytes, out);
        return bytes.length;
    }
}

const session = new Session();
let loaded: Promise<void> | undefined;

onmessage = ({ data }: MessageEvent<WebAssembly.Module | Job>) => {
    if (!loaded) {
        loaded = session.load(data);
        return;
    }
    loaded
        .then(() => reply({ result: session.run(data as Job) }))
        .catch((error: unknown) => reply({ crash: String(error) }));
};
