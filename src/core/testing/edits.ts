import { diffArrays } from 'diff';
import { groupBy } from '../collections';
import type { GrammarTree } from '../formalisms';
import type { SourceFile } from '../text';
import type { Leaf } from '../tree';
import { isLeaf, nodesOf, positionsIn, unpackTree } from '../tree';
import type { Outcome } from './run';
import type { TestCase } from './suite';

/** One line that was added, removed or changed. Lines count from 1. */
export interface LineEdit {
  file: string;
  /** In the old text: the line itself, or the one that an added line stands before. */
  oldLine: number;
  line: number;
  removed?: string;
  added?: string;
}

/** A search for the fewest edits is quadratic, so past this many a file counts as rewritten. */
const MAX_EDITS = 4000;

const linesIn = (files: readonly SourceFile[], name: string) =>
  files.find((file) => file.name === name)?.text.split('\n') ?? [];

export function editsBetween(before: readonly SourceFile[], after: readonly SourceFile[]): LineEdit[] {
  return [...new Set([...after, ...before].map(({ name }) => name))].flatMap((file) => {
    if (before.some((old) => old.name === file && after.some(({ name, text }) => name === file && text === old.text)))
      return [];
    const [old, now] = [linesIn(before, file), linesIn(after, file)];
    const changes = diffArrays(old, now, { maxEditLength: MAX_EDITS }) ?? [
      { removed: true, added: false, count: old.length },
      { removed: false, added: true, count: now.length },
    ];
    const edits: LineEdit[] = [];
    let [i, j, endI, endJ] = [0, 0, 0, 0];
    const pairOff = () => {
      while (i < endI || j < endJ)
        edits.push({
          file,
          oldLine: i + 1,
          line: j + 1,
          removed: i < endI ? old[i++] : undefined,
          added: j < endJ ? now[j++] : undefined,
        });
    };
    for (const { added, removed, count } of changes) {
      if (!added && !removed) pairOff();
      if (!added) endI += count;
      if (!removed) endJ += count;
      if (!added && !removed) [i, j] = [endI, endJ];
    }
    pairOff();
    return edits;
  });
}

/** The old files with just these edits made. */
export function withEdits(before: readonly SourceFile[], edits: readonly LineEdit[]): SourceFile[] {
  const byFile = groupBy(edits, ({ file }) => file);
  const edited = [...byFile].map(([name, own]) => {
    const old = linesIn(before, name);
    const lines: string[] = [];
    let done = 0;
    for (const { oldLine, removed, added } of own) {
      while (done < oldLine - 1) lines.push(old[done++]);
      if (removed !== undefined) done++;
      if (added !== undefined) lines.push(added);
    }
    return { name, text: lines.concat(old.slice(done)).join('\n') };
  });
  return [...before.filter(({ name }) => !byFile.has(name)), ...edited];
}

/**
 * The edits that are responsible for a result: a set that brings it about, and none of which can be left out (Zeller and
 * Hildebrandt 2002). `brings` tries a set. When time is up, the smallest set so far is given.
 */
export function responsibleEdits(
  all: readonly LineEdit[],
  brings: (edits: LineEdit[]) => boolean,
  deadline = Infinity,
): LineEdit[] {
  let edits = [...all];
  for (let size = edits.length; size >= 1 && edits.length > 0; size = size === 1 ? 0 : Math.ceil(size / 2)) {
    let start = 0;
    while (start < edits.length && performance.now() < deadline) {
      const rest = edits.toSpliced(start, size);
      if (brings(rest)) edits = rest;
      else start += size;
    }
  }
  return edits;
}

/**
 * The edits without which all the others would pass, or none if no such set is found. The likely sets are tried: all
 * that remove or change a line, all in one file, each run of neighbouring lines, and each line.
 */
export function hinderingEdits(
  all: readonly LineEdit[],
  passes: (edits: LineEdit[]) => boolean,
  deadline = Infinity,
): LineEdit[] {
  const runs: LineEdit[][] = [];
  for (const edit of all) {
    const last = runs.at(-1)?.at(-1);
    if (last?.file === edit.file && edit.oldLine - last.oldLine <= 1) runs.at(-1)?.push(edit);
    else runs.push([edit]);
  }
  const changes = all.filter(({ removed }) => removed !== undefined);
  const byFile = groupBy(all, ({ file }) => file).values();
  const passesWithout = (edits: readonly LineEdit[]) => {
    const left = new Set(edits);
    return passes(all.filter((edit) => !left.has(edit)));
  };
  for (const suspects of [changes, ...byFile, ...runs, ...all.map((edit) => [edit])]) {
    if (performance.now() > deadline) break;
    const isProper = suspects.length > 0 && suspects.length < all.length;
    if (isProper && passesWithout(suspects)) return responsibleEdits(suspects, passesWithout, deadline);
  }
  return [];
}

const NEAR_LINES = 6;

/** How likely an edit is to change a sentence: it mentions one of its words, or lies near a line that its parse came from. */
export function likelihoodOfChange(edits: readonly LineEdit[]): (test: TestCase, last?: Outcome) => number {
  const words = new Set(
    edits.flatMap(({ removed = '', added = '' }) => `${removed} ${added}`.match(/[\p{L}\p{N}]+/gu) ?? []),
  );
  const near = new Set(
    edits.flatMap(({ file, oldLine }) =>
      positionsIn({ start: oldLine - NEAR_LINES, end: oldLine + NEAR_LINES }).map((line) => `${file}:${line}`),
    ),
  );
  return ({ sentence }, last) => {
    const sources = last?.tree
      ? nodesOf(unpackTree(last.tree)).flatMap((node: GrammarTree | Leaf) => (!isLeaf(node) && node.source) || [])
      : [];
    const isNear = sources.some(({ file, line }) => near.has(`${file}:${line}`));
    return (
      Number(last?.verdict !== 'pass') +
      2 * Number(isNear) +
      Number(sentence.split(' ').some((word) => words.has(word)))
    );
  };
}
