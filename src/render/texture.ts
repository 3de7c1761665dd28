/** Which texture unit each sampler reads. Uploads go through `scratch`, and so disturb no other. */
export const TextureUnit = { scratch: 0, records: 1, drawList: 2, coverageAtlas: 3, textures: 4 } as const;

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
