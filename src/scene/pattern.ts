import type { Extent } from '../geometry/extent.js';
import { Mapping } from '../geometry/mapping.js';
import type { ValuesOf } from '../style/attribute.js';
import type { PATTERN_ATTRIBUTES } from '../style/attributes/paint-servers.js';
import { CENTERED, fitViewBox } from '../style/view-box.js';
import type { PatternLayout } from './drawn-paint.js';
import type { GroupValues } from './group.js';
import type { SceneNode } from './node.js';
import { applyTransform, PaintServer, userToOwn } from './paint-server.js';

/** The node of a pattern element. */
export class Pattern extends PaintServer<GroupValues & ValuesOf<typeof PATTERN_ATTRIBUTES>> {
  /** The renderer's pictures of the content, by how each was drawn. */
  readonly tiles = new Map<string, { dispose(): void }>();

  get isOfBox(): boolean {
    return this.given('patternUnits') !== 'userSpaceOnUse';
  }

  layOut(node: SceneNode, box: Extent): PatternLayout | null {
    const [boxWidth, boxHeight] = [box.right - box.left, box.bottom - box.top];
    const { x, y } = node.userOffset;
    const units = new Mapping();
    if (this.isOfBox) units.set(boxWidth, 0, 0, boxHeight, box.left + x, box.top + y);
    const left = units.e + units.a * this.measure(node, this.given('x') ?? 0, 'width');
    const top = units.f + units.d * this.measure(node, this.given('y') ?? 0, 'height');
    const width = units.a * this.measure(node, this.given('width') ?? 0, 'width');
    const height = units.d * this.measure(node, this.given('height') ?? 0, 'height');
    const content = this.chain.find(({ children }) => children.nodes.length > children.holeCount);
    if (!(content && width > 0 && height > 0)) return null;

    const viewBox = this.given('viewBox') ?? null;
    const fit = fitViewBox(viewBox, this.given('preserveAspectRatio') ?? CENTERED, width, height);
    if (!viewBox && this.given('patternContentUnits') === 'objectBoundingBox') fit.scale(boxWidth, boxHeight);
    const toOwn = applyTransform(userToOwn(node), this.given('patternTransform'));
    return {
      kind: 'pattern',
      content,
      box,
      toOwn: toOwn.translate(left, top).scale(width, height),
      contentToTile: fit.setProduct(new Mapping().scale(1 / width, 1 / height), fit),
    };
  }

  dropTiles(): void {
    for (const tile of this.tiles.values()) tile.dispose();
  }

  protected canTakeFrom(other: PaintServer): boolean {
    return other instanceof Pattern;
  }

  protected override refreshContent(changes: number, handedDown: number): number {
    this.dropTiles();
    return super.refreshContent(changes, handedDown);
  }
}
