import { DataTexture } from './data-texture.js';
import { TextureUnit } from './texture.js';

export const WORDS_PER_RECORD = 12;
const RECORDS_PER_ROW = 512;

/** WebGL2 promises textures of 2,048 rows. The rest are for passing records. */
const MOST_KEPT_ROWS = 1280;
/** Past this many rows of passing records, the batch is drawn and they are used again. */
const USUAL_PASSING_ROWS = 256;

/** Slot 0 is the frame of reference that changes nothing. */
export const DEVICE_FRAME = 0;

/** Whatever keeps its record in the same slot from frame to frame. */
export interface RecordHolder {
  recordSlot: number;
  recordGeneration: number;
}

let lastGeneration = 0;
let lastRound = 0;

/**
 * The records of all canvases, in one texture. A record is drafted anew whenever it is drawn, and uploaded only
 * if it differs from what its slot holds: there is no way for a stale one to be drawn.
 *
 * A holder keeps its slot. Slots are never freed one by one: when most could be unused, a new generation starts.
 * Other records are passing: their slots are used again in the next frame.
 */
export class RecordStore {
  /** The record being written, as two views of the same words. */
  readonly draft = new Int32Array(WORDS_PER_RECORD);
  readonly draftFloats = new Float32Array(this.draft.buffer);

  /** Changes whenever the passing slots are used again. */
  round = ++lastRound;

  private readonly data: DataTexture;
  private words = new Int32Array(0);
  private generation = 0;
  private rowCount = 0;
  private nextKept = 0;
  private keptCount = 0;
  /** How many holders the busiest frame of this generation drew. */
  private mostInUse = 0;
  private inUse = 0;
  private passingRows: number[] = [];
  private passingCount = 0;

  constructor(gl: WebGL2RenderingContext) {
    this.data = new DataTexture(gl, TextureUnit.records, 4, RECORDS_PER_ROW * WORDS_PER_RECORD);
    this.startGeneration();
  }

  get isCrowded(): boolean {
    return this.passingCount >= USUAL_PASSING_ROWS * RECORDS_PER_ROW;
  }

  /** Call only when nothing that refers to a record is waiting to be drawn. */
  recycle(): void {
    this.mostInUse = Math.max(this.mostInUse, this.inUse);
    this.passingCount = this.inUse = 0;
    this.round = ++lastRound;
    const slack = USUAL_PASSING_ROWS * RECORDS_PER_ROW;
    if (this.keptCount > this.mostInUse * 2 + slack) this.startGeneration();
  }

  /** Stores the draft, and gives its slot: the holder's own, or a passing one. */
  commit(holder: RecordHolder | null): number {
    const slot = holder ? this.slotOf(holder) : this.takePassing(1);
    this.write(slot);
    return slot;
  }

  /** Gives the first of some passing slots in a row, for `write`. There are at most a row's worth. */
  takePassing(count: number): number {
    const room = RECORDS_PER_ROW - (this.passingCount % RECORDS_PER_ROW);
    if (count > room) this.passingCount += room;
    const index = this.passingCount;
    this.passingCount += count;
    const row = (this.passingRows[Math.floor(index / RECORDS_PER_ROW)] ??= this.addRow());
    return row * RECORDS_PER_ROW + (index % RECORDS_PER_ROW);
  }

  write(slot: number): void {
    const { draft, words } = this;
    const start = slot * WORDS_PER_RECORD;
    let word = 0;
    while (word < WORDS_PER_RECORD && words[start + word] === draft[word]) word++;
    if (word === WORDS_PER_RECORD) return;
    for (; word < WORDS_PER_RECORD; word++) words[start + word] = draft[word];
    this.data.markChanged(start, start + WORDS_PER_RECORD);
  }

  /** Gives the number of bytes sent. */
  upload(): number {
    return this.data.upload();
  }

  private slotOf(holder: RecordHolder): number {
    this.inUse++;
    if (holder.recordGeneration === this.generation) return holder.recordSlot;
    if (this.keptCount === MOST_KEPT_ROWS * RECORDS_PER_ROW) return this.takePassing(1);
    if (this.keptCount++ % RECORDS_PER_ROW === 0) this.nextKept = this.addRow() * RECORDS_PER_ROW;
    holder.recordGeneration = this.generation;
    return (holder.recordSlot = this.nextKept++);
  }

  private addRow(): number {
    this.data.reserve((this.rowCount + 1) * RECORDS_PER_ROW * WORDS_PER_RECORD);
    this.words = new Int32Array(this.data.words.buffer);
    return this.rowCount++;
  }

  private startGeneration(): void {
    this.generation = ++lastGeneration;
    this.rowCount = this.keptCount = this.mostInUse = 0;
    this.passingRows = [];
    this.draft.fill(0);
    this.draftFloats[0] = 1;
    this.commit({ recordSlot: DEVICE_FRAME, recordGeneration: 0 });
  }
}
