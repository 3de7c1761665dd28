import { Rect } from '../geometry/rect.js';
import type { ImageAsset } from '../scene/textured.js';
import type { Gpu } from './gpu.js';
import { discardCanvas, rasterizeImage, type Sampling } from './image-raster.js';
import { GUTTER, ShelfPacker } from './shelf-packer.js';
import { bindTexture, createTexture, TextureUnit } from './texture.js';

/** Textures of images are kept up to this many bytes. Past it, the longest unused go, and are made again on need. */
export const IMAGE_BUDGET = 256 * 2 ** 20;

/** Tiles of up to this side share textures, so that many small images stay in one batch. */
const LARGEST_SHARED = 256;
/** The first shared texture is a small one, which is all that most pages need. */
const FIRST_SHEET_SIDE = 512;
const SHEET_SIDE = 2048;
const MOST_ANISOTROPY = 8;

/** One texture, holding one tile or several. */
interface Sheet {
  readonly texture: WebGLTexture;
  readonly byteCount: number;
  readonly tiles: Set<Tile>;
  lastUse: number;
}

/** Some texels of a rendition, on the GPU. */
export interface Tile {
  readonly sheet: Sheet;
  /** From the rendition's texels to the sheet's. */
  readonly shiftX: number;
  readonly shiftY: number;
  /** Of the image, when these texels were made. */
  version: number;
  readonly remove: () => void;
}

/** A part of an image at one size, and those of its tiles that have been drawn. */
export interface Rendition extends Sampling {
  readonly asset: ImageAsset;
  /** Such a one has a texture to itself, with mipmaps, and just one tile. */
  readonly isMipmapped: boolean;
  readonly key: string;
  readonly tiles: Map<number, Tile>;
}

const stores = new WeakMap<Gpu, ImageStore>();

/** The textures of all images in one context. */
export class ImageStore {
  static of(gpu: Gpu): ImageStore {
    return stores.get(gpu) ?? stores.set(gpu, new ImageStore(gpu)).get(gpu)!;
  }

  private readonly renditions = new Map<ImageAsset, Map<string, Rendition>>();
  private readonly sheets = new Set<Sheet>();
  /** The shared sheet that is being filled. */
  private open: { readonly sheet: Sheet; readonly packer: ShelfPacker } | null = null;
  private byteCount = 0;
  private useCount = 0;

  private constructor(private readonly gpu: Gpu) {}

  /** Gives the rendition that is stored under a key, for as long as it has a tile. */
  find(asset: ImageAsset, key: string): Rendition | undefined {
    return this.renditions.get(asset)?.get(key);
  }

  /** The tile with a number, which holds `texels`. Throws what the browser does for an image that it cannot give. */
  tile(rendition: Rendition, index = 0, texels?: Rect): Tile {
    const { asset } = rendition;
    let tile = rendition.tiles.get(index);
    if (tile?.version !== asset.version) {
      texels ??= new Rect(0, 0, rendition.width, rendition.height);
      const canvas = rasterizeImage(asset, rendition, texels);
      tile ??= this.addTile(rendition, index, texels);
      this.upload(canvas, tile, texels, rendition.isMipmapped);
      tile.version = asset.version;
      asset.wasDrawn();
    }
    tile.sheet.lastUse = ++this.useCount;
    return tile;
  }

  /** Frees all that was made of an image. */
  forget(asset: ImageAsset): void {
    this.renditions.get(asset)?.forEach(({ tiles }) => tiles.forEach((tile) => tile.remove()));
  }

  private upload(canvas: OffscreenCanvas, tile: Tile, { x, y, area }: Rect, isMipmapped: boolean): void {
    const { gl, stats } = this.gpu;
    bindTexture(gl, TextureUnit.scratch, tile.sheet.texture);
    gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, true);
    try {
      gl.texSubImage2D(gl.TEXTURE_2D, 0, x + tile.shiftX, y + tile.shiftY, gl.RGBA, gl.UNSIGNED_BYTE, canvas);
    } finally {
      gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, false);
      discardCanvas(canvas);
    }
    if (isMipmapped) gl.generateMipmap(gl.TEXTURE_2D);
    stats.uploadedBytes += area * 4;
  }

  private addTile(rendition: Rendition, index: number, { x, y, width, height }: Rect): Tile {
    const { asset, key, tiles, isMipmapped } = rendition;
    const isShared = !isMipmapped && Math.max(width, height) <= LARGEST_SHARED;
    const [sheet, left, top] = isShared
      ? this.findRoom(width, height)
      : [this.addSheet(width, height, isMipmapped), 0, 0];

    const siblings = this.renditions.get(asset) ?? new Map<string, Rendition>();
    const remove = () => {
      tiles.delete(index);
      if (tiles.size === 0) siblings.delete(key);
      if (siblings.size === 0) this.renditions.delete(asset);
      sheet.tiles.delete(tile);
      if (sheet.tiles.size === 0) this.deleteSheet(sheet);
    };
    const tile = { sheet, shiftX: left - x, shiftY: top - y, version: -1, remove };
    this.renditions.set(asset, siblings.set(key, rendition));
    tiles.set(index, tile);
    sheet.tiles.add(tile);
    return tile;
  }

  private findRoom(width: number, height: number): [Sheet, left: number, top: number] {
    const shelf = this.open?.packer.place(width, height);
    if (shelf) return [this.open!.sheet, shelf.right - GUTTER - width, shelf.top];
    const side = this.open ? SHEET_SIDE : FIRST_SHEET_SIDE;
    this.open = { sheet: this.addSheet(side, side, false), packer: new ShelfPacker(side, side) };
    return this.findRoom(width, height);
  }

  private addSheet(width: number, height: number, isMipmapped: boolean): Sheet {
    const { gl } = this.gpu;
    const byteCount = Math.ceil(width * height * 4 * (isMipmapped ? 4 / 3 : 1));
    this.makeRoom(byteCount);
    const levels = isMipmapped ? Math.floor(Math.log2(Math.max(width, height))) + 1 : 1;
    const texture = createTexture(gl, { format: gl.RGBA8, width, height, filter: gl.LINEAR, levels });
    if (isMipmapped) {
      gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.LINEAR_MIPMAP_LINEAR);
      const anisotropy = gl.getExtension('EXT_texture_filter_anisotropic');
      if (anisotropy) gl.texParameterf(gl.TEXTURE_2D, anisotropy.TEXTURE_MAX_ANISOTROPY_EXT, MOST_ANISOTROPY);
    }
    const sheet = { texture, byteCount, tiles: new Set<Tile>(), lastUse: this.useCount };
    this.sheets.add(sheet);
    this.byteCount += byteCount;
    return sheet;
  }

  private makeRoom(byteCount: number): void {
    if (this.byteCount + byteCount <= IMAGE_BUDGET) return;
    // What is waiting to be drawn may need a sheet that goes.
    this.gpu.batch.flush();
    for (const { tiles } of [...this.sheets].sort((a, b) => a.lastUse - b.lastUse)) {
      if (this.byteCount + byteCount > IMAGE_BUDGET) tiles.forEach((tile) => tile.remove());
    }
  }

  private deleteSheet(sheet: Sheet): void {
    this.gpu.gl.deleteTexture(sheet.texture);
    this.sheets.delete(sheet);
    this.byteCount -= sheet.byteCount;
    if (this.open?.sheet === sheet) this.open = null;
  }
}
