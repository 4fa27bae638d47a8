const SHOELACE = [
  (index) => `<sl-button variant="primary">Buy ${index}</sl-button>`,
  (index) => `<sl-badge pill>${index}</sl-badge>`,
  (index) => `<sl-checkbox value="${index}">Gift wrap</sl-checkbox>`,
  (index) => `<sl-progress-bar value="${index}"></sl-progress-bar>`,
  () => "<sl-divider></sl-divider>",
];

/** 100 Lit components, each around one of Shoelace's. */
export const PAGE = Array.from(
  { length: 100 },
  (_, index) =>
    `<product-card name="Item ${index}" price="${index}">${SHOELACE[index % SHOELACE.length](index)}</product-card>`,
).join("");
