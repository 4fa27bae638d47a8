// The properties that Chromium has, sorted by which of `0`, `2`, `red` and a made-up word it takes for each.

/** `length` takes no bare number but 0, `names` may hold the author's own words, and `keyword` is all the rest. */
export const PROPERTIES_BY_KIND = {
  length: `-webkit-border-horizontal-spacing -webkit-border-vertical-spacing -webkit-mask-position-x
    -webkit-mask-position-y -webkit-perspective-origin-x -webkit-perspective-origin-y -webkit-text-stroke
    -webkit-text-stroke-width -webkit-transform-origin-x -webkit-transform-origin-y -webkit-transform-origin-z
    background background-position background-position-x background-position-y background-size block-size border
    border-block border-block-end border-block-end-width border-block-start border-block-start-width
    border-block-width border-bottom border-bottom-left-radius border-bottom-right-radius border-bottom-width
    border-end-end-radius border-end-start-radius border-inline border-inline-end border-inline-end-width
    border-inline-start border-inline-start-width border-inline-width border-left border-left-width border-radius
    border-right border-right-width border-spacing border-start-end-radius border-start-start-radius border-top
    border-top-left-radius border-top-right-radius border-top-width border-width bottom box-shadow column-gap
    column-height column-rule column-rule-inset column-rule-inset-cap column-rule-inset-cap-end
    column-rule-inset-cap-start column-rule-inset-end column-rule-inset-junction column-rule-inset-junction-end
    column-rule-inset-junction-start column-rule-inset-start column-rule-width column-width
    contain-intrinsic-block-size contain-intrinsic-height contain-intrinsic-inline-size contain-intrinsic-size
    contain-intrinsic-width flex-basis font-size gap grid-auto-columns grid-auto-rows height inline-size inset
    inset-block inset-block-end inset-block-start inset-inline inset-inline-end inset-inline-start left
    letter-spacing margin margin-block margin-block-end margin-block-start margin-bottom margin-inline
    margin-inline-end margin-inline-start margin-left margin-right margin-top mask mask-position mask-size
    max-block-size max-height max-inline-size max-width min-block-size min-height min-inline-size min-width
    object-position offset offset-anchor offset-distance offset-position outline outline-offset outline-width
    padding padding-block padding-block-end padding-block-start padding-bottom padding-inline padding-inline-end
    padding-inline-start padding-left padding-right padding-top perspective perspective-origin right row-gap
    row-rule row-rule-inset row-rule-inset-cap row-rule-inset-cap-end row-rule-inset-cap-start row-rule-inset-end
    row-rule-inset-junction row-rule-inset-junction-end row-rule-inset-junction-start row-rule-inset-start
    row-rule-width rule rule-inset rule-inset-cap rule-inset-end rule-inset-junction rule-inset-start rule-width
    scroll-margin scroll-margin-block scroll-margin-block-end scroll-margin-block-start scroll-margin-bottom
    scroll-margin-inline scroll-margin-inline-end scroll-margin-inline-start scroll-margin-left scroll-margin-right
    scroll-margin-top scroll-padding scroll-padding-block scroll-padding-block-end scroll-padding-block-start
    scroll-padding-bottom scroll-padding-inline scroll-padding-inline-end scroll-padding-inline-start
    scroll-padding-left scroll-padding-right scroll-padding-top shape-margin size text-decoration
    text-decoration-thickness text-indent text-shadow text-underline-offset top transform-origin translate
    vertical-align width word-spacing`,
  number: `-webkit-border-image -webkit-box-flex -webkit-box-ordinal-group -webkit-line-clamp
    -webkit-mask-box-image-outset -webkit-mask-box-image-slice -webkit-mask-box-image-width aspect-ratio
    baseline-shift border-image border-image-outset border-image-slice border-image-width column-count columns cx
    cy fill-opacity flex flex-grow flex-line-count flex-shrink flood-opacity font-size-adjust font-weight
    hyphenate-limit-chars initial-letter line-height math-depth opacity order orphans r reading-order rx ry scale
    shape-image-threshold stop-opacity stroke-dasharray stroke-dashoffset stroke-miterlimit stroke-opacity
    stroke-width tab-size widows x y z-index zoom`,
  color: `-webkit-tap-highlight-color -webkit-text-fill-color -webkit-text-stroke-color
    accent-color background-color border-block-color border-block-end-color border-block-start-color
    border-bottom-color border-color border-inline-color border-inline-end-color border-inline-start-color
    border-left-color border-right-color border-top-color caret-color color column-rule-color fill flood-color
    lighting-color outline-color row-rule-color rule-color stop-color stroke text-decoration-color text-emphasis
    text-emphasis-color`,
  names: `anchor-name anchor-scope animation animation-composition animation-delay
    animation-direction animation-duration animation-fill-mode animation-iteration-count animation-name
    animation-play-state animation-range animation-range-end animation-range-start animation-timeline
    animation-timing-function animation-trigger color-scheme container container-name content counter-increment
    counter-reset counter-set font font-family font-palette font-variant font-variant-alternates font-variant-caps
    font-variant-east-asian font-variant-emoji font-variant-ligatures font-variant-numeric font-variant-position
    grid grid-area grid-column grid-column-end grid-column-start grid-row grid-row-end grid-row-start grid-template
    grid-template-areas grid-template-columns grid-template-rows list-style list-style-type page position-anchor
    position-area position-try position-try-fallbacks position-try-order position-visibility scroll-timeline
    scroll-timeline-axis scroll-timeline-name timeline-scope timeline-trigger timeline-trigger-activation-range
    timeline-trigger-activation-range-end timeline-trigger-activation-range-start timeline-trigger-active-range
    timeline-trigger-active-range-end timeline-trigger-active-range-start timeline-trigger-name
    timeline-trigger-source transition transition-property view-timeline view-timeline-axis view-timeline-inset
    view-timeline-name view-transition-class view-transition-group view-transition-name will-change`,
  keyword: `-webkit-box-align -webkit-box-decoration-break -webkit-box-direction -webkit-box-orient
    -webkit-box-pack -webkit-box-reflect -webkit-font-smoothing -webkit-line-break -webkit-locale
    -webkit-mask-box-image -webkit-mask-box-image-repeat -webkit-mask-box-image-source -webkit-rtl-ordering
    -webkit-ruby-position -webkit-text-combine -webkit-text-decorations-in-effect -webkit-text-orientation
    -webkit-text-security -webkit-user-drag -webkit-user-modify -webkit-writing-mode align-content align-items
    align-self alignment-baseline all app-region appearance backdrop-filter backface-visibility
    background-attachment background-blend-mode background-clip background-image background-origin
    background-repeat baseline-source border-block-end-style border-block-start-style border-block-style
    border-bottom-style border-collapse border-image-repeat border-image-source border-inline-end-style
    border-inline-start-style border-inline-style border-left-style border-right-style border-shape border-style
    border-top-style box-decoration-break box-sizing break-after break-before break-inside buffered-rendering
    caption-side caret-animation caret-shape clear clip clip-path clip-rule color-interpolation
    color-interpolation-filters color-rendering column-fill column-rule-break column-rule-style
    column-rule-visibility-items column-span column-wrap contain container-type content-visibility
    corner-block-end-shape corner-block-start-shape corner-bottom-left-shape corner-bottom-right-shape
    corner-bottom-shape corner-end-end-shape corner-end-start-shape corner-inline-end-shape
    corner-inline-start-shape corner-left-shape corner-right-shape corner-shape corner-start-end-shape
    corner-start-start-shape corner-top-left-shape corner-top-right-shape corner-top-shape cursor d direction
    display dominant-baseline dynamic-range-limit empty-cells field-sizing fill-rule filter flex-direction
    flex-flow flex-wrap float font-feature-settings font-kerning font-language-override font-optical-sizing
    font-stretch font-style font-synthesis font-synthesis-small-caps font-synthesis-style font-synthesis-weight
    font-variation-settings forced-color-adjust frame-sizing grid-auto-flow hyphenate-character hyphens
    image-orientation image-rendering interactivity interest-delay interest-delay-end interest-delay-start
    interpolate-size isolation justify-content justify-items justify-self line-break list-style-image
    list-style-position margin-trim marker marker-end marker-mid marker-start mask-clip mask-composite mask-image
    mask-mode mask-origin mask-repeat mask-type math-shift math-style mix-blend-mode object-fit object-view-box
    offset-path offset-rotate outline-style overflow overflow-anchor overflow-block overflow-clip-margin
    overflow-inline overflow-wrap overflow-x overflow-y overlay overscroll-behavior overscroll-behavior-block
    overscroll-behavior-inline overscroll-behavior-x overscroll-behavior-y page-margin-safety page-orientation
    paint-order place-content place-items place-self pointer-events position print-color-adjust quotes reading-flow
    resize rotate row-rule-break row-rule-style row-rule-visibility-items ruby-align ruby-overhang ruby-position
    rule-break rule-overlap rule-style rule-visibility-items scroll-axis-lock scroll-behavior scroll-initial-target
    scroll-marker-group scroll-snap-align scroll-snap-stop scroll-snap-type scroll-target-group scrollbar-color
    scrollbar-gutter scrollbar-width shape-outside shape-rendering speak stroke-linecap stroke-linejoin
    table-layout text-align text-align-last text-anchor text-autospace text-box text-box-edge text-box-trim
    text-combine-upright text-decoration-line text-decoration-skip-ink text-decoration-style text-emphasis-position
    text-emphasis-style text-fit text-justify text-orientation text-overflow text-rendering text-size-adjust
    text-spacing-trim text-transform text-underline-position text-wrap text-wrap-mode text-wrap-style touch-action
    transform transform-box transform-style transition-behavior transition-delay transition-duration
    transition-timing-function trigger-scope unicode-bidi user-select vector-effect view-transition-scope
    visibility white-space white-space-collapse window-drag word-break writing-mode`,
};

