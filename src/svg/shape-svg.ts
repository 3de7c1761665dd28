import { BINDING } from '../../elements/binding.js';
import { emit } from '../../elements/events.js';
import { trackLoad } from '../../elements/loading.js';
import { announceError } from '../../elements/problems.js';
import { ShapeElement, type ShapeProperties } from '../../elements/shape-element.js';
import { sizedGroup } from '../../elements/sized-group.js';
import type { ValuesOf } from '../style/attribute.js';
import { SVG_ATTRIBUTES } from '../style/attributes/svg.js';
import { FittedFile } from './fitted-file.js';
import { convertFile } from './import/import-svg.js';

export interface ShapeSvgElement extends ShapeProperties<typeof SVG_ATTRIBUTES> {}

/** A group that loads an SVG file into its shadow root, as live shapes. Its default anchor is the origin. */
export class ShapeSvgElement extends ShapeElement {
  static {
    this.declare(
      sizedGroup<ShapeSvgElement>(SVG_ATTRIBUTES, {
        changed: (element) => element.#followSourceSoon(),
        arrange: (element) => element.#arrange(),
      }),
    );
  }

  readonly #root = this.attachShadow({ mode: 'open' });
  /** What is shown or being loaded: the address, and whether it may load images. */
  #wanted = '';
  #loading: AbortController | null = null;
  #file: FittedFile | null = null;
  #warnings: readonly string[] = [];

  /** What was left out of the file that is shown. */
  get warnings(): readonly string[] {
    return this.#warnings;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    if (!this.#root.hasChildNodes()) this.#show(null);
    this.#followSourceSoon();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#followSourceSoon();
  }

  get #values(): ValuesOf<typeof SVG_ATTRIBUTES> {
    return this[BINDING].node.values as ValuesOf<typeof SVG_ATTRIBUTES>;
  }

  get #size(): { width?: number; height?: number } {
    const { node } = this[BINDING];
    const { width, height } = this.#values;
    return {
      width: width === null ? undefined : node.length(width, 'width'),
      height: height === null ? undefined : node.length(height, 'height'),
    };
  }

  #arrange(): void {
    this.#followSource();
    this.#file?.fit(this.#size, this.#values);
  }

  /** Waiting lets values be set in any order, and the element be moved without loading again. */
  #followSourceSoon(): void {
    queueMicrotask(() => this.#followSource());
  }

  #followSource(): void {
    const { src, externalImages } = this.#values;
    const wanted = src ? `${externalImages} ${src}` : '';
    if (this.isConnected ? wanted === this.#wanted : !this.#loading) return;
    this.#loading?.abort();
    this.#loading = this.isConnected ? new AbortController() : null;
    this.#wanted = this.isConnected ? wanted : '';
    if (this.#loading) trackLoad(this[BINDING].node, this.#load(src, this.#loading.signal));
  }

  /** As on `<img>`, the old file stays until the new one has loaded or failed. */
  async #load(src: string | null, signal: AbortSignal): Promise<void> {
    let file: FittedFile | null = null;
    let problems: string[] = [];
    try {
      const fetched = await (src ? fetchFile(new URL(src, this.baseURI), signal) : null);
      if (fetched && !signal.aborted) file = this.#convert(fetched);
    } catch (error) {
      problems = [`The file could not be loaded: ${(error as Error).message}`];
    }
    if (signal.aborted) return;
    this.#loading = null;
    this.#show(file);
    for (const message of [...problems, ...this.#warnings])
      announceError(this, { attribute: 'src', value: src, message });
    if (file) emit(this, 'shape-load');
  }

  #convert({ bytes, url }: FetchedFile): FittedFile {
    const { width, height } = this.#size;
    const defaultSize = width !== undefined && height !== undefined ? { width, height } : undefined;
    const { externalImages } = this.#values;
    // The shadow root keeps the file's ids apart from the page's.
    return new FittedFile(convertFile(bytes, { idPrefix: '', externalImages, baseUrl: url, defaultSize }));
  }

  #show(file: FittedFile | null): void {
    this.#file = file;
    this.#warnings = file?.warnings ?? [];
    file?.fit(this.#size, this.#values);
    this.#root.replaceChildren(...(file?.elements ?? []), document.createElement('slot'));
  }
}

interface FetchedFile {
  readonly bytes: ArrayBuffer;
  /** After any redirect. */
  readonly url: string;
}

async function fetchFile(url: URL, signal: AbortSignal): Promise<FetchedFile> {
  const response = await fetch(url, { signal });
  if (!response.ok) throw new Error(`The server answered ${response.status} ${response.statusText}`.trim());
  return { bytes: await response.arrayBuffer(), url: response.url };
}
