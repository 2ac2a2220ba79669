import type { Format } from '../format';
import { looksLikeAlpino, readAlpinoPart } from './read';

export { alpinoCollection } from './collection';

export const ALPINO: Format = {
  id: 'alpino',
  title: 'Alpino XML',
  extension: 'xml',
  isDiscontinuous: true,
  recognises: looksLikeAlpino,
  read: readAlpinoPart,
  expectation: 'expected sentences, each an <alpino_ds> with a <node>',
  nearest: 'export',
};
