/// <reference lib="dom" preserve="true" />

export { bind } from "./bind.ts";
export { getWcBindableDeclaration, isWcBindable } from "./declaration.ts";
export { Bindable } from "./mixin.ts";
export type {
  BindOptions,
  SyncOn,
  WcBindableCommand,
  WcBindableDeclaration,
  WcBindableInput,
  WcBindableProperty,
  WcBindableTarget,
} from "./types.ts";
