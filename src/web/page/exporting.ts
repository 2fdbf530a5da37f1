// Copying and saving.
import { fragmentFor, withSource } from './carry';
import type { Compiler } from './compiler';
import { ask, find, html, notify, onClick } from './dom';
import type { Figure } from './figure';
import { riskyCommands } from './risks';

// About 300 to the inch, within what every browser's canvas can hold.
const PIXELS_FOR_A_POINT = 4;
const LONGEST_SIDE = 4096;
const LOCAL = ' It is local: it works only on this computer, where the page is a file.';

// The TikZ's first line names its packages.
export const needsOf = (figure: Figure) =>
    /^%.*?(It needs .*)/.exec(figure.text('tikz'))?.[1] ?? '';

// The fonts go along, so that the file looks like the page wherever a browser shows it.
function svgWithFonts(figure: Figure): Blob {
    const text = figure.text('svg');
    const style = text.includes('<text') ? `<style>${FONT_FACES}</style>\n` : '';
    return new Blob([text.replace(/<\/svg>\s*$/, (end) => style + end)], { type: 'image/svg+xml' });
}

async function png(figure: Figure): Promise<Blob | null> {
    const image = html('img', { src: URL.createObjectURL(svgWithFonts(figure)) });
    await image.decode();
    URL.revokeObjectURL(image.src);
    const longest = Math.max(image.naturalWidth, image.naturalHeight);
    const scale = Math.min(PIXELS_FOR_A_POINT * 0.75, LONGEST_SIDE / longest); // a pixel is 0.75pt
    const width = Math.ceil(image.naturalWidth * scale), height = Math.ceil(image.naturalHeight * scale);
    const canvas = html('canvas', { width, height });
    const context = canvas.getContext('2d');
    if (!context) return null;
    context.fillStyle = 'white';
    context.fillRect(0, 0, width, height);
    context.drawImage(image, 0, 0, width, height);
    return new Promise((settle) => canvas.toBlob(settle));
}

async function copy(text: string, said: string): Promise<void> {
    try {
        await navigator.clipboard.writeText(text);
        notify(said);
    } catch {
        // A page served without HTTPS has no clipboard.
        const field = find('copy-text', HTMLTextAreaElement);
        field.value = text;
        find('copy-dialog', HTMLDialogElement).showModal();
        field.select();
    }
}

export class Exporter {
    // Of saved files, without the extension.
    name = 'figure';
    private readonly accepted = new Set<string>();

    // `drawn` waits for the figure of the present source, and gives nothing if that has an error.
    constructor(source: () => string, compiler: Compiler,
                private readonly drawn: () => Promise<Figure | undefined>) {
        onClick('copy-tikz', () =>
            this.withTikz((tikz, figure) => copy(tikz, `Copied. ${needsOf(figure)}`)));
        onClick('copy-link', () => copy(new URL(fragmentFor(source()), location.href).href,
            `Copied the link.${location.protocol === 'file:' ? LOCAL : ''}`));
        onClick('save-tex', () => this.withTikz(async (_, { source: text }) => {
            const result = await compiler.run({ kind: 'document', source: text }, true);
            const [whole] = result?.lists.text ?? [];
            if (whole) this.save('tex', new Blob([withSource(whole, text)]));
            else notify(`No document was made: ${result?.messages[0]?.text ?? 'it was stopped'}.`);
        }));
        onClick('save-tikz', () => this.withTikz((tikz) => this.save('tikz', new Blob([tikz]))));
        onClick('save-svg', () => this.withFigure((figure) => this.save('svg', svgWithFonts(figure))));
        onClick('save-png', () => this.withFigure(async (figure) => this.save('png', await png(figure))));
        onClick('save-poset', () => this.save('poset', new Blob([source()])));
    }

    private async withFigure(use: (figure: Figure) => unknown): Promise<void> {
        const figure = await this.drawn();
        if (figure) await use(figure);
        else notify('The source has no figure yet: see the message under it.');
    }

    private withTikz(use: (tikz: string, figure: Figure) => unknown): Promise<void> {
        return this.withFigure(async (figure) => {
            const risks = riskyCommands(figure.text('tikz'), figure.script);
            if (risks.length > 0 && !this.accepted.has(figure.source)) {
                find('risks', HTMLElement).textContent = risks.slice(0, 12).join('  ');
                if (!(await ask(find('risk-dialog', HTMLDialogElement)))) return;
                this.accepted.add(figure.source);
            }
            await use(withSource(figure.text('tikz'), figure.source), figure);
        });
    }

    private save(extension: string, contents: Blob | null): void {
        if (!contents) {
            notify('This browser could not make the picture.');
            return;
        }
        const href = URL.createObjectURL(contents);
        html('a', { href, download: `${this.name}.${extension}` }).click();
        setTimeout(() => URL.revokeObjectURL(href), 60_000);
    }
}
