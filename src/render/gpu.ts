import { Batch } from './batch.js';
import { CopyTextures } from './copy-textures.js';
import { CoverageAtlas } from './coverage-atlas.js';
import { CoverageCache } from './coverage-cache.js';
import { Presenter } from './presenter.js';
import { PrimitivePrograms } from './programs.js';
import { RecordStore } from './record-store.js';
import { emptyStats } from './stats.js';
import { LayerPool } from './target.js';
import { TextCache } from './text/text-cache.js';

const SOFTWARE_RENDERER = /swiftshader|llvmpipe|software|basic render/i;

/** What WebGL2 promises. It stands in for the answer of a context that is already lost. */
const LEAST_TEXTURE_SIZE = 2048;

/** Beyond this span a point gains nothing over a quad. */
const WIDEST_POINT = 128;
/** A point is drawn a little larger than its primitive. */
const POINT_MARGIN = 1;

/** Everything that lives in one WebGL2 context. All of it can be rebuilt from the scenes. */
export class Gpu {
  /** Of the frame being drawn. */
  stats = emptyStats();

  /** Set when its context is lost. A restored one takes it as an error to be asked to delete the old objects. */
  isRetired = false;

  readonly isSoftware: boolean;
  readonly greatestTextureSize: number;
  /**
   * Small primitives are drawn as points by software rasterisers, which are bound by triangle set-up. On a GPU
   * this is 0: quads cost little there, and some drivers emulate points slowly.
   */
  readonly greatestPointSpan: number;

  readonly programs: PrimitivePrograms;
  readonly records: RecordStore;
  readonly atlas: CoverageAtlas;
  readonly coverage: CoverageCache;
  readonly text = new TextCache(this);
  readonly layers: LayerPool;
  readonly batch: Batch;
  readonly copyTextures = new CopyTextures(this);
  readonly presenter: Presenter;
  /** The tile that the ink in each passing slot shows. */
  readonly patternTextures = new Map<number, WebGLTexture>();

  constructor(readonly gl: WebGL2RenderingContext) {
    this.isSoftware = SOFTWARE_RENDERER.test(rendererName(gl));
    this.greatestTextureSize = gl.getParameter(gl.MAX_TEXTURE_SIZE) ?? LEAST_TEXTURE_SIZE;
    const largestPoint = gl.getParameter(gl.ALIASED_POINT_SIZE_RANGE)?.[1];
    this.greatestPointSpan = this.isSoftware ? Math.min(largestPoint - POINT_MARGIN, WIDEST_POINT) : 0;

    gl.enable(gl.SCISSOR_TEST);
    gl.enable(gl.BLEND);
    gl.blendFunc(gl.ONE, gl.ONE_MINUS_SRC_ALPHA);
    gl.disable(gl.DITHER);
    gl.pixelStorei(gl.UNPACK_ALIGNMENT, 1);

    this.programs = new PrimitivePrograms(gl);
    this.records = new RecordStore(gl);
    this.atlas = new CoverageAtlas(gl, this.greatestTextureSize);
    this.layers = new LayerPool(gl);
    this.batch = new Batch(this);
    this.coverage = new CoverageCache(this);
    this.presenter = new Presenter(this);
  }
}

/** Firefox gives the name plainly, and warns if asked through the extension that others need. */
function rendererName(gl: WebGL2RenderingContext): string {
  const name = gl.getParameter(gl.RENDERER);
  const extension = name === 'WebKit WebGL' && gl.getExtension('WEBGL_debug_renderer_info');
  return extension ? gl.getParameter(extension.UNMASKED_RENDERER_WEBGL) : name;
}
