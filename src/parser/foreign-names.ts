import { MATHML_NAMESPACE, SVG_NAMESPACE, XLINK_NAMESPACE, XML_NAMESPACE, XMLNS_NAMESPACE } from "./namespaces.ts";

function byLowerCase(list: string): Map<string, string> {
  return new Map(list.split(/\s+/).map((name) => [name.toLowerCase(), name]));
}

// https://html.spec.whatwg.org/multipage/parsing.html#parsing-main-inforeign
const SVG_TAGS = byLowerCase(`altGlyph altGlyphDef altGlyphItem animateColor animateMotion animateTransform clipPath
  feBlend feColorMatrix feComponentTransfer feComposite feConvolveMatrix feDiffuseLighting feDisplacementMap
  feDistantLight feDropShadow feFlood feFuncA feFuncB feFuncG feFuncR feGaussianBlur feImage feMerge feMergeNode
  feMorphology feOffset fePointLight feSpecularLighting feSpotLight feTile feTurbulence foreignObject glyphRef
  linearGradient radialGradient textPath`);

// https://html.spec.whatwg.org/multipage/parsing.html#adjust-svg-attributes
const SVG_ATTRIBUTES = byLowerCase(`attributeName attributeType baseFrequency baseProfile calcMode clipPathUnits
  diffuseConstant edgeMode filterUnits glyphRef gradientTransform gradientUnits kernelMatrix kernelUnitLength keyPoints
  keySplines keyTimes lengthAdjust limitingConeAngle markerHeight markerUnits markerWidth maskContentUnits maskUnits
  numOctaves pathLength patternContentUnits patternTransform patternUnits pointsAtX pointsAtY pointsAtZ preserveAlpha
  preserveAspectRatio primitiveUnits refX refY repeatCount repeatDur requiredExtensions requiredFeatures
  specularConstant specularExponent spreadMethod startOffset stdDeviation stitchTiles surfaceScale systemLanguage
  tableValues targetX targetY textLength viewBox viewTarget xChannelSelector yChannelSelector zoomAndPan`);

// https://html.spec.whatwg.org/multipage/parsing.html#adjust-foreign-attributes
const ATTRIBUTE_NAMESPACES = new Map<string, string>([
  ...["actuate", "arcrole", "href", "role", "show", "title", "type"].map(
    (name) => [`xlink:${name}`, XLINK_NAMESPACE] as const,
  ),
  ["xml:lang", XML_NAMESPACE],
  ["xml:space", XML_NAMESPACE],
  ["xmlns", XMLNS_NAMESPACE],
  ["xmlns:xlink", XMLNS_NAMESPACE],
]);

export function svgTagName(lowerCase: string): string {
  return SVG_TAGS.get(lowerCase) ?? lowerCase;
}

/** An attribute's name with the capitals that it has on an element of `namespace`. */
export function foreignAttributeName(lowerCase: string, namespace: string | null): string {
  if (namespace === SVG_NAMESPACE) return SVG_ATTRIBUTES.get(lowerCase) ?? lowerCase;
  return namespace === MATHML_NAMESPACE && lowerCase === "definitionurl" ? "definitionURL" : lowerCase;
}

/** The namespace of an attribute that was parsed on an SVG or MathML element. */
export function foreignAttributeNamespace(name: string): string | null {
  return ATTRIBUTE_NAMESPACES.get(name) ?? null;
}
