import { InvalidArgumentError } from 'commander';

/** Reads an option's value as a whole number of at least `min`. */
export const wholeNumber = (min: number) => (value: string) => {
  if (!/^\d+$/.test(value) || Number(value) < min) {
    throw new InvalidArgumentError(`Expected a whole number of ${min} or more.`);
  }
  return Number(value);
};

export function positiveNumber(value: string): number {
  if (!(Number(value) > 0)) throw new InvalidArgumentError('Expected a number above 0.');
  return Number(value);
}

/** For an option that may be repeated. */
export const collect = (value: string, earlier: string[] = []) => [...earlier, value];