/** These may also be written with `-webkit-` in front. */
export const PREFIXED = `align-content align-items align-self animation animation-delay animation-direction
  animation-duration animation-fill-mode animation-iteration-count animation-name animation-play-state
  animation-timing-function app-region appearance backface-visibility background-clip background-origin
  background-size border-bottom-left-radius border-bottom-right-radius border-radius border-top-left-radius
  border-top-right-radius box-shadow box-sizing clip-path column-count column-gap column-rule column-rule-color
  column-rule-style column-rule-width column-span column-width columns filter flex flex-basis flex-direction
  flex-flow flex-grow flex-shrink flex-wrap font-feature-settings hyphenate-character justify-content mask
  mask-clip mask-composite mask-image mask-origin mask-position mask-repeat mask-size opacity order perspective
  perspective-origin print-color-adjust shape-image-threshold shape-margin shape-outside text-emphasis
  text-emphasis-color text-emphasis-position text-emphasis-style text-size-adjust transform transform-origin
  transform-style transition transition-delay transition-duration transition-property transition-timing-function
  user-select`;

/** What each shorthand sets. A leading `&` stands for its own name. */
export const LONGHANDS: Readonly<Record<string, string>> = {
  animation: `&-duration &-timing-function &-delay &-iteration-count &-direction &-fill-mode
    &-play-state &-name &-timeline &-range-start &-range-end`,
  "animation-range": `&-start &-end`,
  background: `&-image &-position-x &-position-y &-size &-repeat &-attachment &-origin &-clip &-color`,
  "background-position": `&-x &-y`,
  border: `&-top-color &-top-style &-top-width &-right-color &-right-style &-right-width
    &-bottom-color &-bottom-style &-bottom-width &-left-color &-left-style &-left-width &-image-source
    &-image-slice &-image-width &-image-outset &-image-repeat`,
  "border-block": `&-start-color &-start-style &-start-width &-end-color &-end-style &-end-width`,
  "border-block-color": `border-block-start-color border-block-end-color`,
  "border-block-end": `&-width &-style &-color`,
  "border-block-start": `&-width &-style &-color`,
  "border-block-style": `border-block-start-style border-block-end-style`,
  "border-block-width": `border-block-start-width border-block-end-width`,
  "border-bottom": `&-width &-style &-color`,
  "border-color": `border-top-color border-right-color border-bottom-color border-left-color`,
  "border-image": `&-source &-slice &-width &-outset &-repeat`,
  "border-inline": `&-start-color &-start-style &-start-width &-end-color &-end-style &-end-width`,
  "border-inline-color": `border-inline-start-color border-inline-end-color`,
  "border-inline-end": `&-width &-style &-color`,
  "border-inline-start": `&-width &-style &-color`,
  "border-inline-style": `border-inline-start-style border-inline-end-style`,
  "border-inline-width": `border-inline-start-width border-inline-end-width`,
  "border-left": `&-width &-style &-color`,
  "border-radius": `border-top-left-radius border-top-right-radius border-bottom-right-radius
    border-bottom-left-radius`,
  "border-right": `&-width &-style &-color`,
  "border-spacing": `-webkit-border-horizontal-spacing -webkit-border-vertical-spacing`,
  "border-style": `border-top-style border-right-style border-bottom-style border-left-style`,
  "border-top": `&-width &-style &-color`,
  "border-width": `border-top-width border-right-width border-bottom-width border-left-width`,
  "column-rule": `&-width &-style &-color`,
  columns: `column-width column-count column-height column-wrap`,
  "contain-intrinsic-size": `contain-intrinsic-width contain-intrinsic-height`,
  container: `&-name &-type`,
  flex: `&-grow &-shrink &-basis`,
  "flex-flow": `flex-direction flex-wrap`,
  font: `&-style &-variant-ligatures &-variant-caps &-variant-numeric &-variant-east-asian
    &-variant-alternates &-variant-position &-variant-emoji &-weight &-stretch &-size line-height &-family
    &-optical-sizing &-size-adjust &-kerning &-feature-settings &-variation-settings &-language-override`,
  "font-synthesis": `&-weight &-style &-small-caps`,
  "font-variant": `&-ligatures &-caps &-alternates &-numeric &-east-asian &-position &-emoji`,
  gap: `row-gap column-gap`,
  grid: `&-template-rows &-template-columns &-template-areas &-auto-flow &-auto-rows
    &-auto-columns`,
  "grid-area": `grid-row-start grid-column-start grid-row-end grid-column-end`,
  "grid-column": `&-start &-end`,
  "grid-row": `&-start &-end`,
  "grid-template": `&-rows &-columns &-areas`,
  inset: `top right bottom left`,
  "inset-block": `&-start &-end`,
  "inset-inline": `&-start &-end`,
  "list-style": `&-position &-image &-type`,
  margin: `&-top &-right &-bottom &-left`,
  "margin-block": `&-start &-end`,
  "margin-inline": `&-start &-end`,
  marker: `&-start &-mid &-end`,
  mask: `&-image -webkit-mask-position-x -webkit-mask-position-y &-size &-repeat &-origin &-clip
    &-composite &-mode`,
  "mask-position": `-webkit-mask-position-x -webkit-mask-position-y`,
  offset: `&-position &-path &-distance &-rotate &-anchor`,
  outline: `&-color &-style &-width`,
  overflow: `&-x &-y`,
  "overscroll-behavior": `&-x &-y`,
  padding: `&-top &-right &-bottom &-left`,
  "padding-block": `&-start &-end`,
  "padding-inline": `&-start &-end`,
  "place-content": `align-content justify-content`,
  "place-items": `align-items justify-items`,
  "place-self": `align-self justify-self`,
  "position-try": `&-order &-fallbacks`,
  "scroll-margin": `&-top &-right &-bottom &-left`,
  "scroll-margin-block": `&-start &-end`,
  "scroll-margin-inline": `&-start &-end`,
  "scroll-padding": `&-top &-right &-bottom &-left`,
  "scroll-padding-block": `&-start &-end`,
  "scroll-padding-inline": `&-start &-end`,
  "text-box": `&-trim &-edge`,
  "text-decoration": `&-line &-thickness &-style &-color`,
  "text-emphasis": `&-style &-color`,
  "text-wrap": `&-mode &-style`,
  transition: `&-property &-duration &-timing-function &-delay &-behavior`,
  "white-space": `&-collapse text-wrap-mode`,
};
