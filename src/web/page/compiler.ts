// The page's handle on the worker. One job runs and at most one waits: a newer takes its place.
import { show } from './dom';
import { inPageWords } from './messages';
import { crash, failure, type Job, type Result } from './protocol';

// In milliseconds. Starting a worker anew takes some tens of them, so quick jobs may finish.
const SLOW = 300;
const PATIENCE = 10_000;
const TOO_SLOW = `this source takes too long: stopped after ${PATIENCE / 1000} seconds`;

interface Task {
    job: Job;
    unlimited: boolean;
    // With nothing if a newer job took its place.
    settle: (result?: Result) => void;
    slow?: boolean;
}

export class Compiler {
    // Set if the last job was stopped, by hand or for time.
    stopped = false;
    private readonly script =
        URL.createObjectURL(new Blob([WORKER_SCRIPT], { type: 'text/javascript' }));
    private worker?: Worker;
    private running?: Task;
    private waiting?: Task;

    constructor(private readonly code: WebAssembly.Module) {}

    run(job: Job, unlimited = false): Promise<Result | undefined> {
        return new Promise((settle) => {
            this.waiting?.settle();
            this.waiting = { job, unlimited, settle };
            this.advance();
        });
    }

    stop(why = 'stopped before the figure was drawn'): void {
        this.stopped = this.running !== undefined;
        this.finish(failure(why));
    }

    private advance(): void {
        const task = this.waiting;
        if (task && this.running?.slow) this.finish();
        else if (task && !this.running) this.begin(task);
    }

    private begin(task: Task): void {
        [this.running, this.waiting, this.stopped] = [task, undefined, false];
        show('busy-stage', 'starting');
        (this.worker ??= this.startWorker()).postMessage(task.job);
        setTimeout(() => {
            task.slow = this.running === task;
            if (task.slow) show('busy', true);
            this.advance();
        }, SLOW);
        setTimeout(() => this.running === task && !task.unlimited && this.stop(TOO_SLOW), PATIENCE);
    }

    private startWorker(): Worker {
        const worker = new Worker(this.script);
        worker.postMessage(this.code);
        worker.onerror = ({ message }) => this.finish(crash(message));
        worker.onmessage = ({ data }: MessageEvent<string | Result>) => {
            if (worker !== this.worker) return;
            if (typeof data === 'string') show('busy-stage', data);
            else this.finish({ ...data, messages: data.messages.map(inPageWords) });
        };
        return worker;
    }

    // A worker that has delivered nothing is still at work, or has crashed.
    private finish(result?: Result): void {
        if (Object.keys(result?.lists ?? {}).length === 0) {
            this.worker?.terminate();
            this.worker = undefined;
        }
        this.running?.settle(result);
        this.running = undefined;
        show('busy', false);
        this.advance();
    }
}
