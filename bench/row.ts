export interface Peer {
  name: string;
  ms: number;
  /** Taken from the reference data's notes, and so from another machine. */
  isRecorded?: boolean;
}

export const recorded = (name: string, ms: number): Peer => ({ name, ms, isRecorded: true });

/** The passes over the sentences alone, without start-up, loading or output. */
export interface Kernel {
  cold: number;
  warm?: number;
  /** Those that were timed without their loading too. */
  peers?: Peer[];
}

/** Times are in milliseconds. */
export interface Row {
  work: string;
  /** The headline: a whole command in a fresh process, or the first time that something is done in the app. */
  cold: number;
  /** In the app: the later times. */
  warm?: number;
  kernel?: Kernel;
  megabytes?: number;
  peers?: Peer[];
  /** What the work gave, so that a wrong answer cannot pass for a fast one. */
  result: string;
}

export const TABLE_HEAD = [
  '| Work | Time | Against | Kernel, and its share | Kernel against | Memory | Result |',
  '| --- | --- | --- | --- | --- | --- | --- |',
].join('\n');

const short = (value: number) => Number(value.toPrecision(value < 10 ? 2 : 3)).toLocaleString('en');
const time = (ms: number) => (ms < 1000 ? `${short(ms)} ms` : `${short(ms / 1000)} s`);
const warmly = (ms?: number) => (ms === undefined ? '' : `; ${time(ms)} warm`);

const against = (own: number, peers: Peer[] = []) =>
  peers
    .map(({ name, ms, isRecorded }) => `${name} ${time(ms)}${isRecorded ? ' (recorded)' : ''}, ${short(ms / own)}×`)
    .join('; ');

export function showRow({ work, cold, warm, kernel, megabytes, peers, result }: Row): string {
  const cells = [
    work,
    time(cold) + warmly(warm),
    against(cold, peers),
    kernel ? `${time(kernel.cold)}, ${Math.round((100 * kernel.cold) / cold)}%${warmly(kernel.warm)}` : '',
    kernel ? against(kernel.cold, kernel.peers) : '',
    megabytes ? `${Math.round(megabytes)} MB` : '',
    result,
  ];
  return `| ${cells.join(' | ')} |`;
}

export const median = (values: number[]) => values.toSorted((a, b) => a - b)[values.length >> 1];
