// The two ways in which a source travels with its figure: in the address, and in the TikZ.

// TeX reads a line of 200,000 bytes, and the copied TikZ must compile.
const MOST_SOURCE_BYTES = 150_000;
export const TOO_LARGE =
    `this source is too large for the page, which takes ${MOST_SOURCE_BYTES / 1000} kB`;
export const isTooLarge = (text: string) => new Blob([text]).size > MOST_SOURCE_BYTES;

const KEY = '#source=';
const HEADING = "% To edit this figure, paste it into hasse's editor. Its source:";
// Tools obey comments such as "% !TEX" and "% arara:". After the bar, no line is one of those.
const MARK = '%|';

export function fragmentFor(source: string): string {
    // Through UTF-8 and back, because half a character cannot be encoded.
    const whole = new TextDecoder().decode(new TextEncoder().encode(source));
    // Mail and chat programs end a link before these.
    return KEY + encodeURIComponent(whole).replace(/[!'()*]/g, (sign) => `%${sign.charCodeAt(0).toString(16)}`);
}

// Throws a URIError if the link is damaged.
export function sourceInFragment(fragment: string): string | undefined {
    return fragment.startsWith(KEY) ? decodeURIComponent(fragment.slice(KEY.length)) : undefined;
}

// Each sign that any program takes for a line end starts a new comment.
export function withSource(tikz: string, source: string): string {
    const lines = source.replace(/\n$/, '').replace(/[\f\v]/g, ' ').split(/[\n\r\u0085\u2028\u2029]/);
    return [HEADING, ...lines.map((line) => (line ? `${MARK} ${line}` : MARK)), tikz].join('\n');
}

// Of the first figure in the text, which an editor may have indented.
export function sourceInTikz(text: string): string | undefined {
    const lines = text.split(/\r\n?|\n/).map((line) => line.trimStart());
    const start = lines.findIndex((line) => line.trimEnd().endsWith(HEADING));
    if (start < 0) return undefined;
    let source = '';
    for (const line of lines.slice(start + 1)) {
        if (!line.startsWith(MARK)) break;
        source += `${line.slice(MARK.length).replace(/^ /, '')}\n`;
    }
    return source;
}
