// Starts the editor, and connects the page's buttons and its address to it.
import { redo, undo } from '@codemirror/commands';
import { openSearchPanel } from '@codemirror/search';
import { TOO_LARGE, isTooLarge, sourceInFragment } from './carry';
import { Compiler } from './compiler';
import { ask, find, html, notify, onClick } from './dom';
import { Editor } from './editor';
import { unpinned } from './edits/placing';
import { offerExports } from './exporting';
import { followKeys, followPointer } from './gestures';
import { acceptImports } from './importing';
import { recents } from './keeping';
import { buildPanel } from './panel';
import { loadProgram } from './program';

const WELCOME = `# Write what lies below what,
# or edit the figure: drag an
# element, or its rim.
0 < {a, b, c} < {x, y, z} < 1
`;
// In pixels: a phone's screen is higher than this, unless its keyboard is open.
const SHORT = 540;

function addressed(): string | undefined {
    try {
        const text = sourceInFragment(location.hash);
        if (text === undefined || !isTooLarge(text)) return text;
        notify(`The link was not opened: ${TOO_LARGE}.`);
    } catch {
        notify('The link was not opened: it is damaged, or was cut short.');
    }
    return undefined;
}

function wireButtons(editor: Editor): void {
    const { source: { view }, stage, compiler } = editor;
    onClick('stop', () => compiler.stop());
    onClick('persist', () => editor.refresh(true));
    onClick('undo', () => undo(view));
    onClick('redo', () => redo(view));
    onClick('free', () => editor.write(unpinned(editor.script)));
    onClick('search', () => openSearchPanel(view));
    onClick('help', () => ask('help-dialog'));
    onClick('witness', () => {
        find('witness').ariaPressed = String(find('witness').ariaPressed !== 'true');
        stage.choose();
    });
    onClick('saving', () => find('saving').hidePopover());
    addEventListener('keydown', (event) => {
        // The text editor and the fields have their own undo.
        const key = event.ctrlKey || event.metaKey ? event.key.toLowerCase() : '';
        const typing = document.activeElement?.closest('input, .cm-editor, dialog');
        if (!/^[yz]$/.test(key) || typing) return;
        event.preventDefault();
        (key === 'y' || event.shiftKey ? redo : undo)(view);
    });
}

function wireOpening(editor: Editor): void {
    const { source, stage, keeper, compiler } = editor;
    const open = (given?: string, name = 'figure', byAddress = false) => {
        const text = given?.replace(/\r\n?/g, '\n');
        if (text === undefined || text === source.text) {
            if (find('seeing').ariaBusy === 'true') editor.refresh();
            return;
        }
        editor.name = name;
        stage.camera.fit();
        stage.select([]);
        keeper.opened(text, byAddress);
        source.replace(text);
    };
    onClick('new', () => open(''));
    const gallery = find('gallery', HTMLSelectElement), recent = find('recent', HTMLSelectElement);
    gallery.append(...Object.keys(GALLERY).map((name) => new Option(name)));
    gallery.onchange = () => open(GALLERY[gallery.value], gallery.value);
    recent.onchange = () => open(recent.value);
    recent.onpointerdown = recent.onfocus = () => {
        recent.length = 1;
        for (const { id, text } of recents()) {
            const opening = text.replace(/^[#%].*/gm, '').trim().slice(0, 40);
            recent.append(new Option(`${new Date(id).toLocaleString()}: ${opening}`, text));
        }
    };
    for (const menu of [gallery, recent])
        menu.addEventListener('change', () => (menu.selectedIndex = 0));
    acceptImports(compiler, open);
    addEventListener('hashchange', () => open(addressed(), 'figure', true));
}

async function start(): Promise<void> {
    document.head.append(html('style', {}, FONT_FACES));
    // A phone's keyboard may cover the page without making it shorter.
    const seen = visualViewport;
    seen?.addEventListener('resize', () => {
        document.body.style.setProperty('--height', `${seen.height * seen.scale}px`);
        document.body.classList.toggle('short', seen.height * seen.scale < SHORT);
    });
    const packed = Uint8Array.from(atob(WASM_GZIP_BASE64), (byte) => byte.charCodeAt(0));
    const stream = new Blob([packed]).stream().pipeThrough(new DecompressionStream('gzip'));
    const code = await WebAssembly.compile(await new Response(stream).arrayBuffer());
    const first = location.hash ? addressed() ?? '' : recents()[0]?.text ?? WELCOME;
    const editor = new Editor(new Compiler(code), await loadProgram(code), first);
    const parts = [buildPanel, followPointer, followKeys, offerExports, wireButtons, wireOpening];
    for (const wire of parts) wire(editor);
    editor.refresh();
}

start().catch((error: unknown) => {
    find('messages').append(
        html('li', { className: 'error' }, `This browser cannot run the editor. ${String(error)}`));
});
