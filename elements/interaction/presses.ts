// What the browser does by itself about a press on an SVG element, and cannot do for a shape.
import { ancestorsWithin } from '../flat-tree.js';

/** These act on a click even if it was stopped, and so would act on both the original and its copy. */
const ACTIVATED_BY_CLICK = 'a[href], button, label, summary';

/** The innermost element around both the press and the release. Null if what was pressed is gone. */
export function clickTarget(canvas: Element, pressed: Element, released: Element): Element | null {
  if (!pressed.isConnected) return null;
  const aroundPressed = ancestorsWithin(pressed, canvas);
  return ancestorsWithin(released, canvas).find((each) => aroundPressed.includes(each)) ?? canvas;
}

export function activatesAncestor(click: Event): boolean {
  return click.composedPath().some((node) => (node as Element).matches?.(ACTIVATED_BY_CLICK));
}

export function isInLabel(press: Event): boolean {
  return press.composedPath().some((node) => (node as Element).localName === 'label');
}

/** Focuses the nearest shape or group that can be, in place of what the press would have focused. */
export function focusAround(canvas: Element, pressed: Element, press: Event): void {
  const focusable = ancestorsWithin(pressed, canvas).find((each) => each.hasAttribute('tabindex'));
  if (!focusable) return;
  press.preventDefault();
  focusWithoutRing(focusable as HTMLElement);
}

function focusWithoutRing(element: HTMLElement): void {
  let knowsOption = false;
  element.focus({
    preventScroll: true,
    get focusVisible() {
      knowsOption = true;
      return false;
    },
  } as FocusOptions);
  if (knowsOption || element.style.outlineStyle || !element.matches(':focus-visible')) return;

  // A browser without that option, such as Chromium 138, takes focus by a script for the keyboard's.
  element.style.outlineStyle = 'none';
  const listening = new AbortController();
  const allowRing = () => {
    element.style.outlineStyle = '';
    listening.abort();
  };
  for (const type of ['keydown', 'blur'])
    element.addEventListener(type, allowRing, { signal: listening.signal });
}
