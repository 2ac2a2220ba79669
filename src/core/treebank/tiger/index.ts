import type { Format } from '../format';
import { TigerFrame } from './file';
import { looksLikeTiger, readTigerPart } from './read';
import { writeTigerSentence } from './write';

export const TIGER: Format = {
  id: 'tiger',
  title: 'TIGER-XML',
  extension: 'xml',
  isDiscontinuous: true,
  recognises: looksLikeTiger,
  read: readTigerPart,
  expectation: 'expected sentences, each an <s> with a <graph>',
  write: writeTigerSentence,
  frame: () => new TigerFrame(),
};
