import { exportSvg, importSvg } from 'shape-canvas/svg';

/** Gives the exported text, and the directives that were violated: `media-src` is, on purpose, to mark the end. */
window.roundTrip = async (...files) => {
  const violations = [];
  const allReported = new Promise((resolve) =>
    document.addEventListener('securitypolicyviolation', ({ effectiveDirective }) => {
      violations.push(effectiveDirective);
      if (effectiveDirective === 'media-src') resolve();
    }),
  );
  const canvas = document.querySelector('shape-canvas');
  canvas.append(...files.map((file) => importSvg(file).content));
  await canvas.whenDrawn();
  const { text } = exportSvg(canvas);
  new Audio('/silence').load();
  await allReported;
  return { text, violations };
};
