/** Text is read as the parameter's type, so `"600"`, `"yes"`, `"[1, 2]"` and `"{p2030: 5}"` all work. */
export type OverrideValue =
  string | number | boolean | null | readonly OverrideValue[] | { readonly [key: string]: OverrideValue };

/**
 * New values by path: the class or table, the entity's names and the parameter, joined by dots. A
 * name may hold dots and spaces, and may stand in double quotes. `null` means the default.
 *
 * @example
 * const set: Overrides = { "unit.coal.existing": 600, "unit__outputNode.coal.west.ramp_speed_up": null };
 */
export type Overrides = Readonly<Record<string, OverrideValue>>;
