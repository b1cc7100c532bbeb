/**
 * The choice is kept in a cookie. The browser's other storage belongs to one port, and that differs from run to run.
 */
export const theme = (): string =>
  /g2kit-theme=(dark|light)/.exec(document.cookie)?.[1] ??
  (matchMedia('(prefers-color-scheme: light)').matches ? 'light' : 'dark');

export function applyTheme(): void {
  document.documentElement.dataset.theme = theme();
}

export function switchTheme(): void {
  document.cookie = `g2kit-theme=${theme() === 'dark' ? 'light' : 'dark'}; max-age=31536000; samesite=strict`;
  applyTheme();
}
