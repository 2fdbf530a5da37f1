// Runs the compiler off the page's thread. The first message is its code, and each later one a job.
import { Program } from './program';
import type { Job, Reply } from './protocol';

const reply = (value: Reply) => postMessage(value);
let loaded: Promise<Program> | undefined;

onmessage = ({ data }: MessageEvent<WebAssembly.Module | Job>) => {
    if (!loaded) {
        loaded = new Program().load(data, (stage) => reply({ stage }));
        return;
    }
    loaded
        .then((program) => reply({ result: program.run(data as Job) }))
        .catch((error: unknown) => reply({ crash: String(error) }));
};
