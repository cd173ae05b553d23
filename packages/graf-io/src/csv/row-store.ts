/** Keeps the parsed rows of a CSV file, so that any of them can be read again without parsing. */
export interface RowStore {
  append(numbers: Float64Array): void;
  /** Fills `target` from the number at `position` on. */
  read(position: number, target: Float64Array): void;
  close(): void;
}

const PAGE = 1 << 14;

/** Calls `copy` for each part of `numbers` that lies on one page, when they stand at `position`. */
function byPage(
  position: number,
  numbers: Float64Array,
  copy: (page: number, offset: number, part: Float64Array) => void,
): void {
  for (let done = 0; done < numbers.length; ) {
    const offset = (position + done) % PAGE;
    const part = numbers.subarray(done, done + PAGE - offset);
    copy(Math.floor((position + done) / PAGE), offset, part);
    done += part.length;
  }
}

export function memoryStore(): RowStore {
  const pages: Float64Array[] = [];
  let length = 0;
  return {
    append(numbers): void {
      byPage(length, numbers, (page, offset, part) => {
        pages[page] ??= new Float64Array(PAGE);
        pages[page].set(part, offset);
      });
      length += numbers.length;
    },
    read(position, target): void {
      byPage(position, target, (page, offset, part) =>
        part.set(pages[page].subarray(offset, offset + part.length)),
      );
    },
    close(): void {},
  };
}
