import { greatestScale } from '../geometry/affine.js';
import { encloses, type Extent, MutableExtent, overlaps } from '../geometry/extent.js';
import { Mapping } from '../geometry/mapping.js';
import { TooManyEdges } from '../geometry/path/edge-limit.js';
import type { Bitmap } from '../raster/band.js';
import { type Figure, FigureRasterizer } from '../raster/figure.js';
import type { CoverageSink } from '../raster/rasterizer.js';
import { CoverageEntry, PIECE_STRIDE } from './coverage-entry.js';
import type { Gpu } from './gpu.js';
import { GREATEST_STRETCH, type Pass } from './pass.js';
import { addCoverage, atlasCenter, SOLID, withTile } from './primitive.js';

/** Figures whose places within a pixel agree to this many steps share their coverage. */
const PHASE_STEPS = 256;
/** A figure up to this size is rasterised whole even where it leaves the picture, so that it can be shared. */
const ALWAYS_WHOLE = 128;
/** Tiny figures would otherwise fill memory with entries long before they fill the atlas. */
const MOST_ENTRIES = 65_536;
/** So few that they are not worth emptying the cache for. */
const FEW_ENTRIES = 64;

/** Draws figures from coverage in the atlas, and rasterises those that are not there. */
export class CoverageCache implements CoverageSink {
  /** A running count. */
  entriesMade = 0;
  /** Why a figure was left out, until whoever drew it takes this and reports it. */
  refusal: TooManyEdges | null = null;

  private abandonedCount = 0;
  private readonly rasterizer = new FigureRasterizer();
  private readonly exact = new Map<number, CoverageEntry>();
  /** The latest one-piece entry for each figure and rough size, to stand in while it moves. */
  private readonly alike = new Map<number, CoverageEntry>();

  // The figure being drawn.
  private readonly wanted = new CoverageEntry();
  private readonly toDevice = new Mapping();
  private readonly window = new MutableExtent();
  private color = 0;
  private made: CoverageEntry | null = null;

  private readonly piece = new MutableExtent();
  private readonly ownClip = new MutableExtent();
  private readonly inverse = new Mapping();

  constructor(private readonly gpu: Gpu) {}

  /** As `Rasterizer.work`, with that of text. */
  get work(): number {
    return this.rasterizer.work + this.gpu.text.work;
  }

  /** Adds a figure to the batch. `deviceExtent` holds all of it. */
  draw(figure: Figure, mapping: Mapping, deviceExtent: Extent, color: number, pass: Pass): void {
    const { wanted } = this;
    this.color = color;
    this.describe(figure, mapping, deviceExtent, pass);

    const found = this.exact.get(wanted.hash);
    if (found?.equals(wanted)) return this.addPieces(found.pieces);
    if (this.work > pass.workLimit && this.addStandIn(mapping)) {
      pass.approximate.add(deviceExtent);
    } else {
      this.rasterize(figure);
    }
  }

  /** Says that entries were made for a picture that has gone. Once they are most of the cache, it is emptied. */
  abandon(entryCount: number): void {
    this.abandonedCount += entryCount;
    if (this.abandonedCount > Math.max(this.exact.size / 2, FEW_ENTRIES)) this.evict();
  }

  bitmap(left: number, top: number, width: number, height: number): Bitmap {
    const { atlas } = this.gpu;
    if (!atlas.allocate(width, height)) {
      this.evict();
      atlas.allocate(width, height);
    }
    this.keepPiece(left, top, width, height, atlasCenter(atlas.left, atlas.top, width, height));
    return atlas;
  }

  solid(left: number, top: number, width: number, height: number): void {
    this.keepPiece(left, top, width, height, SOLID);
  }

