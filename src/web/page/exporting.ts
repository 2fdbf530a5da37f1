// Copying and saving.
import { fragmentFor, withSource } from './carry';
import { ask, find, html, notify, onClick, show } from './dom';
import type { Editor } from './editor';
import type { Figure } from './figure';
import { errorOf } from './protocol';
import { riskyCommands } from './risks';

// About 300 to the inch, within what every browser's canvas can hold.
const PIXELS_FOR_A_POINT = 4;
const LONGEST_SIDE = 4096;
const LOCAL = ' It is local: it works only on this computer, where the page is a file.';

// The fonts go along, so that the file looks like the page wherever a browser shows it.
function svgWithFonts(figure: Figure): Blob {
    const text = figure.text('svg');
    const style = text.includes('<text') ? `<style>${FONT_FACES}</style>\n` : '';
    return new Blob([text.replace(/<\/svg>\s*$/, (end) => style + end)], { type: 'image/svg+xml' });
}

async function png(figure: Figure): Promise<Blob> {
    const image = html('img', { src: URL.createObjectURL(svgWithFonts(figure)) });
    await image.decode();
    URL.revokeObjectURL(image.src);
    const longest = Math.max(image.width, image.height);
    const scale = Math.min(PIXELS_FOR_A_POINT * 0.75, LONGEST_SIDE / longest); // a pixel is 0.75pt
    const width = Math.ceil(image.width * scale), height = Math.ceil(image.height * scale);
    const context = new OffscreenCanvas(width, height).getContext('2d');
    if (!context) throw new Error('this browser could not make the picture');
    context.fillStyle = 'white';
    context.fillRect(0, 0, width, height);
    context.drawImage(image, 0, 0, width, height);
    return context.canvas.convertToBlob();
}

async function copy(text: string, said: string): Promise<void> {
    try {
        await navigator.clipboard.writeText(text);
        notify(said);
    } catch {
        // A page served without HTTPS has no clipboard.
        find('copy-dialog', HTMLDialogElement).showModal();
        Object.assign(find('copy-text', HTMLTextAreaElement), { value: text }).select();
    }
}

export function offerExports(editor: Editor): void {
    const { source, compiler } = editor, accepted = new Set<string>();
    const save = (extension: string, contents: BlobPart) => {
        const href = URL.createObjectURL(new Blob([contents]));
        html('a', { href, download: `${editor.name}.${extension}` }).click();
        setTimeout(() => URL.revokeObjectURL(href), 60_000);
    };
    const withFigure = (id: string, use: (figure: Figure) => unknown) => onClick(id, () =>
        editor.drawn().then(use).catch((error: unknown) =>
            notify(`Nothing was taken: ${error instanceof Error ? error.message : ''}.`)));
    const withTikz = (id: string, use: (tikz: string, figure: Figure) => unknown) =>
        withFigure(id, async (figure) => {
            const risks = riskyCommands(figure.text('tikz'), figure.script);
            show('risks', risks.slice(0, 12).join('  '));
            const safe = risks.length === 0 || accepted.has(figure.source);
            if (!safe && !(await ask('risk-dialog'))) return;
            accepted.add(figure.source);
            await use(withSource(figure.text('tikz'), figure.source), figure);
        });
    onClick('copy-link', () => copy(new URL(fragmentFor(source.text), location.href).href,
        `Copied the link.${location.protocol === 'file:' ? LOCAL : ''}`));
    onClick('save-poset', () => save('poset', source.text));
    withFigure('save-svg', (figure) => save('svg', svgWithFonts(figure)));
    withFigure('save-png', async (figure) => save('png', await png(figure)));
    withTikz('copy-tikz', (tikz, figure) => copy(tikz, `Copied. ${figure.needs}`));
    withTikz('save-tikz', (tikz) => save('tikz', tikz));
    withTikz('save-tex', async (_, { source: text }) => {
        const result = await compiler.run({ kind: 'document', source: text }, true);
        if (!result?.lists.text?.[0]) throw new Error(errorOf(result));
        save('tex', withSource(result.lists.text[0], text));
    });
}
