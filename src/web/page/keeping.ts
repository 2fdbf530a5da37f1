// No work is lost. Each source that is opened is an entry of the browser's history, and each that
// is changed goes into local storage.
import { fragmentFor, isTooLarge } from './carry';

const KEY = 'hasse.recent';
const MOST_RECENT = 12;
// In milliseconds. Browsers limit how often a page may rewrite its address.
const DELAY = 350;

interface Recent {
    id: number; // when the work on it began
    text: string;
}

// The latest first. A browser may forbid storage, and other pages on the disk may share it.
export function recents(): Recent[] {
    try {
        const stored = JSON.parse(localStorage.getItem(KEY) ?? '[]') as Recent[];
        return stored.filter(({ text }) => typeof text === 'string');
    } catch {
        return [];
    }
}

export class Keeper {
    private id = Date.now();
    private timer?: number;

    constructor(private text: string) {}

    changed(text: string): void {
        if (text === this.text) return;
        this.text = text;
        clearTimeout(this.timer);
        this.timer = window.setTimeout(() => this.address('replaceState'), DELAY);
        // What is written after all was deleted is another work.
        if (!text.trim()) return void (this.id = Date.now());
        const others = recents().filter((other) => other.id !== this.id && other.text !== text);
        const kept = [{ id: this.id, text }, ...others].slice(0, MOST_RECENT);
        try {
            localStorage.setItem(KEY, JSON.stringify(kept));
        } catch {
            // The address still has it.
        }
    }

    // Unless the address has led to the text, the one before it stays behind as an entry.
    opened(text: string, byAddress: boolean): void {
        clearTimeout(this.timer);
        if (!byAddress) this.address('replaceState');
        this.id = Date.now();
        this.text = text;
        if (!byAddress) this.address('pushState');
    }

    private address(how: 'replaceState' | 'pushState'): void {
        if (!isTooLarge(this.text)) history[how](null, '', fragmentFor(this.text));
    }
}
