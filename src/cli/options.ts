import { InvalidArgumentError } from 'commander';

/** Reads an option's value as a whole number of at least `least`. */
export const wholeNumber = (least: number) => (value: string) => {
  if (!/^\d+$/.test(value) || Number(value) < least) {
    throw new InvalidArgumentError(`Expected a whole number of ${least} or more.`);
  }
  return Number(value);
};

export function positiveNumber(value: string): number {
  if (!(Number(value) > 0)) throw new InvalidArgumentError('Expected a number above 0.');
  return Number(value);
}

/** For an option that may be repeated. */
export const collect = (value: string, earlier: string[] = []) => [...earlier, value];
