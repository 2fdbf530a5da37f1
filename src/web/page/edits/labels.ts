// Labels, as they are typed in the figure and as they are dragged.
import type { Figure, Tag } from '../figure';
import { minus, offsetFrom, type Point } from '../plane';
import { assign, labelledStep, unset, valueOf, type Subject } from './attributes';
import { keepingOrder } from './reshape';
import { quoted, type Script } from './script';

// What is typed is a formula, unless it is written as in the language, or has formulas in it.
export function labelFor(typed: string): string {
    if (/^(".*"|\$[^$]*\$|\{\s*["$].*\}|\.\.\.|\d+|[a-zA-Z]|)$/.test(typed)) return typed;
    if (!/(?<!\\)\$/.test(typed)) return `$${typed}$`;
    return `$\\mbox{${typed.replace(/\$(.*?)\$/g, '\\($1\\)')}}$`;
}

// The reverse. A bare word prints as text, and any other bare name as a formula.
export function typedFor(label: string): string {
    if (/^["{]/.test(label)) return label;
    if (label.startsWith('$')) return label.slice(1, -1);
    if (/^\p{L}{2}/u.test(label)) return quoted(label);
    return label.replace(/^_\d*$/, '').replace(/_(\w{2,})/, '_{$1}');
}

// `key` is `label`, or that of a further label. An empty label leaves a dot, or nothing.
export function withLabel(script: Script, subject: Subject, key: string, label: string): Script {
    if (key !== 'label') return assign(script, key, [[subject, () => label || undefined]]);
    const old = labelledStep(script, subject)?.children[0];
    if (old) {
        const from = script.text.lastIndexOf('[', old.from), to = script.text.indexOf(']', old.to);
        return script.with([{ from, to: to + 1, insert: label && `[${label}]` }]);
    }
    const rest = unset(label ? script : unset(script, 'side', [subject]), 'tex', [subject]);
    const none = subject.kind === 'element' ? '_' : undefined;
    return assign(rest, key, [[subject, () => label || none]]);
}

// Puts a line's label on the side where the point is, or a further label on that flank of its node.
export function moveTag(figure: Figure, { part, key, box }: Tag, point: Point): Script {
    const { script } = figure;
    if (part.kind !== 'element') {
        const [offset = 0] = (figure.courses().get(part.id) ?? [])
            .map(({ line }) => offsetFrom(figure.lines()[line]?.points ?? [], point))
            .sort((a, b) => Math.abs(a) - Math.abs(b));
        const side = Math.abs(offset) < box.height / 4 ? 'on' : offset > 0 ? 'left' : 'right';
        return keepingOrder(script, (start) => assign(start, 'side', [[part, () => side]]));
    }
    const { x, y } = minus(point, figure.node(part.nodes[0] ?? 0));
    const sideways = Math.abs(x) > Math.abs(y);
    const flank = sideways ? (x < 0 ? 'left' : 'right') : y < 0 ? 'above' : 'below';
    const label = valueOf(script, part, key), other = valueOf(script, part, flank);
    if (!label || flank === key) return script;
    // It changes places with one that stands there.
    const moved = withLabel(script, part, flank, script.slice(label));
    return withLabel(moved, part, key, other ? script.slice(other) : '');
}
