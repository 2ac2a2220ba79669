// The entry of the bundle, which `bin/load.js` runs. Each module in it is evaluated only when it is first imported.

export const runCommand = () => import('./main');
export const runParseThread = () => import('./parsing/thread');
export const runInduceThread = () => import('./inducing/thread');
export const saveEstimates = async (path: string) => (await import('./parsing/english')).saveEstimates(path);
