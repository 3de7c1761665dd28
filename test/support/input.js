// Real input, through the DevTools protocol. Places are in client coordinates.
import { devtools } from './browser.js';

export const MODIFIERS = { alt: 1, ctrl: 2, meta: 4, shift: 8 };

const BUTTON_BITS = { none: 0, left: 1, right: 2, middle: 4 };
const KEY_CODES = { Tab: 9, Enter: 13, ArrowLeft: 37, ArrowUp: 38, ArrowRight: 39, ArrowDown: 40 };

function pointingDevice(pointerType) {
  let [at, held] = [{ x: 0, y: 0 }, 'none'];
  const send = (type, more) =>
    devtools('Input.dispatchMouseEvent', {
      type,
      ...at,
      pointerType,
      button: held,
      buttons: BUTTON_BITS[held],
      ...more,
    });
  const device = {
    move(x, y) {
      at = { x, y };
      return send('mouseMoved');
    },
    down(button = 'left', clickCount = 1) {
      held = button;
      return send('mousePressed', { clickCount });
    },
    up(clickCount = 1) {
      const button = held;
      held = 'none';
      return send('mouseReleased', { button, clickCount });
    },
    async click(x, y, button) {
      await device.move(x, y);
      await device.down(button);
      await device.up();
    },
    /** Presses at the first place, moves through the others and lets go. */
    async drag(first, ...others) {
      await device.move(...first);
      await device.down();
      for (const place of others) await device.move(...place);
      await device.up();
    },
    wheel: (deltaY, modifiers = 0) => send('mouseWheel', { deltaX: 0, deltaY, modifiers }),
  };
  return device;
}

export const mouse = pointingDevice('mouse');
export const pen = pointingDevice('pen');

const sendTouches = (type, places) =>
  devtools('Input.dispatchTouchEvent', { type, touchPoints: places.map(([x, y], id) => ({ x, y, id })) });

export const touch = {
  start: (...places) => sendTouches('touchStart', places),
  move: (...places) => sendTouches('touchMove', places),
  end: () => sendTouches('touchEnd', []),
};

export async function pressKey(key, modifiers = 0) {
  const parameters = { key, modifiers, windowsVirtualKeyCode: KEY_CODES[key] };
  await devtools('Input.dispatchKeyEvent', { type: 'rawKeyDown', ...parameters });
  await devtools('Input.dispatchKeyEvent', { type: 'keyUp', ...parameters });
}
