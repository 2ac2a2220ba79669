import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Peer } from './row';
import { median } from './row';

const scratch = mkdtempSync(join(tmpdir(), 'espalier-bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

export function written(name: string, content: string): string {
  writeFileSync(join(scratch, name), content);
  return join(scratch, name);
}

const beside = (name: string) => join(import.meta.dirname, name);
export const ESPALIER = beside('../bin/espalier.js');

/** A built checkout of an earlier release, to run beside this one. */
export const RELEASE = process.env.ESPALIER_RELEASE && resolve(process.env.ESPALIER_RELEASE, 'bin/espalier.js');
/** On a busy machine the clock says little. */
export const IS_PROCESSOR_TIME = process.env.ESPALIER_TIME === 'processor';
const RUNS = Number(process.env.ESPALIER_RUNS) || 3;

/** Its time by the clock, with start-up, and its output. Nothing if it cannot be run. */
export function attempt(program: string, args: string[]) {
  const started = performance.now();
  const { status, stdout, stderr } = spawnSync(program, args, { encoding: 'utf8', maxBuffer: 1 << 30 });
  return status === 0 ? { ms: performance.now() - started, stdout, stderr } : undefined;
}

/** A fresh Node process, with its peak resident memory. */
export function node(args: string[]) {
  const run = attempt(process.execPath, ['--import', pathToFileURL(beside('peak-memory.js')).href, ...args]);
  if (!run) throw new Error(`This failed: node ${args.join(' ')}`);
  const [microseconds, kilobytes] = /processor (\d+) peak (\d+)\s*$/.exec(run.stderr)?.slice(1).map(Number) ?? [];
  return { ...run, ms: IS_PROCESSOR_TIME ? microseconds / 1000 : run.ms, megabytes: kilobytes / 1024 };
}

const middle = <T extends { ms: number }>(runs: T[]) => runs.toSorted((a, b) => a.ms - b.ms)[runs.length >> 1];

/** The median of several runs of a command. The release, if it has the feature, takes turns with it. */
export function command(args: string[], { runs = RUNS, isInRelease = true } = {}) {
  const pairs = Array.from({ length: runs }, () => ({
    own: node([ESPALIER, ...args]),
    old: RELEASE && isInRelease ? node([RELEASE, ...args]) : undefined,
  }));
  const { ms, megabytes, stdout } = middle(pairs.map(({ own }) => own));
  const olds = pairs.flatMap(({ old }) => old ?? []);
  const release = olds.length > 0 ? middle(olds) : undefined;
  const peers: Peer[] = release ? [{ name: 'the release', ms: release.ms }] : [];
  return { cold: ms, megabytes, peers, stdout, releaseStdout: release?.stdout };
}

export interface ParseJob {
  /** A path. By default the grammar is the built-in English one. */
  grammar?: string;
  lemmas?: string;
  morphs?: string;
  frames?: string;
  hierarchy?: string;
  /** By sentence. */
  axioms?: string[];
  sentences: string[];
  /** Parses to build for each sentence. */
  maxParses: number;
  /** After the first. */
  warmPasses: number;
}

/** The median of several fresh processes, by the time of their first pass. */
export function parsed(job: ParseJob, runs = RUNS) {
  const path = written('job.json', JSON.stringify({ ...job, isProcessorTime: IS_PROCESSOR_TIME }));
  const results = Array.from({ length: runs }, () => {
    const { stdout, megabytes } = node([beside('parse.js'), path]);
    const { load, passes, counts, trees }: { load: number; passes: number[]; counts: string[]; trees: string[] } =
      JSON.parse(stdout);
    return {
      load,
      cold: passes[0],
      warm: passes.length > 1 ? median(passes.slice(1)) : undefined,
      megabytes,
      counts,
      trees,
    };
  });
  return results.sort((a, b) => a.cold - b.cold)[runs >> 1];
}

/** NLTK's time as a whole and for the charts alone, in whichever Python has it. */
export function nltk(grammar: string, sentences: string[]): { whole: Peer; charts: Peer } | undefined {
  const args = [beside('nltk_peer.py'), grammar, written('sentences.txt', sentences.join('\n'))];
  for (const python of [process.env.ESPALIER_PYTHON ?? 'python3', '/usr/bin/python3']) {
    const run = attempt(python, args);
    if (!run) continue;
    const [charts, chartsByProcessor, wholeByProcessor] = run.stdout.split(' ').map(Number);
    return {
      whole: { name: 'NLTK', ms: IS_PROCESSOR_TIME ? wholeByProcessor : run.ms },
      charts: { name: 'NLTK', ms: IS_PROCESSOR_TIME ? chartsByProcessor : charts },
    };
  }
  return undefined;
}

export function nearley(grammar: string, sentences: string[]): Peer | undefined {
  const run = attempt(process.execPath, [
    '--max-old-space-size=6000',
    beside('nearley-peer.js'),
    grammar,
    written('sentences.txt', sentences.join('\n')),
  ]);
  return run && { name: 'nearley', ms: Number(run.stdout) };
}
