// Whenever the source changes, it is compiled and every part of the page follows. Whatever is done
// in the figure ends as a change of the source.
import { redoDepth, undoDepth } from '@codemirror/commands';
import { TOO_LARGE, isTooLarge } from './carry';
import type { Compiler } from './compiler';
import { find, notify, show } from './dom';
import { placeOf } from './edits/attributes';
import { Refusal, Script, mentionsIn, type Span } from './edits/script';
import { openField } from './field';
import { Figure, type Part } from './figure';
import { Keeper } from './keeping';
import { posetLanguage, texCompletions, vocabularyOf } from './language';
import type { Point } from './plane';
import type { Program } from './program';
import { errorOf, failure } from './protocol';
import { settingControls } from './settings';
import { Source } from './source';
import { Stage, type Anchor } from './stage';

export class Editor {
    readonly stage = new Stage();
    readonly keeper: Keeper;
    readonly source: Source;
    name = 'figure'; // of saved files, without the extension
    script!: Script; // of the present source
    anchors?: Anchor[]; // for its figure
    private readonly tex;
    private readonly showSettings;
    private drawing = Promise.resolve();
    private edits = Promise.resolve();

    constructor(readonly compiler: Compiler, private readonly reader: Program, first: string) {
        const vocabulary = vocabularyOf(reader({ kind: 'vocabulary', source: '' }).lists);
        this.keeper = new Keeper(first);
        const names = () => this.stage.figure?.elements.map(({ name }) => this.script.spell(name));
        this.tex = texCompletions(vocabulary, (): string => this.source.text);
        this.source = new Source(first, posetLanguage(vocabulary, this.tex, names),
            () => this.refresh(), (offset) => this.lightMention(offset));
        this.showSettings = settingControls(vocabulary('setting'), (key, value) =>
            this.write(this.script.withSetting(key, value)));
    }

    // The figure of the present source. Throws a Refusal if there is none.
    present(toEdit = true): Figure {
        const { figure } = this.stage;
        if (figure?.source !== this.source.text) throw new Refusal('the source has no figure yet');
        if (toEdit && !figure.lists.editable) throw new Refusal('it is too large for pointing');
        return figure;
    }

    readonly drawn = () => this.drawing.then(() => this.present(false));

    // Shows a Refusal to the author.
    attempt<Value>(work: () => Value): Value | undefined {
        try {
            return work();
        } catch (error) {
            if (!(error instanceof Refusal)) throw error;
            notify(`Nothing was changed: ${error.message}.`);
            return undefined;
        }
    }

    // Waits for the figure, and writes the script that `edit` may give.
    perform(edit: (figure: Figure) => unknown): void {
        this.edits = this.edits.then(() => this.drawing)
            .then(() => void this.apply(() => edit(this.present()))).catch(reportError);
    }

    // Opens a field at the point. It stays open while `edit` refuses the text.
    prompt(name: string, text: string, at: Point, edit: (typed: string) => Script): void {
        openField(name, text, this.stage.camera.toStage(at), this.tex,
            (typed) => this.apply(() => edit(typed)));
    }

    // The figure of a script that is not yet written, or its error.
    async draft(script: Script): Promise<Figure | string> {
        const result = await this.compiler.run({ kind: 'draw', source: script.text });
        return result?.done ? new Figure(script.text, script, result.lists) : errorOf(result);
    }

    // Shows where the source speaks of the part.
    reveal(part: Part): void {
        const { figure } = this.stage;
        if (figure?.source === this.source.text && figure.lists.editable)
            this.source.reveal(placeOf(figure.script, part));
    }

    write({ text }: Script): void {
        if (text !== this.script.text && !isTooLarge(this.source.text)) this.source.replace(text);
    }

    // Returns whether it gave a script. A pinned figure stays where it is on the screen.
    private apply(edit: () => unknown): boolean {
        const script = this.attempt(edit);
        if (!(script instanceof Script)) return false;
        if (script.isPinned && script !== this.script) this.anchors = this.stage.figure?.elements;
        if (this.script.all('expression').length > 0 && script.all('expression').length === 0)
            notify('For this change, the order was written out as its covers.');
        this.write(script);
        return true;
    }

    private lightMention(offset: number): void {
        const holds = ({ from, to }: Span) => from <= offset && offset <= to;
        const name = this.script.statements.filter(holds).flatMap(mentionsIn).find(holds)?.text;
        this.stage.choose(this.stage.figure?.elements.findIndex((node) => node.name === name));
    }

    refresh(unlimited = false): void {
        const { text, view } = this.source;
        this.keeper.changed(text);
        this.script = new Script(this.reader, isTooLarge(text) ? '' : text);
        this.drawing = this.draw(text, unlimited);
        this.showSettings(this.script);
        find('undo', HTMLButtonElement).disabled = undoDepth(view.state) === 0;
        find('redo', HTMLButtonElement).disabled = redoDepth(view.state) === 0;
        show('free', this.script.isPinned);
    }

    private async draw(text: string, unlimited: boolean): Promise<void> {
        const { stage, anchors } = this;
        this.anchors = undefined;
        show('persist', false);
        find('seeing').ariaBusy = 'true';
        const result = isTooLarge(text)
            ? failure(TOO_LARGE, 'the hasse program has no such limit')
            : await this.compiler.run({ kind: 'draw', source: text }, unlimited);
        if (!result || text !== this.source.text) return;
        this.source.showMessages(result.messages);
        find('seeing').ariaBusy = 'false';
        show('persist', this.compiler.stopped);
        show('stale', !result.done && stage.figure !== undefined);
        if (!result.done) return;
        // A drag has shown its figure already.
        if (stage.figure?.source !== text)
            stage.show(new Figure(text, this.script, result.lists), anchors);
        if (anchors) stage.camera.release();
        if (stage.figure) showFacts(stage.figure);
    }
}

function showFacts(figure: Figure): void {
    const { elements, covers, height, width, lattice, witness } = figure.facts;
    const count = (number: number | null, noun: string) =>
        number !== null && `${number} ${noun}${number === 1 ? '' : 's'}`;
    const facts = [count(elements, 'element'), count(covers, 'cover'), `height ${height}`,
        `width ${width}`, lattice && 'a lattice', `dimension ${witness ? 'above' : 'at most'} two`];
    show('facts-line', facts.filter(Boolean).join(' · '));
    show('facts', figure.text('info'));
    show('needs', figure.needs);
    show('witness', witness !== null);
}
