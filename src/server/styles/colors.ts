// Chromium writes every sRGB colour that is not a keyword as `rgb()` or `rgba()`.
// https://drafts.csswg.org/css-color-4/#serializing-sRGB-values

const clamp = (value: number, most: number): number => Math.min(Math.max(value, 0), most);

function written(channels: number[], alpha: number): string {
  const list = channels.map((channel) => Math.round(clamp(channel, 255))).join(", ");
  if (alpha >= 1) return `rgb(${list})`;
  // Two decimals, unless they would stand for another byte.
  const byte = Math.round(clamp(alpha, 1) * 255);
  const short = Number((byte / 255).toFixed(2));
  return `rgba(${list}, ${Math.round(short * 255) === byte ? short : Number((byte / 255).toFixed(3))})`;
}

export function hexColor(text: string): string | undefined {
  if (!/^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.test(text)) return undefined;
  const digits = text.length > 5 ? text.slice(1) : text.slice(1).replace(/./g, "$&$&");
  const [red, green, blue, alpha = 255] = (digits.match(/../g) as string[]).map((pair) => Number.parseInt(pair, 16));
  return written([red, green, blue], alpha / 255);
}

// https://drafts.csswg.org/css-color-4/#hsl-to-rgb
function fromHsl([hue, saturation, lightness]: number[]): number[] {
  const light = clamp(lightness / 100, 1);
  const reach = clamp(saturation / 100, 1) * Math.min(light, 1 - light);
  return [0, 8, 4].map((offset) => {
    const sector = (((offset + hue / 30) % 12) + 12) % 12;
    return 255 * (light - reach * Math.max(-1, Math.min(sector - 3, 9 - sector, 1)));
  });
}

/** An `rgb()` or `hsl()` of plain numbers. Gives nothing for any other function. */
export function functionalColor(name: string, inner: string): string | undefined {
  if (!/^(rgb|hsl)a?$/.test(name)) return undefined;
  const parts = inner.split(/[\s,/]+/);
  if (parts.length < 3 || parts.length > 4 || !parts.every((part) => /^[-+]?\d*\.?\d+(%|deg)?$/.test(part)))
    return undefined;
  const scaled = (part: string, whole: number): number =>
    part.endsWith("%") ? (Number.parseFloat(part) * whole) / 100 : Number.parseFloat(part);
  const channels = parts.slice(0, 3).map((part) => scaled(part, name[0] === "r" ? 255 : 100));
  return written(name[0] === "r" ? channels : fromHsl(channels), scaled(parts[3] ?? "1", 1));
}
