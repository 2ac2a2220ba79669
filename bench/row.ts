export interface Peer {
  name: string;
  ms: number;
  /** Taken from the reference data's notes, and so from another machine. */
  isRecorded?: boolean;
}

/** Times are in milliseconds. */
export interface Row {
  work: string;
  load?: number;
  cold: number;
  warm?: number;
  megabytes?: number;
  peers?: Peer[];
  /** What the work gave, so that a wrong answer cannot pass for a fast one. */
  result: string;
}

const short = (value: number) => Number(value.toPrecision(value < 10 ? 2 : 3)).toLocaleString('en');
const time = (ms?: number) => (ms === undefined ? '' : ms < 1000 ? `${short(ms)} ms` : `${short(ms / 1000)} s`);

export function showRow({ work, load, cold, warm, megabytes, peers = [], result }: Row): string {
  const cells = [
    work,
    time(load),
    time(cold),
    time(warm),
    megabytes ? `${Math.round(megabytes)} MB` : '',
    peers.map(({ name, ms, isRecorded }) => `${name} ${time(ms)}${isRecorded ? ' (recorded)' : ''}`).join('; '),
    peers.map(({ ms }) => (warm ? [cold, warm] : [cold]).map((own) => `${short(ms / own)}×`).join(', ')).join('; '),
    result,
  ];
  return `| ${cells.join(' | ')} |`;
}

export const median = (values: number[]) => values.toSorted((a, b) => a - b)[values.length >> 1];
