const PAGE = 1 << 16;

/** Counts distinct records. A page is dropped once it is full, so writing in order takes constant memory. */
export class RecordSet {
  size = 0;
  readonly #pages = new Map<number, { bits: Uint8Array | null; size: number }>();

  add(record: number): void {
    const key = Math.floor(record / PAGE);
    let page = this.#pages.get(key);
    if (!page) {
      page = { bits: new Uint8Array(PAGE / 8), size: 0 };
      this.#pages.set(key, page);
    }
    const byte = (record % PAGE) >> 3;
    const bit = 1 << (record % 8);
    if (page.bits === null || page.bits[byte] & bit) return;
    page.bits[byte] |= bit;
    this.size++;
    if (++page.size === PAGE) page.bits = null;
  }
}
