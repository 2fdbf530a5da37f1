// Starts the editor, and connects the page's buttons and its address to it.
import { redo, undo } from '@codemirror/commands';
import { openSearchPanel } from '@codemirror/search';
import { TOO_LARGE, isTooLarge, sourceInFragment } from './carry';
import { Compiler } from './compiler';
import { find, html, notify, onClick } from './dom';
import { Editor } from './editor';
import { unpinned } from './edits/placing';
import { Exporter } from './exporting';
import { followKeys, followPointer } from './gestures';
import { acceptImports } from './importing';
import { recents } from './keeping';
import { buildPanel } from './panel';
import { Program } from './program';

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

function wireButtons(editor: Editor, compiler: Compiler): void {
    const { source: { view }, stage } = editor;
    onClick('stop', () => compiler.stop());
    onClick('persist', () => editor.refresh(true));
    onClick('undo', () => undo(view));
    onClick('redo', () => redo(view));
    onClick('free', () => editor.write(unpinned(editor.script)));
    onClick('search', () => openSearchPanel(view));
    onClick('help', () => find('help-dialog', HTMLDialogElement).showModal());
    const witness = onClick('witness', () => {
        witness.ariaPressed = String(witness.ariaPressed !== 'true');
        stage.showWitness(witness.ariaPressed === 'true');
    });
    const save = find('save', HTMLDetailsElement);
    addEventListener('click', ({ target }) => (save.open &&= target === save.firstElementChild));
    addEventListener('keydown', (event) => {
        if (event.key === 'Escape') save.open = false;
        // The text editor and the fields have their own undo.
        const key = event.ctrlKey || event.metaKey ? event.key.toLowerCase() : '';
        const typing = document.activeElement?.closest('input, .cm-editor, dialog');
        if (!/^[yz]$/.test(key) || typing) return;
        event.preventDefault();
        (key === 'y' || event.shiftKey ? redo : undo)(view);
    });
}

function wireOpening(editor: Editor, compiler: Compiler): void {
    const { source, stage, keeper } = editor;
    const exporter = new Exporter(() => source.text, compiler, () => editor.drawn());
    const open = (given?: string, name = 'figure', byAddress = false) => {
        const text = given?.replace(/\r\n?/g, '\n');
        if (text === undefined || text === source.text) {
            if (find('seeing', HTMLElement).ariaBusy === 'true') editor.refresh();
            return;
        }
        exporter.name = name;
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
    source.start(location.hash ? addressed() ?? '' : recents()[0]?.text ?? WELCOME);
    keeper.opened(source.text, true);
}

async function start(): Promise<void> {
    document.head.append(html('style', {}, FONT_FACES));
    // A phone's keyboard may cover the page without making it shorter.
    const seen = visualViewport;
    seen?.addEventListener('resize', () => {
        document.body.style.setProperty('--height', `${seen.height * seen.scale}px`);
        document.body.classList.toggle('short', seen.height * seen.scale < SHORT);
    });
    const compiler = await Compiler.load((stage) => {
        find('busy', HTMLElement).hidden = stage === undefined;
        find('busy-stage', HTMLElement).textContent = `${stage || 'starting'}…`;
    });
    const editor = new Editor(compiler, await new Program().load(compiler.code));
    buildPanel(editor);
    followPointer(editor);
    followKeys(editor);
    wireButtons(editor, compiler);
    wireOpening(editor, compiler);
    editor.refresh();
}

start().catch((error: unknown) => {
    find('messages', HTMLElement).append(
        html('li', { className: 'error' }, `This browser cannot run the editor. ${String(error)}`));
});
