const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';

const power = (exponent: number) =>
  `10${String(exponent)
    .replace('-', '⁻')
    .replace(/\d/g, (digit) => SUPERSCRIPTS[Number(digit)])}`;

export function showCount(count: number | bigint | 'infinite'): string {
  if (count === 'infinite') return '∞';
  const digits = count.toString();
  return digits.length <= 9
    ? count.toLocaleString('en')
    : `${digits[0]}.${digits.slice(1, 3)} × ${power(digits.length - 1)}`;
}

/** Works from the logarithm, since a long sentence's probability is too small for a number. */
export function showProbability(logProbability: number): string {
  if (logProbability === -Infinity) return '0';
  const log = logProbability / Math.LN10;
  if (log >= -3) return String(Number(Math.exp(logProbability).toPrecision(3)));
  const [mantissa, carry] = (10 ** (log - Math.floor(log))).toExponential(2).split('e');
  return `${mantissa} × ${power(Math.floor(log) + Number(carry))}`;
}

/** A percentage with two decimals, as EVALB has it. A share of nothing is 0. */
export const percent = (share: number) => (100 * share || 0).toFixed(2);

export const pluralise = (count: number, noun: string) => `${showCount(count)} ${noun}${count === 1 ? '' : 's'}`;

export const showTime = (time: number) =>
  new Date(time).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' });
