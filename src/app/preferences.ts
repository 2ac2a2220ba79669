/** Small settings of this browser. Where it refuses to keep them, the defaults do. */
export const preferences = {
  getItem(key: string): string | null {
    try {
      return localStorage.getItem(`espalier.${key}`);
    } catch {
      return null;
    }
  },
  setItem(key: string, value: string): void {
    try {
      localStorage.setItem(`espalier.${key}`, value);
    } catch {}
  },
};
