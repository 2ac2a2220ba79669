/** C's and Python's `%.2f`. Only odd eighths are exact ties; they round them to even, and `toFixed` rounds them up. */
export function twoDecimals(value: number): string {
  const roundsDown = (value * 8) % 2 === 1 && Math.floor(value * 100) % 2 === 0;
  return (roundsDown ? value - 0.005 : value).toFixed(2);
}
