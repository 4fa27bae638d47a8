import { mayHaveAttribute, NO_ATTRIBUTES, readAttributes } from "../parser/attributes.ts";
import { asciiLowerCase } from "../parser/chars.ts";
import { foreignAttributeName, foreignAttributeNamespace } from "../parser/foreign-names.ts";
import { Kind } from "../parser/tags.ts";
import { Attr } from "./attr.ts";
import { attributesLike, FEW_ATTRIBUTES, unindex } from "./attribute-index.ts";
import { changesOf } from "./changes.ts";
import type { Element } from "./element.ts";
import { describeValue, fail, nameOf } from "./errors.ts";
import { finishChange, hooksOf } from "./hooks.ts";

function createParsed(name: string, value: string, element: Element): Attr {
  const { kinds, namespace } = element.$$name;
  if (kinds & Kind.Html) return new Attr(element.$$origin, element, name, value, null);
  return new Attr(
    element.$$origin,
    element,
    foreignAttributeName(name, namespace),
    value,
    foreignAttributeNamespace(name),
  );
}

/** Makes the attributes that start at an offset of the element's source. */
export function parseAttributes(element: Element, start: number): Attr[] {
  return readAttributes(element.$$origin.source, start, createParsed, element);
}

/** A name that a caller gave, as the element's attributes spell it. */
export function spellingOn(element: Element, name: string): string {
  // Selectors come through here for every element, nearly always with a name that is in lower case already.
  return hasCapital(name) && element.$$name.kinds & Kind.Html ? asciiLowerCase(name) : name;
}

function hasCapital(name: string): boolean {
  for (let index = 0; index < name.length; index++) {
    if ((name.charCodeAt(index) - 0x41) >>> 0 < 26) return true;
  }
  return false;
}

/**
 * A first query asks every element for an attribute that few have, and a look at the source says no more cheaply than
 * reading them all does. A document that keeps being asked runs out of such looks, and reads its attributes for good.
 */
function isPlainlyAbsent(element: Element, name: string): boolean {
  const start = element.$$attributes;
  if (typeof start !== "number") return false;
  if (start === NO_ATTRIBUTES) return true;
  const { document, source } = element.$$origin;
  if (document.$$looksLeft === 0 || (element.$$name.kinds & Kind.Html) === 0 || typeof name !== "string") return false;
  document.$$looksLeft--;
  return !mayHaveAttribute(source, start, name);
}

function candidatesFor(element: Element, name: string): readonly Attr[] {
  const attributes = element.$$attributeList;
  return attributes.length > FEW_ATTRIBUTES ? attributesLike(attributes, String(name)) : attributes;
}

/** https://dom.spec.whatwg.org/#concept-element-attributes-get-by-name */
export function findAttribute(element: Element, given: string): Attr | null {
  const name = spellingOn(element, typeof given === "string" ? given : String(given));
  if (isPlainlyAbsent(element, name)) return null;
  const attributes = candidatesFor(element, name);
  for (let index = 0; index < attributes.length; index++) {
    if (attributes[index].name === name) return attributes[index];
  }
  return null;
}

/** https://dom.spec.whatwg.org/#concept-element-attributes-get-by-namespace */
export function findAttributeNS(element: Element, namespace: string | null, localName: string): Attr | null {
  if (isPlainlyAbsent(element, localName)) return null;
  const wanted = namespace || null;
  const attributes = candidatesFor(element, localName);
  for (let index = 0; index < attributes.length; index++) {
    if (attributes[index].namespaceURI === wanted && attributes[index].localName === localName)
      return attributes[index];
  }
  return null;
}

/** Where a `NamedNodeMap` keeps its element while it has no attribute to ask. A symbol stays out of its keys. */
export const OWNER: unique symbol = Symbol("owner");

function noteListChange(element: Element, attribute: Attr, old: string | null): void {
  const map = element.$$extras?.attributes;
  if (map) {
    const attributes = element.$$attributeList;
    const { length } = attributes;
    // Copying them all for each one that is appended would be quadratic.
    if (old === null) Reflect.set(map, length - 1, attribute);
    else Object.assign(map, attributes);
    Object.assign(map, { length, [OWNER]: element });
  }
  changesOf(element).attributeChanged(attribute.name);
  hooksOf(element)?.attributeChanged(element, attribute, old, attribute.$$element && attribute.$$value);
  finishChange();
}

export function appendAttribute(element: Element, name: string, value: string, namespace: string | null): void {
  const attribute = new Attr(element.$$origin, element, name, String(value), namespace);
  element.$$attributeList.push(attribute);
  noteListChange(element, attribute, null);
}

function release(attribute: Attr, element: Element): void {
  attribute.$$element = null;
  attribute.$$origin = element.$$origin;
}

/** Takes an attribute, if there is one, off its element. */
export function removeAttribute(attribute: Attr | null): void {
  const element = attribute?.$$element;
  if (!element) return;
  element.$$attributeList.splice(element.$$attributeList.indexOf(attribute), 1);
  unindex(element.$$attributeList, attribute);
  release(attribute, element);
  noteListChange(element, attribute, attribute.$$value);
}

/** Like `removeAttribute`, for the methods that insist on there being one. */
export function takeAttribute(element: Element, attribute: Attr | null, name: string): Attr {
  if (attribute?.$$element !== element) fail("NotFoundError", `${nameOf(element)} has no such attribute "${name}".`);
  removeAttribute(attribute);
  return attribute;
}

export function checkAttr(value: unknown): void {
  if (!(value instanceof Attr)) throw new TypeError(`Expected an Attr, but got ${describeValue(value)}.`);
}

/** Returns the attribute that it replaces. https://dom.spec.whatwg.org/#concept-element-attributes-set */
export function setAttributeNode(element: Element, attribute: Attr): Attr | null {
  checkAttr(attribute);
  if (attribute.$$element === element) return attribute;
  if (attribute.$$element !== null) {
    fail("InUseAttributeError", `"${attribute.name}" belongs to ${nameOf(attribute.$$element)}. Set a clone of it.`);
  }
  const attributes = element.$$attributeList;
  const old = findAttributeNS(element, attribute.namespaceURI, attribute.localName);
  attributes[old === null ? attributes.length : attributes.indexOf(old)] = attribute;
  attribute.$$element = element;
  if (old !== null) {
    unindex(attributes, old, attribute);
    release(old, element);
  }
  noteListChange(element, attribute, old?.$$value ?? null);
  return old;
}
