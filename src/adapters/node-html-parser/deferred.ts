/** Puts off working out a field until it is read. It is then an ordinary field again, as it is once assigned. */
export function defer<Target, Key extends keyof Target>(target: Target, key: Key, compute: () => Target[Key]): void {
  const settle = (value: Target[Key]): Target[Key] => {
    Object.defineProperty(target, key, { value, writable: true });
    return value;
  };
  Object.defineProperty(target, key, { get: () => settle(compute()), set: settle });
}
