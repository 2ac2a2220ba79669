import { expect, it } from 'vitest';
import { ByteWriter, encodeText } from './bytes';

it('gives back all that was written, across chunks and with whole characters in each', () => {
  const parts = Array.from({ length: 300 }, (_, at) => `\uFEFFä${at}𝄞`.repeat(at === 150 ? 100_000 : at));
  const output = new ByteWriter();
  for (const [at, part] of parts.entries()) {
    if (at % 2 === 0) output.write(part);
    else output.writeBytes(encodeText(part));
  }
  expect(output.chunks().length).toBeGreaterThan(2);
  expect(output.toString()).toBe(parts.join(''));
});
