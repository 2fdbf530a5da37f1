// One instance of the compiler. The worker has one to draw with, and the page one to read with.
import start from 'emscripten';
import { parsed, type Job, type Message, type Place, type Result } from './protocol';

const SEVERITIES = ['error', 'warning', 'note'] as const; // a fourth is a hint
const encoder = new TextEncoder();
const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

export type Program = (job: Job) => Result;

function messagesIn({ message: texts = [], place: places }: Result['lists']): Message[] {
    const messages: Message[] = [];
    parsed<Place & { level: number }>(places).forEach((at, i) => {
        const severity = SEVERITIES[at.level], text = texts[i] ?? '';
        if (severity) messages.push({ severity, text, hints: [], place: at.line ? at : undefined });
        else messages.at(-1)?.hints.push(text);
    });
    return messages;
}

export async function loadProgram(code: WebAssembly.Module, onStage?: (stage: string) => void) {
    let lists: Result['lists'] = {};
    const text = (at: number, length = wasm.HEAPU8.indexOf(0, at) - at): string =>
        decoder.decode(wasm.HEAPU8.subarray(at, at + length));
    const wasm = await start({
        instantiateWasm: (imports, done) => WebAssembly.instantiate(code, imports).then(done),
        deliver(list, at, length) {
            if (text(list) === 'stage') onStage?.(text(at, length));
            else (lists[text(list)] ??= []).push(text(at, length));
        },
        normalize(at, length, compose, compatible, foldCase, out, room): number {
            const form = `NF${compatible ? 'K' : ''}${compose ? 'C' : 'D'}`;
            let normal = text(at, length).normalize(form);
            if (foldCase) normal = normal.toLowerCase().toUpperCase().toLowerCase().normalize(form);
            const bytes = encoder.encode(normal);
            if (bytes.length <= room) wasm.HEAPU8.set(bytes, out);
            return bytes.length;
        },
    });
    return ({ kind, source, extension = '', csv = [0, 0, 0] }: Job): Result => {
        const bytes = typeof source === 'string' ? encoder.encode(source) : source;
        const words = encoder.encode(`${kind}\0${extension}\0`), rest = kind.length + 1;
        const block = wasm._malloc(words.length + bytes.length), at = block + words.length;
        wasm.HEAPU8.set(words, block);
        wasm.HEAPU8.set(bytes, at);
        lists = {};
        const done = wasm._editor_run(block, at, bytes.length, block + rest, ...csv) !== 0;
        wasm._free(block);
        return { done, messages: messagesIn(lists), lists };
    };
}
