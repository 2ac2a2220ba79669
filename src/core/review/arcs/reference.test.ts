import { describe, expect, it } from 'vitest';
import { openDocument } from '../../../../test/documents';
import { hasReference, readReference } from '../../../../test/reference';
import { currentDependencies } from '../dependencies';
import { findingsOf, followsUniversalDependencies } from './index';

describe.skipIf(!hasReference)('released UD treebanks', () => {
  it.each(['en_ewt', 'fr_gsd', 'la_circse'])('%s fails no check', (name) => {
    const { sentences } = openDocument(readReference('dependencies', `${name}.gold.conllu`), `${name}.conllu`);
    expect([sentences.length, followsUniversalDependencies(sentences)]).toEqual([300, true]);
    expect(sentences.flatMap((record) => findingsOf(currentDependencies(record), true))).toEqual([]);
  });
});
