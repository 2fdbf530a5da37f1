// What the page and the compiler say to each other. compiler/editor.c lists the jobs.

export interface Job {
    kind: 'draw' | 'document' | 'parse' | 'read' | 'convert' | 'vocabulary';
    source: string | Uint8Array;
    // Of a file to convert. `csv` has the fields of CsvOptions in input/input.h.
    extension?: string;
    csv?: number[];
}

// The line and the column count from one; the span is in the decoded text.
export type Place = Record<'line' | 'column' | 'from' | 'to', number>;

export interface Message {
    severity: 'error' | 'warning' | 'note';
    text: string;
    hints: string[];
    place?: Place;
}

export interface Result {
    done: boolean;
    messages: Message[];
    lists: Partial<Record<string, string[]>>;
}

export const failure = (text: string, ...hints: string[]): Result =>
    ({ done: false, messages: [{ severity: 'error', text, hints }], lists: {} });
export const crash = (why: string) => failure('hasse itself failed here; that is a bug', why);
export const errorOf = (result?: Result) =>
    result?.messages.find(({ severity }) => severity === 'error')?.text ?? 'it was stopped';
// Of a list whose texts are JSON.
export const parsed = <Item>(list: string[] = []) => JSON.parse(`[${list.join()}]`) as Item[];
