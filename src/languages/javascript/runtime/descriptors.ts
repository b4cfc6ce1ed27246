export type Descriptors = Map<PropertyKey, PropertyDescriptor | undefined>;

export const describe = (owner: object): Descriptors =>
  new Map(Reflect.ownKeys(owner).map((key) => [key, Reflect.getOwnPropertyDescriptor(owner, key)]));

const isSame = (a?: PropertyDescriptor, b?: PropertyDescriptor): boolean =>
  a === undefined || b === undefined ? a === b : Object.is(a.value, b.value) && a.get === b.get;

export function changedKeys(before: Descriptors, after: Descriptors): PropertyKey[] {
  return [...new Set([...before.keys(), ...after.keys()])].filter(
    (key) => !isSame(before.get(key), after.get(key)),
  );
}
