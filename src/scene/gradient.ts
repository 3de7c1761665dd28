// The nodes of gradient elements and their stops.
import { Color } from '../geometry/color.js';
import type { Extent } from '../geometry/extent.js';
import { Mapping } from '../geometry/mapping.js';
import type { ValuesOf } from '../style/attribute.js';
import type {
  GRADIENT_ATTRIBUTES,
  LINEAR_GRADIENT_ATTRIBUTES,
  RADIAL_GRADIENT_ATTRIBUTES,
  STOP_ATTRIBUTES,
} from '../style/attributes/paint-servers.js';
import { MAX_STOPS } from '../style/gradient.js';
import type { LengthValue } from '../style/numbers.js';
import { resolveCurrentColor, type SolidPaint } from '../style/paint.js';
import { Definition } from './definition.js';
import type { GradientLayout } from './drawn-paint.js';
import type { GroupValues } from './group.js';
import type { SceneNode } from './node.js';
import { applyTransform, PaintServer, userToOwn } from './paint-server.js';
import { type PlacedStop, Ramp } from './ramp.js';

type GradientValues = GroupValues & ValuesOf<typeof GRADIENT_ATTRIBUTES>;
type Geometry = Pick<GradientLayout, 'form' | 'toOwn' | 'cone'>;

const percent = (percent: number): LengthValue => ({ pixels: 0, percent });
const NO_STOP: PlacedStop = { offset: 0, color: Color.fromRgba(0, 0, 0, 0) };

export class Stop extends Definition<GroupValues & ValuesOf<typeof STOP_ATTRIBUTES>> {
  get color(): Color {
    const { stopColor, stopOpacity } = this.values;
    const { red, green, blue, alpha } = (resolveCurrentColor(stopColor, this.style.color) as SolidPaint)
      .color;
    return Color.fromRgba(red, green, blue, alpha * stopOpacity);
  }
}

export abstract class Gradient<Values extends GradientValues = GradientValues> extends PaintServer<Values> {
  /** Its own, with offsets that never fall. */
  private stops: PlacedStop[] = [];
  /** A change anywhere along the chain refreshes this gradient too, and so drops it. */
  private ramp: Ramp | null = null;

  get isOfBox(): boolean {
    return this.given('gradientUnits') !== 'userSpaceOnUse';
  }

  layOut(node: SceneNode, { left, top, right, bottom }: Extent): GradientLayout | null {
    const { isOfBox } = this;
    if (isOfBox && !(right > left && bottom > top)) return null;
    const units = isOfBox ? new Mapping().set(right - left, 0, 0, bottom - top, left, top) : userToOwn(node);
    const geometry = this.place(node, applyTransform(units, this.given('gradientTransform')));
    const stops = this.chain.find((gradient) => gradient.stops.length > 0)?.stops ?? [NO_STOP];
    const spread = this.given('spreadMethod') ?? 'pad';
    if (geometry) return { kind: 'gradient', ...geometry, spread, ramp: (this.ramp ??= this.rampOf(stops)) };
    // One of no size has its last colour all over.
    return {
      kind: 'gradient',
      form: 'linear',
      toOwn: new Mapping(),
      spread,
      ramp: this.rampOf(stops.slice(-1)),
    };
  }

  /** `toOwn` is from its units to the node's own space, and may be changed. Gives null if it has no size. */
  protected abstract place(node: SceneNode, toOwn: Mapping): Geometry | null;

  protected canTakeFrom(other: PaintServer): boolean {
    return other instanceof Gradient;
  }

  protected override refreshContent(changes: number, handedDown: number): number {
    const following = super.refreshContent(changes, handedDown);
    const stops = [...this.children].filter((child) => child instanceof Stop);
    if (stops.length > MAX_STOPS) this.owner.report('', `Only its first ${MAX_STOPS} stops are drawn`);
    let offset = 0;
    this.stops = stops
      .slice(0, MAX_STOPS)
      .map(({ values, color }) => ({ offset: (offset = Math.max(offset, values.offset)), color }));
    this.ramp = null;
    return following;
  }

  /** What is reflected or repeated is the stretch from 0 to 1, wherever the stops lie. */
  private rampOf(stops: PlacedStop[]): Ramp {
    const whole = [{ ...stops[0], offset: 0 }, ...stops, { ...stops.at(-1)!, offset: 1 }];
    const needed = whole.slice(+(stops[0].offset === 0), whole.length - +(stops.at(-1)!.offset === 1));
    const space = this.given('colorInterpolation') === 'linearRGB' ? 'srgb-linear' : 'srgb';
    return new Ramp(needed, { space, hue: 'shorter' }, false);
  }
}

export class LinearGradient extends Gradient<GroupValues & ValuesOf<typeof LINEAR_GRADIENT_ATTRIBUTES>> {
  protected place(node: SceneNode, toOwn: Mapping): Geometry | null {
    const x = this.measure(node, this.given('x1') ?? 0, 'width');
    const y = this.measure(node, this.given('y1') ?? 0, 'height');
    const alongX = this.measure(node, this.given('x2') ?? percent(100), 'width') - x;
    const alongY = this.measure(node, this.given('y2') ?? 0, 'height') - y;
    if (alongX === 0 && alongY === 0) return null;
    const line = new Mapping().set(alongX, alongY, -alongY, alongX, x, y);
    return { form: 'linear', toOwn: toOwn.setProduct(toOwn, line) };
  }
}

export class RadialGradient extends Gradient<GroupValues & ValuesOf<typeof RADIAL_GRADIENT_ATTRIBUTES>> {
  protected place(node: SceneNode, toOwn: Mapping): Geometry | null {
    const x = this.measure(node, this.given('cx') ?? percent(50), 'width');
    const y = this.measure(node, this.given('cy') ?? percent(50), 'height');
    const radius = this.measure(node, this.given('r') ?? percent(50), 'diagonal');
    const focusX = this.measure(node, this.given('fx') ?? this.given('cx') ?? percent(50), 'width');
    const focusY = this.measure(node, this.given('fy') ?? this.given('cy') ?? percent(50), 'height');
    const focusRadius = this.measure(node, this.given('fr') ?? 0, 'diagonal');
    if (!(radius > 0)) return null;
    return {
      form: 'radial',
      toOwn: toOwn.translate(focusX, focusY).scale(radius),
      cone: [x - focusX, y - focusY, focusRadius].map((length) => length / radius),
    };
  }
}
