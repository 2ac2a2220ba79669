import { diffArrays } from 'diff';
import { groupBy, runsOf } from '../collections';
import type { GrammarTree } from '../formalisms';
import type { SourceFile } from '../text';
import type { Leaf } from '../tree';
import { isLeaf, nodesOf, positionsIn, unpackTree } from '../tree';
import type { Outcome } from './run';
import type { TestCase } from './suite';

/** One line that was added, removed or changed. Lines count from 1. */
export interface LineEdit {
  file: string;
  /** The line's number in the old text. For an added line, it is that of the line that follows it. */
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
  const names = new Set([...after, ...before].map(({ name }) => name));
  const isKept = (old: SourceFile) => after.some(({ name, text }) => name === old.name && text === old.text);
  return [...names].flatMap((file) => {
    const isUnchanged = before.some((old) => old.name === file && isKept(old));
    return isUnchanged ? [] : diffLines(file, linesIn(before, file), linesIn(after, file));
  });
}

function diffLines(file: string, oldLines: string[], newLines: string[]): LineEdit[] {
  const changes = diffArrays(oldLines, newLines, { maxEditLength: MAX_EDITS }) ?? [
    { removed: true, added: false, count: oldLines.length },
    { removed: false, added: true, count: newLines.length },
  ];
  const edits: LineEdit[] = [];
  let oldIndex = 0;
  let newIndex = 0;
  let oldEnd = 0;
  let newEnd = 0;
  // Within a run of changes, each removed line is paired with an added one.
  const flushRun = () => {
    while (oldIndex < oldEnd || newIndex < newEnd) {
      const removed = oldIndex < oldEnd ? oldLines[oldIndex] : undefined;
      const added = newIndex < newEnd ? newLines[newIndex] : undefined;
      edits.push({ file, oldLine: oldIndex + 1, line: newIndex + 1, removed, added });
      if (removed !== undefined) oldIndex++;
      if (added !== undefined) newIndex++;
    }
  };
  for (const { added, removed, count } of changes) {
    if (added) newEnd += count;
    else if (removed) oldEnd += count;
    else {
      flushRun();
      oldEnd += count;
      newEnd += count;
      oldIndex = oldEnd;
      newIndex = newEnd;
    }
  }
  flushRun();
  return edits;
}

/** The old files with just these edits made. */
export function withEdits(before: readonly SourceFile[], edits: readonly LineEdit[]): SourceFile[] {
  const byFile = groupBy(edits, ({ file }) => file);
  const edited = [...byFile].map(([name, fileEdits]) => {
    const old = linesIn(before, name);
    const lines: string[] = [];
    let done = 0;
    for (const { oldLine, removed, added } of fileEdits) {
      while (done < oldLine - 1) lines.push(old[done++]);
      if (removed !== undefined) done++;
      if (added !== undefined) lines.push(added);
    }
    return { name, text: lines.concat(old.slice(done)).join('\n') };
  });
  return [...before.filter(({ name }) => !byFile.has(name)), ...edited];
}

/**
 * Finds a minimal set of edits that causes a result, by delta debugging (Zeller and Hildebrandt 2002). `causesResult`
 * tests a set. When time is up, the smallest set so far is returned.
 */
export function findResponsibleEdits(
  all: readonly LineEdit[],
  causesResult: (edits: LineEdit[]) => boolean,
  deadline = Infinity,
): LineEdit[] {
  let edits = [...all];
  let size = edits.length;
  while (size > 0 && edits.length > 0) {
    let start = 0;
    while (start < edits.length && performance.now() < deadline) {
      const rest = edits.toSpliced(start, size);
      if (causesResult(rest)) edits = rest;
      else start += size;
    }
    size = size === 1 ? 0 : Math.ceil(size / 2);
  }
  return edits;
}

/**
 * The edits without which all the others would pass, or none if no such set is found. The likely sets are tried: all
 * that remove or change a line, all in one file, each run of neighbouring lines, and each line.
 */
export function findBlockingEdits(
  all: readonly LineEdit[],
  passes: (edits: LineEdit[]) => boolean,
  deadline = Infinity,
): LineEdit[] {
  const runs = runsOf(all, (last, next) => last.file === next.file && next.oldLine - last.oldLine <= 1);
  const changes = all.filter(({ removed }) => removed !== undefined);
  const byFile = groupBy(all, ({ file }) => file).values();
  const passesWithout = (edits: readonly LineEdit[]) => {
    const omitted = new Set(edits);
    return passes(all.filter((edit) => !omitted.has(edit)));
  };
  for (const suspects of [changes, ...byFile, ...runs, ...all.map((edit) => [edit])]) {
    if (performance.now() > deadline) break;
    const isProper = suspects.length > 0 && suspects.length < all.length;
    if (isProper && passesWithout(suspects)) return findResponsibleEdits(suspects, passesWithout, deadline);
  }
  return [];
}

const NEAR_LINES = 6;

/**
 * Estimates how likely the edits are to change a case: they mention one of its words, or lie near a line that its parse
 * came from.
 */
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
    const nodes = last?.tree ? nodesOf(unpackTree(last.tree)) : [];
    const sources = nodes.flatMap((node: GrammarTree | Leaf) => (isLeaf(node) ? [] : (node.source ?? [])));
    const isNear = sources.some(({ file, line }) => near.has(`${file}:${line}`));
    const isFailing = last?.verdict !== 'pass';
    const sharesWord = sentence.split(' ').some((word) => words.has(word));
    return Number(isFailing) + 2 * Number(isNear) + Number(sharesWord);
  };
}
