// The page's handle on the worker. One job runs and at most one waits: a newer takes its place.
import { inPageWords } from './messages';
import { failure, type Job, type Reply, type Result } from './protocol';

// In milliseconds. Starting a worker anew takes some tens of them, so quick jobs may finish.
const SLOW = 300;
const PATIENCE = 10_000;

interface Task {
    job: Job;
    unlimited: boolean;
    // With nothing if a newer job took its place.
    settle: (result?: Result) => void;
}

async function unpack(): Promise<WebAssembly.Module> {
    const packed = Uint8Array.from(atob(WASM_GZIP_BASE64), (byte) => byte.charCodeAt(0));
    const stream = new Blob([packed]).stream().pipeThrough(new DecompressionStream('gzip'));
    return WebAssembly.compile(await new Response(stream).arrayBuffer());
}

export class Compiler {
    // Set if the last job was stopped, by hand or for time.
    stopped = false;
    private readonly script = URL.createObjectURL(
        new Blob([WORKER_SCRIPT], { type: 'text/javascript' }),
    );
    private worker?: Worker;
    private running?: Task;
    private waiting?: Task;
    private slow = false;
    private stage = '';
    private timers: number[] = [];

    // `showBusy` gets the stage of a slow job, and nothing once that is over.
    static async load(showBusy: (stage?: string) => void): Promise<Compiler> {
        return new Compiler(await unpack(), showBusy);
    }

    private constructor(
        readonly code: WebAssembly.Module,
        private readonly showBusy: (stage?: string) => void,
    ) {}

    run(job: Job, unlimited = false): Promise<Result | undefined> {
        return new Promise((settle) => {
            this.waiting?.settle();
            this.waiting = { job, unlimited, settle };
            this.advance();
        });
    }

    stop(why = 'stopped before the figure was drawn'): void {
        if (!this.running) return;
        this.stopped = true;
        this.abandon(failure(why));
    }

    private advance(): void {
        const task = this.waiting;
        if (!task) return;
        if (this.running) {
            if (this.slow) this.abandon();
            return;
        }
        this.running = task;
        this.waiting = undefined;
        this.stopped = false;
        (this.worker ??= this.startWorker()).postMessage(task.job);
        this.after(SLOW, () => {
            this.slow = true;
            this.showBusy(this.stage);
            this.advance();
        });
        if (!task.unlimited)
            this.after(PATIENCE, () =>
                this.stop(`this source takes too long: stopped after ${PATIENCE / 1000} seconds`));
    }

    private after(delay: number, action: () => void): void {
        this.timers.push(window.setTimeout(action, delay));
    }

    private startWorker(): Worker {
        const worker = new Worker(this.script);
        const crash = (why: string) =>
            this.abandon(failure('hasse itself failed on this source; that is a bug', why));
        worker.postMessage(this.code);
        worker.onerror = (event) => crash(event.message);
        worker.onmessage = ({ data }: MessageEvent<Reply>) => {
            if (worker !== this.worker) return;
            if ('result' in data) {
                this.finish({ ...data.result, messages: data.result.messages.map(inPageWords) });
            } else if ('crash' in data) {
                crash(data.crash);
            } else {
                this.stage = data.stage;
                if (this.slow) this.showBusy(this.stage);
            }
        };
        return worker;
    }

    private abandon(result?: Result): void {
        this.worker?.terminate();
        this.worker = undefined;
        this.finish(result);
    }

    private finish(result?: Result): void {
        for (const timer of this.timers.splice(0)) clearTimeout(timer);
        this.running?.settle(result);
        this.running = undefined;
        this.slow = false;
        this.stage = '';
        this.showBusy();
        this.advance();
    }
}
