// What tools/bundle.ts supplies.
declare const WORKER_SCRIPT: string;
declare const WASM_GZIP_BASE64: string;
declare const FONT_FACES: string;
declare const GALLERY: Record<string, string>;

// The calls are those of compiler/page.h, with numbers for pointers and truth values.
declare module 'emscripten' {
    export default function start(hooks: {
        deliver: (...values: number[]) => void;
        normalize: (...values: number[]) => number;
        instantiateWasm(imports: WebAssembly.Imports, done: (made: unknown) => void): unknown;
    }): Promise<{ HEAPU8: Uint8Array } &
        Record<'_malloc' | '_free' | '_editor_run', (...values: number[]) => number>>;
}
