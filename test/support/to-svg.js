const SVG_TAGS = {
  rect: 'rect',
  circle: 'circle',
  ellipse: 'ellipse',
  line: 'line',
  polyline: 'polyline',
  polygon: 'polygon',
  triangle: 'polygon',
  path: 'path',
  group: 'g',
  'linear-gradient': 'linearGradient',
  'radial-gradient': 'radialGradient',
  stop: 'stop',
  pattern: 'pattern',
  clip: 'clipPath',
  mask: 'mask',
  marker: 'marker',
};

const BEYOND_SVG =
  /^(anchor|rotation|scale|radius|z-index|fixed|stroke-align|trim-.+|offset-.+|perspective.*|backface-.+)$/;
const CENTRED = ['circle', 'ellipse'];
const PLACED_BY_VERTICES = ['line', 'polyline', 'polygon', 'path', 'g'];
const PIVOTING_ON_ORIGIN = ['path', 'g', 'clipPath'];

/**
 * The SVG markup that means the same as shape markup. Throws on what does not map name by name, so that a
 * reference is never silently different: write that SVG by hand.
 */
export function toSvg(shapeMarkup) {
  const renamed = shapeMarkup.replace(
    /(<\/?)shape-([a-z-]+)/g,
    (_, bracket, kind) => bracket + (SVG_TAGS[kind] ?? refuse(`<shape-${kind}>`)),
  );
  // Inside <svg>, the HTML parser restores the case of names such as gradientUnits.
  const template = document.createElement('template');
  template.innerHTML = `<svg>${renamed}</svg>`;
  const svg = template.content.firstChild;
  for (const element of svg.querySelectorAll('*')) {
    for (const { name, value } of [...element.attributes]) convertAttribute(element, name, value);
  }
  return [...svg.children].map((child) => new XMLSerializer().serializeToString(child)).join('');
}

function convertAttribute(element, name, value) {
  if (!hasEquivalent(element, name, value)) refuse(`${name}="${value}" on <${element.localName}>`);
  if (CENTRED.includes(element.localName) && (name === 'x' || name === 'y')) {
    element.removeAttribute(name);
    element.setAttribute(`c${name}`, value);
  } else if (name === 'hidden') {
    element.setAttribute('display', 'none');
  } else if (
    ['mix-blend-mode', 'isolation'].includes(name) ||
    (name === 'transform' && CSS.supports(name, value))
  ) {
    // SVG has no attribute for the first two, and takes no units in the third.
    element.removeAttribute(name);
    element.style.setProperty(name, value);
  }
}

function hasEquivalent(element, name, value) {
  if (name === 'x' || name === 'y') return !PLACED_BY_VERTICES.includes(element.localName);
  if (name === 'fill' || name === 'stroke') return !value.includes('-gradient(');
  if (name.startsWith('marker-')) return !['arrow', 'dot', 'bar'].includes(value);
  if (name === 'transform' || name === 'transform-origin') {
    if (element.getAttribute('transform-box') === 'view-box') return true;
    return name === 'transform' && PIVOTING_ON_ORIGIN.includes(element.localName);
  }
  return !BEYOND_SVG.test(name);
}

function refuse(what) {
  throw new Error(`${what} means something else in SVG, or nothing: give the reference as SVG markup`);
}
