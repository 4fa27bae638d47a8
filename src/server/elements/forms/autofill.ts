// https://html.spec.whatwg.org/multipage/form-control-infrastructure.html#autofill-processing-model
import { splitTokens } from "../../../css/ascii.ts";
import { asciiLowerCase } from "../../../parser/chars.ts";
import { type Reflection, reflection } from "../reflect.ts";
import { words } from "../state.ts";

const FIELDS = words(`name honorific-(?:prefix|suffix) (?:cc-)?(?:given|additional|family)-name nickname username
  organization(?:-title)? (?:new|current)-password one-time-code street-address address-line[1-3] address-level[1-4]
  country(?:-name)? postal-code cc-(?:name|number|exp|exp-month|exp-year|csc|type) transaction-(?:currency|amount) language
  bday(?:-day|-month|-year)? sex url photo`).join("|");
const CONTACT =
  "(?:(?:home|work|mobile|fax|pager) )?(?:email|impp|tel(?:-(?:country-code|national|area-code|local(?:-prefix|-suffix)?|extension))?)";
const HINT = new RegExp(
  `^(?:on|off|webauthn|(?:section-\\S* )?(?:(?:shipping|billing) )?(?:${FIELDS}|${CONTACT})(?: webauthn)?)$`,
);

/** A hint that is not understood reads as "". */
export const autofill: Reflection = reflection((written) => {
  const hint = splitTokens(asciiLowerCase(written ?? "")).join(" ");
  return HINT.test(hint) ? hint : "";
});
