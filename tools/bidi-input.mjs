// Firefox speaks WebDriver BiDi alone, so the DevTools input commands that tests send are translated to its actions.

const BUTTONS = { left: 0, middle: 1, right: 2 };
/** WebDriver names keys by private-use characters. */
const KEYS = {
  Tab: '\uE004',
  Enter: '\uE006',
  Escape: '\uE00C',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
};
/** In the order of their DevTools bits: Alt, Control, Meta, Shift. */
const MODIFIER_KEYS = ['\uE00A', '\uE009', '\uE03D', '\uE008'];

/** How many fingers are down on each page. */
const fingerCounts = new WeakMap();

/** Puppeteer's own `touchscreen` cannot move two fingers at once. */
const perform = (page, ...sources) => page.mainFrame().browsingContext.performActions(sources);

const keyboard = (actions) => ({ type: 'key', id: 'keyboard', actions });
const pointer = (pointerType, id, actions) => ({ type: 'pointer', id, parameters: { pointerType }, actions });

async function performWithModifiers(page, modifiers, source) {
  const held = MODIFIER_KEYS.filter((_, bit) => modifiers & (1 << bit));
  for (const value of held) await perform(page, keyboard([{ type: 'keyDown', value }]));
  await perform(page, source);
  for (const value of held) await perform(page, keyboard([{ type: 'keyUp', value }]));
}

function mouseSource({ type, x, y, pointerType, button, deltaX, deltaY }) {
  if (type === 'mouseWheel')
    return { type: 'wheel', id: 'wheel', actions: [{ type: 'scroll', x, y, deltaX, deltaY }] };
  const action = {
    mouseMoved: { type: 'pointerMove', x, y },
    mousePressed: { type: 'pointerDown', button: BUTTONS[button] },
    mouseReleased: { type: 'pointerUp', button: BUTTONS[button] },
  }[type];
  return pointer(pointerType, pointerType, [action]);
}

/** `touchPoints` are all the fingers that are down afterwards. */
function dispatchTouches(page, { touchPoints }) {
  const downCount = fingerCounts.get(page) ?? 0;
  fingerCounts.set(page, touchPoints.length);
  const actionsOf = (index) => {
    if (index >= touchPoints.length) return [{ type: 'pointerUp', button: 0 }];
    const move = { type: 'pointerMove', x: touchPoints[index].x, y: touchPoints[index].y };
    return index < downCount ? [move] : [move, { type: 'pointerDown', button: 0 }];
  };
  const length = Math.max(downCount, touchPoints.length);
  return perform(page, ...Array.from({ length }, (_, at) => pointer('touch', `finger ${at}`, actionsOf(at))));
}

export const BIDI_INPUT = {
  'Input.dispatchMouseEvent': (page, event) =>
    performWithModifiers(page, event.modifiers, mouseSource(event)),
  'Input.dispatchTouchEvent': dispatchTouches,
  'Input.dispatchKeyEvent': (page, { type, key, modifiers }) =>
    performWithModifiers(
      page,
      modifiers,
      keyboard([{ type: type === 'keyUp' ? 'keyUp' : 'keyDown', value: KEYS[key] ?? key }]),
    ),
};
