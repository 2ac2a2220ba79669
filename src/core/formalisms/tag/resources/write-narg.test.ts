import { expect, it } from 'vitest';
import type { Term } from '../../../features';
import { element, writeXml } from '../../../text';
import { NargWriter, xmlName } from './write-narg';
import { termXml } from './write-terms';

const renamed = ({ name, atoms, features }: Term): Term => ({
  name: name && xmlName(name),
  atoms,
  features: features?.map(([feature, value]) => [feature, renamed(value)]),
});

it('writes every kind of value as its elements would be written, at each depth and each time', () => {
  const shared: Term = { name: '2', features: [['num', { atoms: ['sg', 'pl'] }]] };
  const features: Term['features'] = [
    ['a<', { atoms: ['1'] }],
    ['a<', { name: '1' }],
    ['agr', shared],
    ['again', shared],
    ['frame', { name: '#1' }],
    ['named', { name: '3', atoms: ['"x"'] }],
    [
      'inner',
      {
        features: [
          ['a<', { atoms: ['1'] }],
          ['free', {}],
          ['none', { features: [] }],
        ],
      },
    ],
  ];
  const elements = element('narg', {}, [termXml(renamed({ features: [['cat', { atoms: ['s&'] }], ...features] }))]);
  const writer = new NargWriter();
  for (const depth of [0, 2, 2, 38]) expect(writer.narg('s&', { features })(depth)).toBe(writeXml(elements, depth));
});
