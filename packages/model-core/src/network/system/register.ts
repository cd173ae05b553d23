import type { Named } from "./system";

/** The entities of one class, in order and by name. */
export class Register<Item extends Named> {
  readonly #byName: Map<string, Item>;

  constructor(readonly all: readonly Item[]) {
    this.#byName = new Map(all.map((item) => [item.name, item]));
  }

  get(name: string): Item {
    const item = this.#byName.get(name);
    if (!item) throw new Error(`The model passed its checks but refers to "${name}", which it lacks.`);
    return item;
  }
}
