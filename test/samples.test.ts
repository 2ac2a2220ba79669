import { expect, it } from 'vitest';
import { SAMPLES } from '../src/app/project/samples';
import { readSuite, runCase } from '../src/core/testing';
import { directivesFor } from '../src/core/texttree';
import { readProject, sampleFiles } from './samples';

it.each(SAMPLES.filter(({ files }) => files.some((name) => name.endsWith('.suite'))))(
  'passes the suite of $name',
  ({ folder, files: [name] }) => {
    const files = sampleFiles(folder);
    const withEnding = (ending) => files.find((file) => file.name.endsWith(ending));
    const { cases, diagnostics } = readSuite(withEnding('.suite'));
    const { grammar } = readProject(files, name);
    expect([diagnostics, cases.length > 4]).toEqual([[], true]);
    expect(
      cases.flatMap((test) => runCase(grammar, test, directivesFor(withEnding('.directives'))).reason ?? []),
    ).toEqual([]);
  },
);
