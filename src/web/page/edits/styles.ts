// The parts of a style that the panel sets. All other options of TikZ stay as they are.
import type { Part } from '../figure';
import { assign } from './attributes';
import { quoted, type Script } from './script';

export interface Trait {
    name: string;
    key: string;
    // The options that a choice replaces.
    options: RegExp;
    // The options of each, the default first, with the CSS of its sample.
    choices: [string, string][];
}

const COLOURS = ['black', 'red', 'orange', 'teal', 'blue', 'violet', 'gray'];
const ANY_COLOUR = `(${COLOURS.join('|')}|green|purple|brown|cyan|magenta)(!.*)?`;

export const TRAITS: Trait[] = [
    { name: 'Colour', key: 'C', options: new RegExp(`^(${ANY_COLOUR}|color=.*|fill=\\w+!1[05])$`),
      // xcolor's violet is the purple of CSS.
      choices: COLOURS.map((colour) =>
          [colour, `background: ${colour.replace('violet', 'purple')}; border-radius: 50%`]) },
    { name: 'Shape', key: 'S', options: /^(circle|rectangle|diamond|ellipse|draw(=none)?)$/,
      choices: [['draw=none', 'border: 1px dotted; opacity: 0.4'],
                ['circle, draw', 'border: 1px solid; border-radius: 50%'],
                ['rectangle, draw', 'border: 1px solid'],
                ['diamond, draw', 'border: 1px solid; rotate: 45deg; scale: 0.8']] },
    { name: 'Thickness', key: 'T', options: /^((very |ultra |semi)?thi(n|ck)|line width=.*)$/,
      choices: ['thin', 'thick', 'very thick', 'ultra thick'].map((word, i) =>
          [word, `height: 0; border-top: ${i + 1}px solid`]) },
    { name: 'Dashes', key: 'P', options: /^(solid|(densely |loosely )?(dashed|dotted|dash dot))$/,
      choices: ['solid', 'dashed', 'dotted'].map((word) =>
          [word, `height: 0; border-top: 2px ${word}`]) },
];

// Splits at the commas outside braces.
function optionsOf(style = ''): string[] {
    let depth = 0;
    return style.replace(/\\.|[{},]/g, (sign) => {
        depth += Number(sign === '{') - Number(sign === '}');
        return sign === ',' && depth === 0 ? '\n' : sign;
    }).split('\n').map((option) => option.trim()).filter(Boolean);
}

// That of the first part; -1 if it is none of the choices.
export function choiceOf({ options, choices }: Trait, [part]: Part[]): number {
    const last = optionsOf(part?.style).findLast((one) => one !== 'draw' && options.test(one))
        ?.replace(/^fill=|!1[05]$/g, '');
    return last ? choices.findIndex(([choice]) => optionsOf(choice)[0] === last) : 0;
}

export function withTrait(script: Script, parts: Part[], trait: Trait, choice: number): Script {
    const [chosen = ''] = trait.choices[choice] ?? [];
    return assign(script, 'style', parts.map((part) => [part, (old) => {
        const tint = part.kind === 'region' ? 'fill=black!10' : '';
        // A link is dashed until it has a style, and a region is grey.
        const own = optionsOf(old?.text ?? (part.kind === 'link' ? 'dashed' : tint));
        const kept = own.filter((option) => !trait.options.test(option));
        const given = tint && trait.name === 'Colour' ? `fill=${chosen}!15` : chosen;
        // The default is written only against a style from another line.
        const lent = given !== chosen || (kept.length === own.length && choiceOf(trait, [part]));
        const style = new Set([...kept, ...optionsOf(choice > 0 || lent ? given : '')]);
        if (style.size > 0) return quoted([...style].join(', '));
        return part.kind === 'link' ? '"solid"' : undefined;
    }]));
}
