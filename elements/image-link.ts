import type { ImageAsset, ImageSupplier, Textured } from '../src/scene/textured.js';
import { Change } from '../src/style/attribute.js';
import { elementOf } from './binding.js';
import { type AssetUser, SharedAsset } from './image-asset.js';
import { trackLoad } from './loading.js';

/** The links whose image is to be looked up. That waits a microtask, so that values can be set in any order. */
const unsettled = new Set<ImageLink>();

/** Ties a node to the image that it names, for as long as its element is in a document. */
export class ImageLink implements ImageSupplier, AssetUser {
  private wanted: SharedAsset | null = null;
  /** As on `<img>`, the old image stays until the new one has loaded. */
  private shown: SharedAsset | null = null;
  private stopWaiting: (() => void) | null = null;

  /** `change` is what a new image invalidates in the node. */
  constructor(
    private readonly node: Textured,
    private readonly change: number,
  ) {}

  private static settleAll(): void {
    for (const link of unsettled) {
      unsettled.delete(link);
      link.settle();
    }
  }

  get asset(): ImageAsset | null {
    ImageLink.settleAll();
    return this.shown?.take() ?? null;
  }

  reconsider(): void {
    if (unsettled.size === 0) queueMicrotask(ImageLink.settleAll);
    unsettled.add(this);
    this.node.invalidate(Change.appearance);
  }

  markChanged(): void {
    if (this.node.values.source) this.wanted?.changed();
  }

  assetChanged(): void {
    const { node, wanted, shown } = this;
    if (wanted?.isLoading) {
      if (!this.stopWaiting) trackLoad(node, new Promise<void>((resolve) => (this.stopWaiting = resolve)));
      if (wanted !== shown) return;
    } else {
      if (shown !== wanted) this.show(wanted);
      if (wanted?.problem) node.owner.report(node.imageProperty, wanted.problem);
      this.stopWaiting?.();
      this.stopWaiting = null;
    }
    node.invalidate(this.change);
  }

  private show(asset: SharedAsset | null): void {
    this.shown?.removeUser(this);
    this.shown = asset;
    // Later, since this can run in the middle of a refresh, which a listener must not disturb.
    if (asset?.width) queueMicrotask(() => elementOf(this.node).dispatchEvent(new Event('load')));
  }

  private settle(): void {
    const old = this.wanted;
    const wanted = (this.wanted = this.find());
    if (wanted === old) return;
    if (old !== this.shown) old?.removeUser(this);
    wanted?.addUser(this);
    this.assetChanged();
  }

  private find(): SharedAsset | null {
    const element = elementOf(this.node);
    const { source, src, crossorigin } = this.node.values;
    if (!element.isConnected) return null;
    // An SVG <image> does not tell its own size, so its file is loaded instead.
    if (source && !('href' in source)) return SharedAsset.ofSource(source);
    const url = source ? source.href.baseVal : src;
    if (!url) return null;
    const { baseURI } = element;
    const address = !url.startsWith('data:') && URL.canParse(url, baseURI) ? new URL(url, baseURI).href : url;
    // The bare attribute means "anonymous" in HTML.
    return SharedAsset.ofUrl(
      address,
      crossorigin ?? (element.hasAttribute('crossorigin') ? 'anonymous' : null),
    );
  }
}
