// A gradient, pattern, marker, clip or mask outside any canvas follows the theme of a canvas that uses it.
import { INITIAL_STYLE } from '../src/scene/computed-style.js';
import { Definition } from '../src/scene/definition.js';
import { Group } from '../src/scene/group.js';
import type { SceneNode } from '../src/scene/node.js';
import { Change } from '../src/style/attribute.js';
import type { Binding } from './binding.js';
import { containerOf } from './flat-tree.js';
import type { Theme } from './theme.js';

const loans = new WeakMap<Binding, { theme: Theme; version: number }>();
let isUpdatingCanvas = false;

function canvasOf(binding: Binding | undefined): Binding | undefined {
  return !binding || binding.theme ? binding : canvasOf(containerOf(binding.element));
}

/** That of the canvas around an element, or else one that was lent. */
export function themeOf(binding: Binding | undefined): Theme | null {
  if (!binding) return null;
  return binding.theme ?? themeOf(containerOf(binding.element)) ?? loans.get(binding)?.theme ?? null;
}

/** Call it whenever a reference is looked up, as all are after a change of theme. The first lender stays. */
export function lendTheme(referrer: Binding, target: Binding): void {
  const { node } = target;
  if (!(node instanceof Definition)) return;
  const home = canvasOf(target);
  if (home) return updateOtherCanvas(home, canvasOf(referrer));
  const loan = loans.get(target);
  const theme = loan?.theme.isConnected ? loan.theme : themeOf(referrer);
  if (!theme || (theme === loan?.theme && theme.version === loan.version)) return;
  loans.set(target, { theme, version: theme.version });
  node.outerStyle = { ...INITIAL_STYLE, color: theme.color ?? INITIAL_STYLE.color };
  node.invalidate(Change.style);
  relinkAll(node);
}

/** A canvas that is not shown neither notices its theme nor hands it down. Two canvases may use each other. */
function updateOtherCanvas(home: Binding, user: Binding | undefined): void {
  if (!user || user === home || isUpdatingCanvas) return;
  isUpdatingCanvas = true;
  try {
    home.theme!.check();
    home.update();
  } finally {
    isUpdatingCanvas = false;
  }
}

/** Has every `var()` and `url()` in a tree looked up again. */
export function relinkAll(node: SceneNode): void {
  if ((node.owner as Binding).hasLinks) node.invalidate(Change.links);
  if (node instanceof Group) for (const child of node.children) relinkAll(child);
}
