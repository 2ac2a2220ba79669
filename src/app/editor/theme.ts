import { editor } from 'monaco-editor/editor';

/** Monarch's token names, with the CSS variables that colour them. */
const TOKEN_COLOURS = {
  '': '--text',
  symbol: '--text',
  comment: '--text-muted',
  delimiter: '--text-muted',
  keyword: '--accent',
  word: '--syntax-word',
  variable: '--syntax-variable',
  number: '--syntax-number',
  type: '--orange',
};

const EDITOR_COLOURS = {
  'editor.background': '--surface',
  'editor.foreground': '--text',
  'editorCursor.foreground': '--accent',
  'editorLineNumber.foreground': '--text-muted',
  'editorLineNumber.dimmedForeground': '--text-muted',
  'editorLineNumber.activeForeground': '--text',
  'editorWidget.background': '--surface',
  'editorWidget.border': '--border',
  'editorError.foreground': '--danger',
  'editorWarning.foreground': '--warning',
  focusBorder: '--accent',
};

/** Monaco takes only hex colours, so each variable is resolved by painting a pixel with it. */
function hexOf(variable: string): string {
  const probe = document.body.appendChild(document.createElement('i'));
  probe.style.color = `var(${variable})`;
  const { color } = getComputedStyle(probe);
  probe.remove();
  const pixel = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });
  if (!pixel) return '#808080';
  pixel.fillStyle = color;
  pixel.fillRect(0, 0, 1, 1);
  const channels = [...pixel.getImageData(0, 0, 1, 1).data.slice(0, 3)];
  return `#${channels.map((channel) => channel.toString(16).padStart(2, '0')).join('')}`;
}

function applyTheme(): void {
  const colors = Object.fromEntries(Object.entries(EDITOR_COLOURS).map(([key, variable]) => [key, hexOf(variable)]));
  const rules = Object.entries(TOKEN_COLOURS).map(([token, variable]) => ({ token, foreground: hexOf(variable) }));
  const isDark = colors['editor.background'] < colors['editor.foreground'];
  editor.defineTheme('espalier', { base: isDark ? 'vs-dark' : 'vs', inherit: true, colors, rules });
  editor.setTheme('espalier');
}

export function followAppTheme(): void {
  applyTheme();
  new MutationObserver(applyTheme).observe(document.documentElement, { attributeFilter: ['data-theme'] });
  matchMedia('(prefers-color-scheme: dark)').addEventListener('change', applyTheme);
}
