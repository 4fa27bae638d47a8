export class CSSStyleSheet {
  disabled = false;
  readonly media: { mediaText: string } = { mediaText: "" };
  /** @internal The whole sheet as CSS. */
  $$text = "";

  replaceSync(text: string): void {
    this.$$text = String(text);
  }

  async replace(text: string): Promise<this> {
    this.replaceSync(text);
    return this;
  }
}
