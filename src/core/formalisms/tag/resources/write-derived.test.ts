import { expect, it } from 'vitest';
import type { Term } from '../../../features';
import { ByteWriter, element, writeXml } from '../../../text';
import { DerivedTreeWriter, xmlName } from './write-derived';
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
  const depths = [0, 2, 2, 38];
  const output = new ByteWriter();
  const writer = new DerivedTreeWriter(output);
  for (const depth of depths) writer.narg('s&', { features }, depth);
  expect(output.toString()).toBe(depths.map((depth) => writeXml(elements, depth)).join(''));
});
