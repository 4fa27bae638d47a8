export {
  getAttribute,
  getAttributes,
  hasAllAttributes,
  hasAttribute,
  hasSomeAttributes,
  removeAttribute,
  removeAttributes,
  setAttribute,
  setAttributes,
} from "./attributes.ts";
export {
  areElementsDifferent,
  areElementsSame,
  elementExists,
  hasParentElement,
  idMatches,
  isElementChildOf,
  isElementSameOrChildOf,
  isElementType,
  isInputType,
} from "./checks.ts";
export { createElement, type ElementChild } from "./create.ts";
export { type CreateElementOptions, Namespace } from "./create-options.ts";
export {
  type CssVarName,
  getCssVar,
  getCssVars,
  hasAllCssVars,
  hasCssVar,
  hasSomeCssVars,
  removeCssVar,
  removeCssVars,
  setCssVar,
  setCssVars,
} from "./css-vars.ts";
export {
  getDatasetEntries,
  getDatasetValue,
  hasAllDatasetEntries,
  hasDatasetEntry,
  hasSomeDatasetEntries,
  removeDatasetEntries,
  removeDatasetEntry,
  setDatasetEntries,
  setDatasetEntry,
} from "./dataset.ts";
export { InvalidAttributeError, InvalidCssVarError, InvalidElementError } from "./errors.ts";
export { getElementValue, getInputWidth } from "./fields.ts";
export { type FindOptions, findAllElements, findElement, listToArray } from "./find.ts";
export { type FocusElementOptions, findAllFocusable, focusElement } from "./focus.ts";
export { isElementScrollable, keepElementVisibleIn } from "./scroll.ts";
export { selectAttribute, selectAttributes, selectDatasetEntries, selectDatasetEntry } from "./select.ts";
export {
  getStyle,
  getStyles,
  hasAllStyles,
  hasSomeStyles,
  hasStyle,
  removeStyle,
  removeStyles,
  type StyleKey,
  setStyle,
  setStyles,
} from "./styles.ts";
export { asElement, type Target, toElement } from "./target.ts";
export type { StoredValue } from "./values.ts";
export { type DatasetWrapper, wrapDataset } from "./wrap-dataset.ts";
