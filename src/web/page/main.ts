// The editor: whenever the source changes, it is compiled and every part of the page follows.
import { redo, redoDepth, undo, undoDepth } from '@codemirror/commands';
import { MOST_SOURCE_BYTES, fragmentFor, sourceInFragment } from './carry';
import { Compiler } from './compiler';
import { find, html, notify, onClick } from './dom';
import { Exporter } from './exporting';
import { Figure } from './figure';
import { followKeys, followPointer } from './gestures';
import { acceptImports } from './importing';
import { posetLanguage, vocabularyOf, type Vocabulary } from './language';
import { Mover } from './mover';
import { withoutPins } from './pins';
import { failure, type Result } from './protocol';
import { SettingControls } from './settings';
import { Source } from './source';
import { Stage } from './stage';

const WELCOME = `# Write what lies below what.
0 < {a, b, c} < {x, y, z} < 1

# Point at an element, or drag it.
`;
// In milliseconds. Browsers limit how often a page may rewrite its address.
const ADDRESS_DELAY = 350;

const tooLarge = (text: string) => new Blob([text]).size > MOST_SOURCE_BYTES;
const TOO_LARGE = `this source is too large for the page, which takes ${MOST_SOURCE_BYTES / 1000} kB`;

class Editor {
    private readonly stage = new Stage();
    private readonly source: Source;
    private readonly controls: SettingControls;
    private readonly exporter: Exporter;
    private drawing = Promise.resolve();
    private addressTimer?: number;

    constructor(private readonly compiler: Compiler, vocabulary: Vocabulary) {
        const source = new Source(posetLanguage(vocabulary), () => this.changed());
        this.source = source;
        this.controls = new SettingControls(vocabulary.settings, source);
        this.exporter = new Exporter(() => source.text, () => this.drawn());
        const mover = new Mover(this.stage, compiler, source);
        followPointer(this.stage, mover);
        followKeys(this.stage, mover);
        acceptImports(compiler, (text, name) => this.open(text, name));
        this.wireButtons();
        addEventListener('hashchange', () => this.openAddress());
        source.start(this.addressed() ?? WELCOME);
        this.refresh();
    }

    private wireButtons(): void {
        const { source, stage } = this;
        onClick('stop', () => this.compiler.stop());
        onClick('persist', () => (this.drawing = this.draw(true)));
        onClick('undo', () => undo(source.view));
        onClick('redo', () => redo(source.view));
        onClick('free', () => source.replace(withoutPins(source.text)));
        onClick('help', () => find('help-dialog', HTMLDialogElement).showModal());
        const witness = onClick('witness', () => {
            witness.ariaPressed = String(witness.ariaPressed !== 'true');
            stage.showWitness(witness.ariaPressed === 'true');
        });
        const gallery = find('gallery', HTMLSelectElement);
        gallery.append(...Object.keys(GALLERY).map((name) => new Option(name)));
        gallery.onchange = () => this.open(GALLERY[gallery.value], gallery.value);
        const saving = find('save', HTMLDetailsElement);
        addEventListener('click', ({ target }) => (saving.open &&= target === saving.firstElementChild));
        addEventListener('keydown', (event) => {
            if (event.key === 'Escape') saving.open = false;
            // The text editor and the fields have their own undo.
            const key = event.ctrlKey || event.metaKey ? event.key.toLowerCase() : '';
            if (!/^[yz]$/.test(key) || document.activeElement?.closest('input, #source, dialog')) return;
            event.preventDefault();
            (key === 'y' || event.shiftKey ? redo : undo)(source.view);
        });
    }

    private addressed(): string | undefined {
        try {
            const text = sourceInFragment(location.hash);
            if (text === undefined || !tooLarge(text)) return text;
            notify(`The link was not opened: ${TOO_LARGE}.`);
        } catch {
            notify('The link was not opened: it is damaged, or was cut short.');
        }
        return '';
    }

    private openAddress(): void {
        const text = this.addressed();
        if (text) this.open(text, 'figure');
    }

    private open(text?: string, name = this.exporter.name): void {
        if (text === undefined || text === this.source.text) {
            if (find('seeing', HTMLElement).ariaBusy === 'true') this.refresh();
            return;
        }
        this.exporter.name = name;
        this.stage.camera.fit();
        this.source.replace(text.replace(/\r\n?/g, '\n'));
    }

    private changed(): void {
        this.refresh();
        clearTimeout(this.addressTimer);
        this.addressTimer = window.setTimeout(() => {
            const { text } = this.source;
            if (!tooLarge(text)) history.replaceState(null, '', fragmentFor(text));
        }, ADDRESS_DELAY);
    }

    private refresh(): void {
        const { text, view } = this.source;
        this.drawing = this.draw();
        this.controls.show(text);
        find('undo', HTMLButtonElement).disabled = undoDepth(view.state) === 0;
        find('redo', HTMLButtonElement).disabled = redoDepth(view.state) === 0;
        find('free', HTMLButtonElement).hidden = withoutPins(text) === text;
        const gallery = find('gallery', HTMLSelectElement);
        if (GALLERY[gallery.value] !== text) gallery.value = '';
    }

    private async draw(unlimited = false): Promise<void> {
        const { text } = this.source;
        find('persist', HTMLElement).hidden = true;
        find('seeing', HTMLElement).ariaBusy = 'true';
        const result = tooLarge(text)
            ? failure(TOO_LARGE, 'the hasse program has no such limit')
            : await this.compiler.run({ kind: 'draw', source: text }, { unlimited });
        if (result && text === this.source.text) this.show(text, result);
    }

    private async drawn(): Promise<Figure | undefined> {
        await this.drawing;
        const { figure } = this.stage;
        return figure?.source === this.source.text ? figure : undefined;
    }

    private show(text: string, { done, lists, messages }: Result): void {
        const { stage } = this;
        this.source.showMessages(messages);
        find('seeing', HTMLElement).ariaBusy = 'false';
        find('persist', HTMLElement).hidden = !this.compiler.stopped;
        find('stale', HTMLElement).hidden = done || !stage.figure;
        if (!done) return;
        // A drag has shown its figure already.
        if (stage.figure?.source !== text) stage.show(new Figure(text, lists));
        if (stage.figure) showFacts(stage.figure);
    }
}

function showFacts(figure: Figure): void {
    const { elements, covers, height, width, lattice, witness } = figure.facts;
    const count = (number: number | null, noun: string) =>
        number === null ? [] : [`${number} ${noun}${number === 1 ? '' : 's'}`];
    find('facts-line', HTMLElement).textContent = [
        ...count(elements, 'element'),
        ...count(covers, 'cover'),
        `height ${height}`,
        `width ${width}`,
        ...(lattice ? ['a lattice'] : []),
        `dimension ${witness ? 'above' : 'at most'} two`,
    ].join(' · ');
    find('facts', HTMLElement).textContent = figure.text('info');
    find('witness', HTMLElement).hidden = !witness;
}

async function start(): Promise<void> {
    document.head.append(html('style', {}, FONT_FACES));
    const compiler = await Compiler.load((stage) => {
        find('busy', HTMLElement).hidden = stage === undefined;
        find('busy-stage', HTMLElement).textContent = `${stage || 'starting'}…`;
    });
    const { lists, messages } = (await compiler.run({ kind: 'vocabulary' }, { unlimited: true })) ?? {};
    if (!lists?.setting) throw new Error(messages?.[0]?.hints[0]);
    new Editor(compiler, vocabularyOf(lists));
}

start().catch((error: unknown) => {
    find('messages', HTMLElement).append(
        html('li', { className: 'error' }, `This browser cannot run the editor. ${String(error)}`));
});
