import { frameLoop } from '../src/render/frame-loop.js';
import { type FrameReport, Surface, type SurfaceHost } from '../src/render/surface.js';
import type { Scene } from '../src/scene/scene.js';
import { type Camera, type PictureSize, View } from '../src/scene/view.js';
import { RunningAnimations } from './animation/running-animations.js';
import type { Binding } from './binding.js';
import { contentSize, greatestPixelRatio, naturalSize, pictureSize, sizeRule } from './canvas-box.js';
import { type ExportOptions, exportPicture } from './canvas-export.js';
import { CANVAS_STYLES } from './canvas-shadow.js';
import { emit } from './events.js';
import { Interaction } from './interaction/interaction.js';
import { loadsIn } from './loading.js';
import { pageFont } from './page-font.js';
import { PageWatcher } from './page-watcher.js';
import { announceError } from './problems.js';
import type { SceneElement } from './scene-element.js';
import { takeContentChanges } from './text-content.js';
import { Theme } from './theme.js';
import { relinkAll } from './theme-lending.js';
import { checkFonts } from './web-fonts.js';

/** An export that is itself too much for the GPU would lose the context for ever. */
const MOST_EXPORT_ATTEMPTS = 3;

/** Keeps a canvas's scene, view and picture in step with the page around it. */
export class CanvasController implements SurfaceHost {
  readonly scene: Scene;
  readonly surface: Surface;
  /** The element that covers the content box exactly. */
  readonly stage: HTMLElement;
  readonly interaction: Interaction;
  readonly animations = new RunningAnimations(this);

  private readonly picture: HTMLCanvasElement;
  private readonly fallback: HTMLElement;
  private readonly theme: Theme;
  private page: PageWatcher | null = null;
  private givenCamera: Camera | null = null;
  private size: PictureSize | null = null;
  /** In CSS pixels. It is kept while the canvas is not rendered, so that hiding it is no resize. */
  private laidOutSize: { width: number; height: number } | null = null;
  private needsMeasuring = true;
  private view: View | null = null;
  /** The values that the view and the size rule were made from. */
  private viewValues: unknown[] = [];
  private sizeSheet: CSSStyleSheet | null = null;

  constructor(
    private readonly binding: Binding<Scene>,
    private readonly root: ShadowRoot,
  ) {
    const part = (id: string) => root.getElementById(id)!;
    this.scene = binding.node;
    this.stage = part('stage');
    this.picture = root.querySelector('canvas')!;
    this.fallback = root.querySelector('[name=fallback]')!;
    this.surface = new Surface(this.scene, this.picture, this);
    this.theme = binding.theme = new Theme(part('reader'), part('watcher'), () => this.themeChanged());
    this.interaction = new Interaction(this, part('input'));
  }

  get element(): HTMLElement {
    return this.binding.element;
  }

  get isOnScreen(): boolean {
    return this.page !== null && this.page.isOnScreen !== false;
  }

  connect(): void {
    if (this.page) return;
    this.page = new PageWatcher(this.element, {
      resized: () => this.measure(),
      appeared: () => this.surface.wake(),
      printing: () => {
        this.measure();
        this.surface.drawNow();
      },
    });
    this.adoptStyles();
    this.needsMeasuring = true;
    this.binding.connect();
    this.surface.attach();
    this.interaction.connect();
  }

  disconnect(): void {
    this.page?.stop();
    this.page = null;
    this.binding.disconnect();
    this.surface.detach();
    this.interaction.disconnect();
  }

  /** Call after any of the canvas's own values was written. */
  valuesChanged(): void {
    this.interaction.gesturesChanged();
    const { width, height, viewBox, preserveAspectRatio } = this.scene.values;
    const values = [width, height, viewBox, preserveAspectRatio];
    if (values.every((value, index) => value === this.viewValues[index])) return;
    this.viewValues = values;
    this.view = this.laidOutSize = null;
    this.needsMeasuring = true;
    this.sizeSheet?.replaceSync(sizeRule(this.scene.values));
  }

  /** The scene point at the top-left of the view box, and the magnification. */
  get camera(): Camera {
    const { x = 0, y = 0 } = this.scene.values.viewBox ?? {};
    return this.givenCamera ?? { x, y, zoom: 1 };
  }

  /** Takes what the page assigned. A bad camera is reported, and the old one stays. */
  assignCamera(input: Partial<Camera> | null | undefined): void {
    this.binding.retract('camera', input);
    if (input === null || input === undefined) return this.setCamera(null);
    const { x = this.camera.x, y = this.camera.y, zoom = this.camera.zoom } = input;
    const isValid = typeof input === 'object' && [x, y, zoom].every(Number.isFinite) && zoom > 0;
    if (isValid) this.setCamera({ x, y, zoom });
    else this.binding.report('camera', 'Expected finite numbers for x and y, and a zoom above 0', input);
  }

