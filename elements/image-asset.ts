// Loads images, and follows those that change. Each is shared by all that show it, and freed with the last.
import { frameLoop } from '../src/render/frame-loop.js';
import { ImageStore } from '../src/render/image-store.js';
import type { ImageAsset } from '../src/scene/textured.js';
import { isVectorImage } from './vector-image.js';

/** `whenDrawn()` waits this long for a video or a lazy image, which may never load until the user acts. */
export const MEDIA_WAIT_MS = 2000;

const MEDIA_EVENTS = ['load', 'error', 'loadeddata', 'seeked', 'resize', 'emptied'];
const HAVE_CURRENT_DATA = 2;

export interface AssetUser {
  assetChanged(): void;
}

/** What all kinds of source have between them. */
type AnySource = Partial<HTMLImageElement & HTMLVideoElement & VideoFrame>;

const assets = new Map<unknown, SharedAsset>();

export class SharedAsset implements ImageAsset {
  /** Gives the one asset for a URL. `crossOrigin` is as on `<img>`. */
  static ofUrl(url: string, crossOrigin: string | null): SharedAsset {
    const key = `${crossOrigin} ${url}`;
    return assets.get(key) ?? new SharedAsset(key, Object.assign(new Image(), { crossOrigin, src: url }));
  }

  static ofSource(source: CanvasImageSource): SharedAsset {
    return assets.get(source) ?? new SharedAsset(source, source);
  }

  width = 0;
  height = 0;
  version = 0;
  isVector = false;
  isLoading = false;
  /** Why it has no pixels, if that is a fault. */
  problem: string | null = null;

  private readonly users = new Set<AssetUser>();
  private readonly listening = new AbortController();
  /** Whether every user has been told of a change that none has looked at yet. */
  private isAnnounced = false;
  private frameRequest = 0;
  private hasWaited = false;
  private waitTimer: ReturnType<typeof setTimeout> | undefined;

  private constructor(
    private readonly key: unknown,
    readonly source: CanvasImageSource,
  ) {
    assets.set(key, this);
    const { media } = this;
    const { signal } = this.listening;
    // In the capture phase, since the error of a video's <source> does not bubble.
    for (const type of MEDIA_EVENTS)
      media.addEventListener?.(type, () => this.changed(), { signal, capture: true });
    this.changed();
  }

  /** Itself, if it has pixels. A user that has taken this is told of the next change. */
  take(): ImageAsset | null {
    this.isAnnounced = false;
    return this.width * this.height > 0 ? this : null;
  }

  addUser(user: AssetUser): void {
    // A canvas may have been drawn on since the others took it.
    if (this.users.size > 0 && 'getContext' in this.source) this.changed();
    this.users.add(user);
  }

  removeUser(user: AssetUser): void {
    this.users.delete(user);
    // Later, so that it can pass to a shape that replaces this one.
    if (this.users.size === 0) queueMicrotask(() => this.users.size === 0 && this.dispose());
  }

  /** Looks at the source again, and tells the users. */
  changed(): void {
    const { width, height, isLoading, problem } = this;
    this.version++;
    this.inspect();
    this.limitWait();
    const isResized = width !== this.width || height !== this.height;
    if (isResized) this.freeTextures();
    if (this.isAnnounced && !isResized && isLoading === this.isLoading && problem === this.problem) return;
    this.isAnnounced = true;
    for (const user of [...this.users]) user.assetChanged();
  }

  /** Only a frame that was drawn asks for the next, so a video that nobody sees costs nothing. */
  wasDrawn(): void {
    this.frameRequest ||=
      this.media.requestVideoFrameCallback?.(() => {
        this.frameRequest = 0;
        this.changed();
      }) ?? 0;
  }

  private get media(): AnySource {
    return this.source as AnySource;
  }

  private inspect(): void {
    const { media } = this;
    this.problem = null;
    if (media.videoWidth !== undefined) return this.inspectVideo(media as HTMLVideoElement);
    if (media.naturalWidth !== undefined) return this.inspectImage(media as HTMLImageElement);
    this.width = media.displayWidth ?? media.width!;
    this.height = media.displayHeight ?? media.height!;
    if (this.width === 0 && media.close) this.problem = 'The image has been closed';
  }

  private inspectImage(image: HTMLImageElement): void {
    const { complete, naturalWidth, naturalHeight, src } = image;
    this.isLoading = !complete;
    [this.width, this.height] = complete ? [naturalWidth, naturalHeight] : [0, 0];
    this.isVector = this.width > 0 && isVectorImage(image);
    if (!complete || this.width > 0 || !src) return;
    const causes = image.crossOrigin === null ? 'missing or broken' : 'missing, broken or refused by CORS';
    this.problem = `The image could not be loaded: it is ${causes}`;
  }

  private inspectVideo(video: HTMLVideoElement): void {
    const { readyState, error, seeking } = video;
    const hasFrame = readyState >= HAVE_CURRENT_DATA;
    this.isLoading = !hasFrame && !error && !!(video.src || video.srcObject || video.firstElementChild);
    [this.width, this.height] = hasFrame || seeking ? [video.videoWidth, video.videoHeight] : [0, 0];
    if (error) this.problem = `The video could not be loaded: ${error.message}`;
  }

  /** What may never load by itself counts as loading for a while only. */
  private limitWait(): void {
    const { videoWidth, loading } = this.media;
    if (this.isLoading && (videoWidth !== undefined || loading === 'lazy')) {
      this.isLoading = !this.hasWaited;
      this.waitTimer ??= setTimeout(() => {
        this.hasWaited = true;
        this.changed();
      }, MEDIA_WAIT_MS);
    } else {
      clearTimeout(this.waitTimer);
      this.waitTimer = undefined;
      this.hasWaited = false;
    }
  }

  private freeTextures(): void {
    const gpu = frameLoop.gpuInUse;
    if (gpu) ImageStore.of(gpu).forget(this);
  }

  private dispose(): void {
    if (assets.get(this.key) === this) assets.delete(this.key);
    this.listening.abort();
    clearTimeout(this.waitTimer);
    this.media.cancelVideoFrameCallback?.(this.frameRequest);
    this.freeTextures();
  }
}
