import { preferences } from '../preferences';

const system = matchMedia('(prefers-color-scheme: dark)');
let chosen = preferences.getItem('theme');

/** The system's theme, until the user chooses one. */
export function applyTheme(): void {
  document.documentElement.dataset.theme = chosen ?? (system.matches ? 'dark' : 'light');
}

export function toggleTheme(): void {
  chosen = document.documentElement.dataset.theme === 'dark' ? 'light' : 'dark';
  preferences.setItem('theme', chosen);
  applyTheme();
}

system.addEventListener('change', applyTheme);