  /** Splits the mapping into whole pixels, in `toDevice`, and the rest, in `wanted`. */
  private describe(figure: Figure, mapping: Mapping, deviceExtent: Extent, pass: Pass): void {
    const { wanted } = this;
    const { a, b, c, d, hasPerspective } = mapping;
    const e = Math.round(mapping.e * PHASE_STEPS) / PHASE_STEPS;
    const f = Math.round(mapping.f * PHASE_STEPS) / PHASE_STEPS;
    const x = hasPerspective ? 0 : Math.floor(e);
    const y = hasPerspective ? 0 : Math.floor(f);
    if (hasPerspective) wanted.mapping.copy(mapping);
    else wanted.mapping.set(a, b, c, d, e - x, f - y);
    wanted.setFigure(figure);
    wanted.tolerance = pass.tolerance;

    const size = Math.max(deviceExtent.right - deviceExtent.left, deviceExtent.bottom - deviceExtent.top);
    const isWhole = size <= ALWAYS_WHOLE || encloses(pass.window, deviceExtent);
    this.window.copy(isWhole ? deviceExtent : pass.window).shift(-x, -y);
    wanted.window = isWhole ? null : this.window;
    this.toDevice.setTranslation(x, y);
    this.ownClip.copy(this.gpu.batch.clip).shift(-x, -y);
  }

  private rasterize(figure: Figure): void {
    if (this.exact.size >= MOST_ENTRIES) this.evict();
    // A piece is added before its pixels are written, so adding it must not flush to make room for a tile.
    withTile(this.gpu, this.color);
    const entry = (this.made = this.wanted.clone());
    try {
      this.rasterizer.draw(figure, entry.mapping, entry.tolerance, this.window, this);
    } catch (error) {
      if (!(error instanceof TooManyEdges)) throw error;
      this.refusal = error;
    }
    // An eviction on the way took its first pieces.
    if (this.made !== entry) return;

    this.exact.set(entry.hash, entry);
    this.entriesMade++;
    const { pieces, window, mapping } = entry;
    const canStandIn = pieces.length === PIECE_STRIDE && pieces[4] !== SOLID && !window && !mapping.spatial;
    if (canStandIn) this.alike.set(entry.likenessHash(GREATEST_STRETCH), entry);
  }

  private keepPiece(left: number, top: number, width: number, height: number, center: number): void {
    this.made?.pieces.push(left, top, left + width, top + height, center);
    this.addPiece(this.piece.set(left, top, left + width, top + height), center);
  }

  private addPieces(pieces: number[]): void {
    for (let at = 0; at < pieces.length; at += PIECE_STRIDE) {
      this.addPiece(
        this.piece.set(pieces[at], pieces[at + 1], pieces[at + 2], pieces[at + 3]),
        pieces[at + 4],
      );
    }
  }

  private addPiece(piece: Extent, center: number): void {
    if (overlaps(piece, this.ownClip)) addCoverage(this.gpu, piece, this.toDevice, center, this.color);
  }

  /** Draws the figure by stretching coverage made for another matrix, if some is near enough. */
  private addStandIn(mapping: Mapping): boolean {
    const { wanted, inverse } = this;
    const entry = !mapping.hasPerspective && this.alike.get(wanted.likenessHash(GREATEST_STRETCH));
    if (!entry || !entry.hasFigureOf(wanted) || !inverse.setInverse(entry.mapping)) return false;

    const { a, b, c, d, e, f } = mapping;
    const stretch = inverse.setProduct(flat.set(a, b, c, d, e, f), inverse);
    const most = greatestScale(stretch);
    const least = Math.abs(stretch.a * stretch.d - stretch.b * stretch.c) / most;
    if (!(most <= GREATEST_STRETCH && least >= 1 / GREATEST_STRETCH)) return false;

    const { pieces } = entry;
    // Half a texel of the gutter lets the edge fade out.
    addCoverage(
      this.gpu,
      this.piece.set(pieces[0], pieces[1], pieces[2], pieces[3]).grow(0.5),
      stretch,
      pieces[4],
      this.color,
    );
    return true;
  }

  /** Draws what waits on the atlas, and empties it. */
  private evict(): void {
    this.gpu.batch.flush();
    this.gpu.atlas.clear();
    this.exact.clear();
    this.alike.clear();
    this.abandonedCount = 0;
    this.made = null;
  }
}

const flat = new Mapping();
