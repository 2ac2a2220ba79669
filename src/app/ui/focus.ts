/** A ref for an input that takes the focus as it appears. A menu that asked for it gives up the focus only as it closes. */
export function focusSoon(input: HTMLInputElement | null): void {
  if (input) setTimeout(() => input.select());
}
