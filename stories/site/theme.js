// Light or dark: the system's choice, until the reader makes one.
const STORAGE_KEY = 'shape-canvas-theme';
const { dataset } = document.documentElement;

dataset.theme =
  localStorage.getItem(STORAGE_KEY) ??
  (matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light');

export const otherTheme = () => (dataset.theme === 'dark' ? 'light' : 'dark');

export function switchTheme() {
  dataset.theme = otherTheme();
  localStorage.setItem(STORAGE_KEY, dataset.theme);
}
