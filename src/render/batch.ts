import { type Extent, MutableExtent } from '../geometry/extent.js';
import { DataTexture } from './data-texture.js';
import type { Gpu } from './gpu.js';
import { Feature, IMAGE_FEATURES, type Program, TEXTURES_PER_BATCH } from './programs.js';
import { type Layer, regionIn, type Target } from './target.js';
import { bindTexture, TextureUnit } from './texture.js';

const ENTRIES_PER_ROW = 2048;
/** WebGL2 promises 2,048 rows. As many words again may hold shifts, and one shape can add many entries. */
const MOST_ENTRIES = ENTRIES_PER_ROW * 512;

/** SwiftShader runs each instance as a draw of its own, so one instance is a block of quads. */
const QUADS_PER_BLOCK = 1024;
const QUAD_CORNERS = [0, 1, 2, 2, 1, 3];

/** On a GPU the cheap features cost nothing where unused, while each variant costs a compile. */
const CHEAP_FEATURES =
  Feature.BOX |
  Feature.STROKE |
  Feature.COVERAGE |
  Feature.AXES |
  Feature.SHARP |
  Feature.ROUNDED |
  Feature.STRAIGHT;

/** A software rasteriser takes about as long to compile a variant as to shade many times this many pixels. */
const PIXELS_WORTH_A_VARIANT = 60_000;

/** What setting up two triangles costs a software rasteriser over one point, in pixels shaded. */
const QUAD_SETUP_PIXELS = 64;
/** Copies differ in size and turn, so what points would waste on them is not known: only small ones are points. */
const WIDEST_COPY_AS_POINT = 32;

/** A shift to a slot is stored in 16 bits for each axis, with this added. */
export const GREATEST_SHIFT = 32_767;

/** Entries, up to `end`, that are for a box of one target. */
interface Run {
  readonly end: number;
  readonly target: Target;
  readonly clip: Extent;
}

/** The list of primitives that the next draw call draws, in paint order, as slots of the record store. */
export class Batch {
  target: Target = { framebuffer: null, height: 0, left: 0, top: 0 };
  /** The device pixels that may be drawn on. */
  readonly clip = new MutableExtent();

  /** A running count. */
  primitiveCount = 0;

  private readonly list: DataTexture;
  private start = 0;
  private end = 0;
  private features = 0;
  private area = 0;
  private readonly textures: WebGLTexture[] = [];
  private readonly spentLayers: Layer[] = [];
  /** Those that were added for earlier slots of the sheet that is being filled. */
  private readonly runs: Run[] = [];

  /** The widest primitive, and the pixels that points would shade in vain beyond what quads would. */
  private greatestSpan = 0;
  private pointWaste = 0;

