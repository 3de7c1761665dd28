import 'shape-canvas';
import { everything } from './everything.js';

/** Gives a canvas that has been put to work, and what it violated: `media-src` is, on purpose, to mark the end. */
window.drawEverything = async () => {
  const violations = [];
  const allReported = new Promise((resolve) =>
    document.addEventListener('securitypolicyviolation', ({ effectiveDirective, sourceFile }) => {
      // The test runner adds a script of its own to the page.
      if (!sourceFile.endsWith('.html')) violations.push(effectiveDirective);
      if (effectiveDirective === 'media-src') resolve();
    }),
  );
  const canvas = document.body.appendChild(everything());
  const mark = canvas.querySelector('.mark');
  canvas.panZoom = true;
  mark.title = mark.ariaLabel = '<img src="x">';
  await canvas.whenDrawn();
  await mark.animate({ rx: [5, 0] }, 300).finished;
  new Audio('/silence').load();
  await allReported;
  return { canvas, violations };
};
