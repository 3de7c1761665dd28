import type { MutableExtent } from '../geometry/extent.js';
import type { Point } from '../geometry/point.js';
import { Rect } from '../geometry/rect.js';
import { Change, type ValuesOf } from '../style/attribute.js';
import type { CANVAS_ATTRIBUTES } from '../style/attributes/canvas.js';
import { CENTER } from '../style/position.js';
import { INITIAL_STYLE, isSameStyle, type Style } from './computed-style.js';
import { Group, type GroupValues } from './group.js';
import { DEFAULT_VIEWPORT, EVERY_CHANGE, type Viewport } from './node.js';
import { resolvePosition } from './placement.js';

export type SceneValues = GroupValues & ValuesOf<typeof CANVAS_ATTRIBUTES>;

export interface SceneObserver {
  /** Something is stale, where nothing was. */
  sceneChanged(): void;
  /** A box in scene space, grown by `padding` CSS pixels, must be redrawn. A fixed one ignores the camera. */
  sceneDamaged(extent: MutableExtent, padding: number, isFixed: boolean): void;
  /** Everything must be redrawn. */
  sceneReplaced(): void;
}

/** The root: the node of a canvas. */
export class Scene extends Group<SceneValues> {
  observer: SceneObserver | null = null;

  private pageStyle = INITIAL_STYLE;
  private viewBox = new Rect(0, 0, DEFAULT_VIEWPORT.width, DEFAULT_VIEWPORT.height);
  private usesPercentages = false;
  private hasNewViewport = false;

  override get viewport(): Viewport {
    this.usesPercentages = true;
    return this.viewBox;
  }

  /** Whether a resize of the canvas can move anything. */
  get dependsOnSize(): boolean {
    return this.usesPercentages || this.values.viewBox !== null;
  }

  /** Sets the part of the scene that the canvas shows without a camera. */
  setViewBox(viewBox: Rect): void {
    if (viewBox.equals(this.viewBox)) return;
    this.viewBox = viewBox;
    this.hasNewViewport ||= this.usesPercentages;
    this.invalidate(Change.placement);
  }

  /** Sets what the canvas inherits from the page's CSS. */
  setPageStyle(fromPage: Partial<Style>): void {
    const style = { ...INITIAL_STYLE, ...fromPage };
    if (isSameStyle(style, this.pageStyle)) return;
    this.pageStyle = style;
    this.invalidate(Change.style);
  }

  override refresh(): boolean {
    const handedDown = this.hasNewViewport ? EVERY_CHANGE : 0;
    this.hasNewViewport = false;
    const isRedrawn = super.refresh(handedDown);
    if (isRedrawn) this.observer?.sceneReplaced();
    return isRedrawn;
  }

  override damage(extent: MutableExtent, padding: number, isFixed: boolean): void {
    if (!extent.isEmpty) this.observer?.sceneDamaged(extent, padding, isFixed);
  }

  protected override get parentStyle(): Style {
    return this.pageStyle;
  }

  protected override get perspectiveOrigin(): Point {
    const { perspectiveOrigin } = this.values;
    return resolvePosition(typeof perspectiveOrigin === 'string' ? CENTER : perspectiveOrigin, this.viewBox);
  }

  protected override becameStale(): void {
    this.observer?.sceneChanged();
  }
}
