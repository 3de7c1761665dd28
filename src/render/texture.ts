/** Which texture unit each sampler reads. Uploads go through `scratch`, and so disturb no other. */
export const TextureUnit = {
  scratch: 0,
  records: 1,
  drawList: 2,
  coverageAtlas: 3,
  textures: 4,
  columns: 8,
} as const;

export function bindTexture(gl: WebGL2RenderingContext, unit: number, texture: WebGLTexture | null): void {
  gl.activeTexture(gl.TEXTURE0 + unit);
  gl.bindTexture(gl.TEXTURE_2D, texture);
}

export interface TextureOptions {
  readonly format: GLenum;
  readonly width: number;
  readonly height: number;
  readonly filter: GLenum;
  readonly unit?: number;
  /** How many mipmap levels it has room for. */
  readonly levels?: number;
}

/** Makes a texture that is clamped at its edges, and leaves it bound. */
export function createTexture(
  gl: WebGL2RenderingContext,
  { format, width, height, filter, unit = TextureUnit.scratch, levels = 1 }: TextureOptions,
): WebGLTexture {
  const texture = gl.createTexture();
  bindTexture(gl, unit, texture);
  gl.texStorage2D(gl.TEXTURE_2D, levels, format, width, height);
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, filter);
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, filter);
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_S, gl.CLAMP_TO_EDGE);
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_T, gl.CLAMP_TO_EDGE);
  return texture;
}

/** How an array is laid out in a texture, row after row. */
export interface TexelLayout {
  readonly format: GLenum;
  readonly type: GLenum;
  readonly rowWidth: number;
  readonly entriesPerTexel: number;
}

/** Writes a run of texels to the bound texture in at most three calls: the rest of a row, whole rows, the start of one. */
export function uploadTexels(
  gl: WebGL2RenderingContext,
  { format, type, rowWidth, entriesPerTexel }: TexelLayout,
  firstTexel: number,
  data: Uint8Array | Uint32Array | Float32Array,
): void {
  const end = firstTexel + data.length / entriesPerTexel;
  for (let texel = firstTexel; texel < end;) {
    const x = texel % rowWidth;
    const width = Math.min(end - texel, rowWidth - x);
    const height = width === rowWidth ? Math.floor((end - texel) / rowWidth) : 1;
    const offset = (texel - firstTexel) * entriesPerTexel;
    gl.texSubImage2D(
      gl.TEXTURE_2D,
      0,
      x,
      Math.floor(texel / rowWidth),
      width,
      height,
      format,
      type,
      data,
      offset,
    );
    texel += width * height;
  }
}
