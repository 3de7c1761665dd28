// A <text> becomes one <shape-text>, or a group with one for each of its runs.
import { PathMeasure } from '../../geometry/path/measure.js';
import type { Path } from '../../geometry/path/path.js';
import { Transform } from '../../geometry/transform.js';
import { numberFrom } from '../../style/numbers.js';
import { splitUrl } from '../css/syntax.js';
import { draft, type Draft, type DraftAttributes } from '../draft.js';
import { measureText } from './font.js';
import type { Item } from './item.js';
import { parseLength } from './lengths.js';
import { idOf, labelsOf, paintAttributes, present } from './presentation.js';
import { LEFT_OUT_OF_TEXT } from './properties.js';
import { outlineOf, SHAPES } from './shapes.js';
import { layOutText, type Placed, widthOf } from './text-layout.js';
import { readSpans, type Run, type Span } from './text-runs.js';
import { transformOf } from './transform.js';

const ANCHORS = ['baseline', 'baseline-center', 'baseline-end'];
const ALIGNMENTS = ['start', 'center', 'end'];
const DECORATIONS = /underline|overline|line-through/g;

/** The path of a `<textPath>`, and where on it the text starts. */
interface Track {
  readonly path: Path;
  readonly start: number;
}

export function convertText(item: Item): Draft | null {
  const span = readSpans(item);
  const placed = layOutText(span);
  if (placed.size > 1) warnOfBoxPaint(item);
  return present(item, convertSpan(span, placed, null));
}

function convertSpan(span: Span, placed: Map<Run, Placed>, outerTrack: Track | null): Draft {
  const { item, parts } = span;
  const isOnPath = item.element.is('textPath');
  const track = isOnPath ? trackOf(item) : outerTrack;
  if (isOnPath && !track) return draft('shape-group');
  warnOfLeftOut(item);

  const children = parts.flatMap((part) => {
    if (!('parts' in part)) return placed.has(part) ? convertRun(placed.get(part)!, track) : [];
    const inner = convertSpan(part, placed, track);
    const { style } = part.item;
    const paint = paintAttributes(part.item, style.own.keys(), false);
    Object.assign(
      inner.attributes,
      { id: idOf(part.item), opacity: style.get('opacity') },
      labelsOf(part.item),
      paint,
    );
    return inner;
  });
  const [only] = children;
  const isOneRun = parts.length === 1 && children.length === 1 && !('parts' in parts[0]);
  return isOneRun && !only.attributes.rotation && !only.attributes.scale
    ? only
    : draft('shape-group', {}, children);
}

function convertRun(placed: Placed, track: Track | null): Draft[] {
  const { run, x, y, share, stretch } = placed;
  if (!track) {
    const scale = stretch === 1 ? undefined : `${stretch} 1`;
    return [
      textShape(placed, run.text, {
        anchor: ANCHORS[2 * share],
        x,
        y,
        rotation: run.given.rotate || undefined,
        scale,
      }),
    ];
  }
  if (y !== 0 || stretch !== 1 || run.given.rotate) return charactersAlong(placed, track);
  const onPath = {
    'text-path': String(track.path),
    'start-offset': track.start + x,
    'text-align': ALIGNMENTS[2 * share],
  };
  return [textShape(placed, run.text, onPath)];
}

/** A shape can follow a path, but not beside it, so each character is set on its own. */
function charactersAlong(placed: Placed, { path, start }: Track): Draft[] {
  const { run, font, x, y, share, stretch } = placed;
  const measure = new PathMeasure(path);
  let distance = start + x - share * widthOf(placed);
  return [...new Intl.Segmenter().segment(run.text)].flatMap(({ segment }) => {
    const width = measureText(segment, font).width * stretch;
    const middle = (distance += width) - width / 2;
    const point = middle >= 0 && middle <= measure.length && measure.pointAt(middle);
    if (!point) return [];
    const degrees = point.rotation() ?? 0;
    const spot = Transform.identity.translate(point.position).rotate(degrees).transformPoint({ x: 0, y })!;
    const place = {
      x: spot.x,
      y: spot.y,
      rotation: degrees + (run.given.rotate ?? 0),
      scale: `${stretch} 1`,
    };
    return textShape(placed, segment, { anchor: 'baseline-center', ...place });
  });
}

/** It names all of its font, since a shape would otherwise take the page's. */
function textShape({ run, font }: Placed, text: string, place: DraftAttributes): Draft {
  const { style } = run.span.item;
  const attributes = {
    ...place,
    ...font,
    'letter-spacing': font['letter-spacing'] || undefined,
    'word-spacing': font['word-spacing'] || undefined,
    direction: style.keyword('direction'),
    'text-decoration': style.keyword('text-decoration').match(DECORATIONS)?.join(' '),
    'white-space': 'pre',
  };
  return { ...draft('shape-text', attributes), text };
}

function trackOf(item: Item): Track | null {
  const { href } = item.element;
  if (item.attribute('path') ?? item.attribute('side'))
    item.warn('path and side of a <textPath> are left out');
  const element = href ? item.find(href) : undefined;
  if (!element?.is(...SHAPES)) return null;
  const shape = item.referent(element);
  const path = outlineOf(shape).transform(Transform.parse(transformOf(shape) ?? 'none'))!;
  const offset = item.style.absolute(item.attribute('startOffset') ?? '0');
  const whole = shape.parsed('pathLength', numberFrom(0)) || path.length;
  return { path, start: ((parseLength(offset, whole) ?? 0) * path.length) / whole || 0 };
}

function warnOfLeftOut(item: Item): void {
  for (const [name, harmless] of Object.entries(LEFT_OUT_OF_TEXT)) {
    const value = item.style.get(name)?.toLowerCase();
    if (value && !harmless.test(value)) item.warn(`The ${name} of text is left out`);
  }
}

function warnOfBoxPaint({ style, conversion, element }: Item): void {
  for (const name of ['fill', 'stroke']) {
    const server = conversion.byId.get(splitUrl(style.get(name) ?? '')?.address.slice(1) ?? '');
    if (
      server &&
      (server.attributes.get('gradientUnits') ?? server.attributes.get('patternUnits')) !== 'userSpaceOnUse'
    )
      conversion.source.warn(element, 'A gradient or pattern on text in several runs starts again in each');
  }
}
