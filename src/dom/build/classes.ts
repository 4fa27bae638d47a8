/** Class names: a string of them, an object of names to whether each is on, or arrays of those to any depth. */
export type ElementClassDescriptor =
  | string
  | number
  | boolean
  | null
  | undefined
  | { readonly [name: string]: unknown }
  | readonly ElementClassDescriptor[];

/** The value of a `class` attribute. Whatever is falsy is left out. */
export function clsx(...values: ElementClassDescriptor[]): string {
  const flat: unknown[] = (values as unknown[]).flat(Number.POSITIVE_INFINITY);
  return flat
    .flatMap((value) =>
      value && typeof value === "object" ? Object.entries(value).map(([name, isOn]) => isOn && name) : value,
    )
    .filter((name) => name && name !== true)
    .join(" ");
}
