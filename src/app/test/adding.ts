import { writeCase } from '../../core/testing';
import type { SourceFile } from '../../core/text';
import { currentProject, replaceFiles, updateSession } from '../project/store';
import { navigate } from '../shell/route';

const FIRST_SUITE = { name: 'tests.suite', text: '# A sentence must parse, and one with a * must not.\n' };

/** The project's first suite, or a new one, with these cases under a heading at its end. */
export function suiteWith(heading: string, cases: Parameters<typeof writeCase>[0][]): SourceFile {
  const { name, text } =
    currentProject().files.find((file) => file.name.toLowerCase().endsWith('.suite')) ?? FIRST_SUITE;
  const isUnder = text.match(/^## .*/gm)?.at(-1) === `## ${heading}`;
  return {
    name,
    text: `${[text.trimEnd(), ...(isUnder ? [] : [`\n## ${heading}`]), ...cases.map(writeCase)].join('\n')}\n`,
  };
}

export function addToSuite(test: Parameters<typeof writeCase>[0]): void {
  if (!test.sentence.trim()) throw new Error('There is no sentence to add.');
  const suite = suiteWith('Added', [test]);
  replaceFiles([suite], `Added ${test.mustFail ? '* ' : ''}“${test.sentence}” to ${suite.name}.`);
}

export function askWhyNot(wanted: string): void {
  updateSession({ wanted });
  navigate('test', ['why']);
}
