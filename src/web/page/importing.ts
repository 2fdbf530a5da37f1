// Files that are dropped or chosen, and TikZ that is pasted back.
import { isTooLarge, sourceInTikz } from './carry';
import type { Compiler } from './compiler';
import { ask, find, notify, onClick, show } from './dom';
import { messageItem } from './messages';
import { failure, type Result } from './protocol';

const MOST_FILE_BYTES = 5_000_000;
const NO_SOURCE = 'this TikZ does not carry its source; only what the editor copied or saved does';

async function convert(compiler: Compiler, file: File, extension: string, csv: number[]): Promise<Result | undefined> {
    const command = `hasse '${file.name.replaceAll("'", "'\\''").replace(/^-/, './-')}'`;
    if (/^(dot|gv)$/.test(extension))
        return failure("DOT needs Graphviz's library, which this page lacks",
            `convert it with the program, and open the result: ${command} -o figure.poset`);
    const tooLarge = failure('this file is too large for the page',
        `draw it with the program: ${command} -o figure.tex`);
    if (file.size > MOST_FILE_BYTES) return tooLarge;
    const bytes = await file.arrayBuffer().then((all) => new Uint8Array(all), () => undefined);
    if (!bytes) return failure('this file cannot be read');
    const result = await compiler.run({ kind: 'convert', source: bytes, extension, csv });
    if (!result?.lists.text) return result;
    const [text = ''] = result.lists.text;
    const source = sourceInTikz(text) ?? (/^(tex|tikz)$/.test(extension) ? undefined : text);
    if (source === undefined) return failure(NO_SOURCE);
    return isTooLarge(source) ? tooLarge : { ...result, lists: { text: [source] } };
}

// Whatever the importer says is shown first, since a wrong guess would draw a wrong order. For a
// table the author can answer it.
async function read(compiler: Compiler, file: File): Promise<string | undefined> {
    const extension = /\.([^.]*)$/.exec(file.name)?.[1]?.toLowerCase() ?? '';
    const table = find('table-options');
    const choices = [...table.querySelectorAll('select')];
    let result: Result | undefined;
    const attempt = async () => {
        result = (await convert(compiler, file, extension, choices.map(({ value }) => Number(value)))) ?? result;
        find('import-open', HTMLButtonElement).disabled = !result?.done;
        show('import-preview', result?.lists.text?.[0]?.slice(0, 2000) ?? '');
        find('import-messages').replaceChildren(...(result?.messages ?? []).map((message) =>
            messageItem(message, new Text(message.place ? `line ${message.place.line}: ` : ''))));
    };
    for (const choice of choices) choice.selectedIndex = 0;
    table.hidden = !/^[ct]sv$/.test(extension);
    table.onchange = attempt;
    show('import-name', file.name);
    await attempt();
    if (result?.messages.length && !(await ask('import-dialog'))) return undefined;
    return result?.lists.text?.[0];
}

// `open` gets no source if there is none to open; the compiler may have dropped a figure for it.
export function acceptImports(compiler: Compiler, open: (source?: string, name?: string) => void): void {
    const openFile = async (file?: File) => {
        if (file) open(await read(compiler, file), file.name.replace(/\.[^.]*$/, ''));
    };
    const chooser = find('chooser', HTMLInputElement);
    onClick('open', () => chooser.click());
    chooser.onchange = async () => {
        await openFile(chooser.files?.[0]);
        chooser.value = '';
    };
    // These listen while the event descends, ahead of the text editor.
    for (const type of ['dragover', 'drop'] as const)
        addEventListener(type, (event) => {
            if (!event.dataTransfer?.types.includes('Files')) return;
            event.preventDefault();
            event.stopPropagation();
            find('notice').replaceChildren();
            if (type === 'dragover') notify('Drop the file to open it.');
            else if (!document.querySelector('dialog[open]'))
                void openFile(event.dataTransfer.files[0]);
        }, true);
    addEventListener('paste', (event) => {
        const text = event.clipboardData?.getData('text/plain') ?? '';
        const source = sourceInTikz(text);
        if (source === undefined && !/^\s*\\begin\{tikzpicture\}/m.test(text)) return;
        event.preventDefault();
        event.stopPropagation();
        notify(source === undefined ? `Nothing was pasted: ${NO_SOURCE}.` : 'Reopened the source of the pasted figure.');
        open(source);
    }, true);
}
