// What the page and its worker say to each other.

export type Job =
    | { kind: 'draw'; source: string }
    // `csv` has the fields of CsvOptions in input/input.h.
    | { kind: 'convert'; bytes: Uint8Array; extension: string; csv: number[] }
    | { kind: 'vocabulary' };

export interface Message {
    severity: 'error' | 'warning' | 'note';
    text: string;
    hints: string[];
    // In characters, from one.
    place?: { line: number; column: number; length: number };
}

export interface Result {
    done: boolean;
    messages: Message[];
    // compiler/page.h names the lists.
    lists: Partial<Record<string, string[]>>;
}

export type Reply = { stage: string } | { result: Result } | { crash: string };

export function failure(text: string, ...hints: string[]): Result {
    return { done: false, messages: [{ severity: 'error', text, hints }], lists: {} };
}
