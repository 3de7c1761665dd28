import { IDENTITY_VALUES, type MatrixValues } from './matrix-values.js';

/** A matrix's numbers under the names that `DOMMatrix` gives them. Adding zero turns −0 into 0. */
export class MatrixEntries {
  /** @internal */
  declare readonly values: MatrixValues;

  /** @internal */
  constructor(values = IDENTITY_VALUES) {
    this.values = values;
  }

  get a(): number {
    return this.values[0] + 0;
  }
  get b(): number {
    return this.values[1] + 0;
  }
  get c(): number {
    return this.values[4] + 0;
  }
  get d(): number {
    return this.values[5] + 0;
  }
  get e(): number {
    return this.values[12] + 0;
  }
  get f(): number {
    return this.values[13] + 0;
  }
  get m11(): number {
    return this.values[0] + 0;
  }
  get m12(): number {
    return this.values[1] + 0;
  }
  get m13(): number {
    return this.values[2] + 0;
  }
  get m14(): number {
    return this.values[3] + 0;
  }
  get m21(): number {
    return this.values[4] + 0;
  }
  get m22(): number {
    return this.values[5] + 0;
  }
  get m23(): number {
    return this.values[6] + 0;
  }
  get m24(): number {
    return this.values[7] + 0;
  }
  get m31(): number {
    return this.values[8] + 0;
  }
  get m32(): number {
    return this.values[9] + 0;
  }
  get m33(): number {
    return this.values[10] + 0;
  }
  get m34(): number {
    return this.values[11] + 0;
  }
  get m41(): number {
    return this.values[12] + 0;
  }
  get m42(): number {
    return this.values[13] + 0;
  }
  get m43(): number {
    return this.values[14] + 0;
  }
  get m44(): number {
    return this.values[15] + 0;
  }
}
