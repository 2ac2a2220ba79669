import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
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

/** Its time by the clock, with start-up, and its output. Nothing if it cannot be run. */
export function attempt(command: string, args: string[]) {
  const started = performance.now();
  const { status, stdout, stderr } = spawnSync(command, args, { encoding: 'utf8', maxBuffer: 1 << 30 });
  return status === 0 ? { ms: performance.now() - started, stdout, stderr } : undefined;
}

/** A fresh Node process, with its peak resident memory. */
export function node(args: string[]) {
  const run = attempt(process.execPath, ['--import', pathToFileURL(beside('peak-memory.js')).href, ...args]);
  if (!run) throw new Error(`This failed: node ${args.join(' ')}`);
  return { ...run, megabytes: Number(/peak (\d+)\s*$/.exec(run.stderr)?.[1]) / 1024 };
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
  most: number;
  /** After the first. */
  warmPasses: number;
  /** In place of the clock's, for a peer that was timed so. */
  isProcessorTime?: boolean;
}

/** The median of several fresh processes, by the time of their first pass. */
export function parsed(job: ParseJob, runs = 3) {
  const path = written('job.json', JSON.stringify(job));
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

/** NLTK's time for the charts, in whichever Python has it. */
export function nltk(grammar: string, sentences: string[]): Peer | undefined {
  const args = [beside('nltk_peer.py'), grammar, written('sentences.txt', sentences.join('\n'))];
  for (const python of [process.env.ESPALIER_PYTHON ?? 'python3', '/usr/bin/python3']) {
    const run = attempt(python, args);
    if (run) return { name: 'NLTK', ms: Number(run.stdout) };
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
