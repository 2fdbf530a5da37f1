// One instance of the compiler. The worker has one to draw with, and the page one to read with.
import start, { type Exports } from 'emscripten';
import type { Job, Result } from './protocol';

const SEVERITIES = ['error', 'warning', 'note'] as const; // a fourth is a hint
const encoder = new TextEncoder();
const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

export class Program {
    private program!: Exports;
    private result!: Result;

    async load(code: WebAssembly.Module, onStage?: (stage: string) => void): Promise<this> {
        this.program = await start({
            instantiateWasm: (imports, done) => WebAssembly.instantiate(code, imports).then(done),
            page: {
                deliver: (list, text, length) =>
                    (this.result.lists[this.text(list)] ??= []).push(this.text(text, length)),
                message: this.message.bind(this),
                progress: (stage) => onStage?.(this.text(stage)),
                normalize: this.normalize.bind(this),
            },
        });
        return this;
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
        if ('source' in job) {
            const bytes = encoder.encode(job.source);
            done = program[`_editor_${job.kind}`](lend(bytes), bytes.length);
        } else if (job.kind === 'convert') {
            const extension = lend(encoder.encode(job.extension));
            const { bytes, csv } = job;
            done = program._editor_convert(lend(bytes), bytes.length, extension, ...csv);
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
