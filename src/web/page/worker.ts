// Runs the compiler off the page's thread. The first message is its code, and each later one a job.
// It answers with the name of each stage, and then with the result.
import { loadProgram, type Program } from './program';
import { crash, type Job } from './protocol';

const reply = (value: unknown) => postMessage(value);
let loaded: Promise<Program> | undefined;

onmessage = ({ data }: MessageEvent<WebAssembly.Module | Job>) => {
    void loaded?.then((run) => run(data as Job)).catch((why: unknown) => crash(String(why)))
        .then(reply);
    loaded ??= loadProgram(data, reply);
};
