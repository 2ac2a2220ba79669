import { expect, test } from 'vitest';
import { showValue, TABLE_FORMATS, type Table, writeCsv } from '.';

test('CSV quotes as RFC 4180 says, and disarms formulas', () => {
  expect(
    writeCsv([
      ['plain', 'a,b', 'say "hi"', 'two\nlines'],
      ['=1+1', '-NONE-', -1, Number.NaN],
    ]),
  ).toBe(`plain,"a,b","say ""hi""","two\nlines"\r\n'=1+1,'-NONE-,-1,\r\n`);
});

test.each([
  [2 / 3, 'share', '66.67'],
  [2 / 3, 'decimal', '0.67'],
  [0.00123, 'probability', '0.0012'],
  [0.00001, 'probability', '<0.0001'],
  [Number.NaN, 'share', '–'],
] as const)('%d as a %s is %s', (value, format, text) => expect(showValue(value, format)).toBe(text));

test('a table is rounded for reading, is exact as data, and always has its settings', () => {
  const table: Table = {
    id: 'labels',
    title: 'Labels',
    columns: [
      { title: 'Label', format: 'text' },
      { title: 'Recall', format: 'share' },
    ],
    rows: [[{ value: 'A_&' }, { value: 0.12345678 }]],
  };
  expect(TABLE_FORMATS.text(table, 'strict')).toBe('Labels\nLabel  Recall\nA_&     12.35\nstrict\n');
  expect(TABLE_FORMATS.csv(table, 'strict')).toBe('Label,Recall,Settings\r\nA_&,0.12345678,strict\r\n');
  expect(JSON.parse(TABLE_FORMATS.json(table, 'strict'))).toMatchObject({
    rows: [['A_&', 0.12345678]],
    settings: 'strict',
  });
  expect(TABLE_FORMATS.latex(table, 'strict')).toContain('{A\\_\\&} & {12.35} \\\\');
});
