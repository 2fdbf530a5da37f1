// What the page and the compiler say to each other.

export type Job =
    | { kind: 'draw' | 'document' | 'parse' | 'read'; source: string }
    // `csv` has the fields of CsvOptions in input/input.h.
    | { kind: 'convert'; bytes: Uint8Array; extension: string; csv: number[] }
    | { kind: 'vocabulary' };

// In characters, from one.
export type Place = Record<'line' | 'column' | 'length', number>;

export interface Message {
    severity: 'error' | 'warning' | 'note';
    text: string;
    hints: string[];
    place?: Place;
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

// Of a list whose texts are JSON.
export function parsed<Item>(list: string[] = []): Item[] {
    return JSON.parse(`[${list.join()}]`) as Item[];
}
