// What tools/bundle.ts supplies.
declare const WORKER_SCRIPT: string;
declare const WASM_GZIP_BASE64: string;
declare const FONT_FACES: string;
declare const GALLERY: Record<string, string>;

// The calls are those of compiler/page.h, with numbers for pointers and truth values.
declare module 'emscripten' {
    type SourceCall = `_editor_${'draw' | 'document' | 'parse' | 'read'}`;
    export interface Exports extends Record<SourceCall, (...source: number[]) => number> {
        HEAPU8: Uint8Array;
        _malloc(size: number): number;
        _free(block: number): void;
        _editor_convert(bytes: number, length: number, extension: number, ...csv: number[]): number;
        _editor_vocabulary(): number;
    }

    export default function start(settings: {
        page: Record<string, (...values: number[]) => unknown>;
        instantiateWasm(imports: WebAssembly.Imports, done: (made: unknown) => void): unknown;
    }): Promise<Exports>;
}