  constructor(private readonly gpu: Gpu) {
    const { gl } = gpu;
    this.list = new DataTexture(gl, TextureUnit.drawList, 1, ENTRIES_PER_ROW);
    const corners = new Uint16Array(QUADS_PER_BLOCK * QUAD_CORNERS.length).map(
      (_, index) => Math.floor(index / QUAD_CORNERS.length) * 4 + QUAD_CORNERS[index % QUAD_CORNERS.length],
    );
    gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, gl.createBuffer());
    gl.bufferData(gl.ELEMENT_ARRAY_BUFFER, corners, gl.STATIC_DRAW);
  }

  /** Draws what is waiting, and frees every passing record: no slot from before may be used after. */
  recycle(): void {
    this.flush();
    this.start = this.end = 0;
    this.gpu.records.recycle();
    this.gpu.patternTextures.clear();
  }

  /** Call between shapes, where no passing record is still needed. It keeps a frame of any size within bounds. */
  makeRoom(): void {
    if (this.end >= MOST_ENTRIES || this.gpu.records.isCrowded) this.recycle();
  }

  /** Drops what is waiting, after a failure. */
  discard(): void {
    this.end = this.start;
    this.flush();
  }

  /** `clip` is in whole device pixels. */
  setTarget(target: Target, clip: Extent): void {
    this.flush();
    this.target = target;
    this.clip.copy(clip);
  }

  /**
   * As `setTarget`, for another part of the same framebuffer, but what is waiting shares its draw call with what
   * follows. Nothing then cuts either off at its clip.
   */
  moveToSlot(target: Target, clip: Extent): void {
    if (this.end > this.start) this.endRun();
    this.target = target;
    this.clip.copy(clip);
  }

  /** Makes the pixels within the clip transparent. */
  clear(): void {
    const { gl } = this.gpu;
    this.bindTarget();
    gl.clear(gl.COLOR_BUFFER_BIT);
  }

  /** `span` is the side of the upright square around the primitive, and `area` is what it covers of that. */
  add(slot: number, features: number, span: number, area: number): void {
    this.append(slot);
    this.features |= features;
    if (span > this.greatestSpan) this.greatestSpan = span;
    this.area += area;
    this.pointWaste += span * span - area - QUAD_SETUP_PIXELS;
  }

  /**
   * Draws copies of one box now, in a call of their own: the first `copies` of them, or those that `copies` lists.
   * Nothing may be waiting. Gives how many that was.
   */
  drawCopies(
    features: number,
    span: number,
    copies: number | ((add: (index: number) => void) => void),
    setUniforms: (program: Program) => void,
  ): number {
    const { gpu } = this;
    if (typeof copies !== 'number') copies((index) => this.add(index, 0, 0, 0));
    const count = typeof copies === 'number' ? copies : this.end - this.start;
    if (count === 0) return 0;

    gpu.stats.uploadedBytes += this.list.upload();
    const suitsPoints = span <= Math.min(gpu.greatestPointSpan, WIDEST_COPY_AS_POINT);
    const variant = this.variantFor(features, suitsPoints, count * (span * span + QUAD_SETUP_PIXELS));
    const program = this.useProgram(variant);
    setUniforms(program);
    this.drawEntries(program, count, variant);
    this.start = this.end;
    this.pointWaste = 0;
    return count;
  }

  /** Gives the texture's number in this batch. Call it just before adding the primitive: it may flush. */
  useTexture(texture: WebGLTexture): number {
    const known = this.textures.indexOf(texture);
    if (known >= 0) return known;
    if (this.textures.length === TEXTURES_PER_BATCH) this.flush();
    return this.textures.push(texture) - 1;
  }

  /** Gives a layer back to the pool once the primitives that show it have been drawn. */
  releaseAfterFlush(layer: Layer): void {
    this.spentLayers.push(layer);
  }

  flush(): void {
    const { gl, layers } = this.gpu;
    const { textures } = this;
    if (this.end > this.start) {
      textures.forEach((texture, index) => bindTexture(gl, TextureUnit.textures + index, texture));
      if (this.runs.length > 0) this.drawRuns();
      else this.drawList(this.end - this.start);
      // A texture that stays bound could not be drawn into later.
      textures.forEach((_, index) => bindTexture(gl, TextureUnit.textures + index, null));
    }
    for (const layer of this.spentLayers.splice(0)) layers.release(layer);
    this.start = this.end;
    textures.length = this.runs.length = this.features = this.area = this.greatestSpan = this.pointWaste = 0;
  }

  bindTarget(): void {
    const { gl } = this.gpu;
    const region = regionIn(this.target, this.clip);
    gl.bindFramebuffer(gl.FRAMEBUFFER, this.target.framebuffer);
    gl.viewport(...region);
    gl.scissor(...region);
  }

  /** Tells a program where the target lies in device space. */
  setTargetUniforms(program: Program): void {
    const { gl } = this.gpu;
    const { target, clip } = this;
    const direction = target.framebuffer ? 1 : -1;
    const firstRow = target.framebuffer ? target.top : target.top + target.height;
    gl.uniform4f(program.uniform('targetToDevice'), 1, direction, target.left, firstRow);

    const [scaleX, scaleY] = [2 / clip.width, (2 * direction) / clip.height];
    gl.uniform4f(
      program.uniform('deviceToClip'),
      scaleX,
      scaleY,
      -1 - clip.left * scaleX,
      -direction - clip.top * scaleY,
    );
  }

  private append(word: number): void {
    const { list } = this;
    const entry = this.end++;
    if (entry === list.words.length) list.reserve(this.end);
    if (list.words[entry] !== word) {
      list.words[entry] = word;
      list.markChanged(entry, this.end);
    }
  }

  private endRun(): void {
    this.runs.push({ end: this.end, target: this.target, clip: new MutableExtent().copy(this.clip) });
  }

  /** Draws in the framebuffer's own pixels, to which each entry is shifted from those of the device. */
  private drawRuns(): void {
    this.endRun();
    const last = this.runs.at(-1)!;
    const drawn = new MutableExtent();
    let entry = this.start;
    for (const { end, target, clip } of this.runs) {
      const shift = (GREATEST_SHIFT - target.left) | ((GREATEST_SHIFT - target.top) << 16);
      for (; entry < end; entry++) this.append(shift >>> 0);
      drawn.add(this.clip.copy(clip).shift(-target.left, -target.top));
    }
    this.target = { ...last.target, left: 0, top: 0 };
    this.clip.copy(drawn);
    this.features |= Feature.SHIFTED;
    this.drawList(last.end - this.start);
    this.target = last.target;
    this.clip.copy(last.clip);
  }

  private drawList(count: number): void {
    const { gpu } = this;
    gpu.stats.uploadedBytes +=
      gpu.records.upload() + this.list.upload() + gpu.atlas.upload() + gpu.text.atlas.upload();
    const suitsPoints = this.greatestSpan <= gpu.greatestPointSpan && this.pointWaste < 0;
    const features = this.variantFor(this.features, suitsPoints, this.area + count * QUAD_SETUP_PIXELS);
    this.drawEntries(this.useProgram(features), count, features);
  }

  /** The leanest variant, if it is compiled already or there are enough pixels to pay for compiling it. */
  private variantFor(features: number, suitsPoints: boolean, pixels: number): number {
    const { programs, isSoftware } = this.gpu;
    const isAllSprites = features === Feature.SPRITE && this.textures.length === 1;
    if (features & Feature.SPRITE) features = (features & ~Feature.SPRITE) | IMAGE_FEATURES;
    const hasOneTexture = features & Feature.TEXTURE && this.textures.length === 1;
    const lean =
      features |
      (suitsPoints ? Feature.POINTS : 0) |
      (hasOneTexture ? Feature.ONE_TEXTURE : 0) |
      (isAllSprites ? Feature.SPRITE : 0);
    return isSoftware && (pixels > PIXELS_WORTH_A_VARIANT || programs.has(lean))
      ? lean
      : features | CHEAP_FEATURES;
  }

  private useProgram(features: number): Program {
    const program = this.gpu.programs.use(features);
    this.bindTarget();
    this.setTargetUniforms(program);
    return program;
  }

  private drawEntries(program: Program, count: number, features: number): void {
    const { gl, stats } = this.gpu;
    stats.drawCalls++;
    this.primitiveCount += count;
    gl.uniform1i(program.uniform('firstEntry'), this.start);
    gl.uniform1i(program.uniform('entryCount'), count);
    if (features & Feature.POINTS) return gl.drawArrays(gl.POINTS, 0, count);

    const instanceCount = Math.ceil(count / QUADS_PER_BLOCK);
    const quadsPerInstance = Math.ceil(count / instanceCount);
    gl.uniform1i(program.uniform('quadsPerInstance'), quadsPerInstance);
    gl.drawElementsInstanced(
      gl.TRIANGLES,
      quadsPerInstance * QUAD_CORNERS.length,
      gl.UNSIGNED_SHORT,
      0,
      instanceCount,
    );
  }
}
