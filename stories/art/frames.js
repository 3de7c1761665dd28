import { ref } from 'lit/directives/ref.js';

/**
 * A directive that calls `step(element, seconds)` in each animation frame while its element is in the page.
 * Where the user asks for less motion, it is called once.
 */
export function everyFrame(step) {
  let request;
  return ref((element) => {
    cancelAnimationFrame(request);
    const run = (milliseconds) => {
      if (!element.isConnected) return;
      step(element, milliseconds / 1000);
      if (!matchMedia('(prefers-reduced-motion)').matches) request = requestAnimationFrame(run);
    };
    if (element) request = requestAnimationFrame(run);
  });
}