  /** Null shows the view box as it is. */
  setCamera(camera: Camera | null): void {
    const old = this.givenCamera;
    if (
      old === camera ||
      (old && camera && old.x === camera.x && old.y === camera.y && old.zoom === camera.zoom)
    )
      return;
    this.givenCamera = camera;
    this.view = null;
    this.surface.sceneChanged();
  }

  currentView(): View {
    if (this.needsMeasuring) this.measure();
    this.view ??= new View(this.scene.values, this.size!, this.camera);
    this.scene.setViewBox(this.view.viewBox);
    return this.view;
  }

  /** Brings the size, the theme and the scene up to date with the page, for a question that cannot wait. */
  update(): View {
    this.needsMeasuring = true;
    return this.updateScene();
  }

  /** The same, but it asks the browser for the size only where that can move a shape. */
  updateScene(): View {
    this.needsMeasuring ||= this.scene.dependsOnSize;
    const view = this.currentView();
    this.binding.update();
    return view;
  }

  async whenDrawn(): Promise<void> {
    // The browser tells of a changed slot only in a microtask.
    await Promise.resolve();
    checkFonts();
    this.update();
    // A file that arrives can name more to load.
    for (let loads; (loads = loadsIn(this.scene)).length > 0; this.update()) await Promise.all(loads);
    await this.surface.whenDrawn();
    this.interaction.boxes.update();
  }

  async toBlob(options: ExportOptions): Promise<Blob> {
    for (let attempt = 1; ; attempt++) {
      await this.whenDrawn();
      const view = this.update();
      const blob = exportPicture(this.scene, view, this.surface.isExact ? this.picture : null, options);
      this.releaseIfDetached();
      if (blob) return blob;
      if (attempt === MOST_EXPORT_ATTEMPTS) throw new Error('The WebGL2 context keeps being lost');
      await frameLoop.context.whenLossEnds();
    }
  }

  isVisible(): boolean {
    this.page?.lookNow();
    return this.isOnScreen;
  }

  beforeFrame(): void {
    emit(this.element, 'shape-beforeframe');
    takeContentChanges();
    this.animations.apply();
  }

  frameDrawn(report: FrameReport): void {
    this.animations.frameDrawn();
    this.interaction.frameDrawn();
    this.releaseIfDetached();
    emit(this.element, 'shape-frame', report);
  }

  contextChanged(state: 'lost' | 'restored' | 'missing'): void {
    this.fallback.hidden = state !== 'missing';
    if (state === 'missing') this.binding.report('', 'WebGL2 is not available, so nothing is drawn');
    else emit(this.element, `shape-context${state}`);
  }

  failed(error: unknown): void {
    announceError(this.element, { attribute: null, value: error, message: `Drawing failed: ${error}` });
  }

  /** Shapes free what they hold on the GPU when they leave the document, which those drawn outside it never do. */
  private releaseIfDetached(): void {
    if (this.page) return;
    for (const each of this.element.querySelectorAll<SceneElement>('*')) each.releaseGpu?.();
  }

  /** A style sheet belongs to one document, so a canvas that moves to another needs new ones. */
  private adoptStyles(): void {
    const { CSSStyleSheet } = this.element.ownerDocument.defaultView ?? {};
    if (!CSSStyleSheet || (this.sizeSheet && this.root.adoptedStyleSheets.includes(this.sizeSheet))) return;
    this.sizeSheet = new CSSStyleSheet();
    this.sizeSheet.replaceSync(sizeRule(this.scene.values));
    const fixedSheet = new CSSStyleSheet();
    fixedSheet.replaceSync(CANVAS_STYLES.cssText);
    this.root.adoptedStyleSheets = [fixedSheet, this.sizeSheet];
  }

  private measure(): void {
    this.needsMeasuring = false;
    this.theme.check();
    this.takePageStyle();

    this.laidOutSize = contentSize(this.element) ?? this.laidOutSize;
    const { width, height } = this.laidOutSize ?? naturalSize(this.scene.values);
    const wantedRatio = this.page?.pixelRatio ?? devicePixelRatio;
    const pixelRatio = Math.min(wantedRatio, greatestPixelRatio(width, height));
    const old = this.size;
    if (old?.cssWidth === width && old.cssHeight === height && old.pixelRatio === pixelRatio) return;
    if (pixelRatio < wantedRatio)
      this.binding.report('', 'The canvas is too large, and is drawn at a lower resolution');

    this.size = pictureSize(width, height, pixelRatio);
    this.view = null;
    Object.assign(this.stage.style, { width: `${width}px`, height: `${height}px` });
    this.surface.sceneChanged();
    if (old) queueMicrotask(() => emit(this.element, 'shape-resize', { width, height, pixelRatio }));
  }

  private takePageStyle(): void {
    const { color } = this.theme;
    this.scene.setPageStyle({ ...pageFont(this.theme), ...(color && { color }) });
  }

  private themeChanged(): void {
    this.takePageStyle();
    relinkAll(this.scene);
  }
}
