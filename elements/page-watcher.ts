/** A canvas this near the viewport is drawn, so that it is ready when it scrolls in. */
const NEAR_SCREEN_PIXELS = 100;

/** Tells a canvas of what happens to it in the page: its size, the pixel ratio, being on screen, printing. */
export class PageWatcher {
  private readonly stopping = new AbortController();
  private readonly resizes: ResizeObserver;
  private readonly intersections: IntersectionObserver;
  private readonly window: Window & typeof globalThis;
  private isIntersecting: boolean | undefined;

  constructor(
    private readonly element: HTMLElement,
    private readonly listener: { resized(): void; appeared(): void; printing(): void },
  ) {
    // Observers work within their own window, which for a canvas in an iframe is not this script's.
    this.window = element.ownerDocument.defaultView ?? window;
    this.resizes = new this.window.ResizeObserver(() => listener.resized());
    this.resizes.observe(element);

    const onIntersection = (entries: IntersectionObserverEntry[]) => {
      this.isIntersecting = entries.at(-1)!.isIntersecting;
      if (this.isIntersecting) listener.appeared();
    };
    this.intersections = new this.window.IntersectionObserver(onIntersection, {
      rootMargin: `${NEAR_SCREEN_PIXELS}px`,
    });
    this.intersections.observe(element);
    this.watchPixelRatio();
    this.watchPrinting();
  }

  get pixelRatio(): number {
    return this.window.devicePixelRatio;
  }

  /** Undefined until the browser has said, which is only after the first frame. */
  get isOnScreen(): boolean | undefined {
    return this.isIntersecting;
  }

  /** Lays the page out to see, for the first frame. */
  lookNow(): void {
    if (this.isIntersecting !== undefined) return;
    const { left, top, right, bottom } = this.element.getBoundingClientRect();
    this.isIntersecting =
      right > 0 && bottom > 0 && left < this.window.innerWidth && top < this.window.innerHeight;
  }

  stop(): void {
    this.resizes.disconnect();
    this.intersections.disconnect();
    this.stopping.abort();
  }

  private watchPrinting(): void {
    const { listener } = this;
    const { signal } = this.stopping;
    this.window.addEventListener('beforeprint', () => listener.printing(), { signal });
    // Only by now is the page laid out for paper, and no observer or animation frame runs until it is printed.
    const onChange = ({ matches }: MediaQueryListEvent) =>
      matches ? listener.printing() : listener.resized();
    this.window.matchMedia('print')?.addEventListener('change', onChange, { signal });
  }

  private watchPixelRatio(): void {
    const onChange = () => {
      this.watchPixelRatio();
      this.listener.resized();
    };
    const query = this.window.matchMedia(`(resolution: ${this.pixelRatio}dppx)`);
    query?.addEventListener('change', onChange, { once: true, signal: this.stopping.signal });
  }
}
