/// <reference types="jquery" />
import { expand, extendJQuery } from "tagwright/dom";

expand("ul li:3") satisfies NodeList;
document.body.append(...expand("p"));
// @ts-expect-error: a NodeList is not an array
expand("p").map(String);
// @ts-expect-error: it takes a selector
expand(document.body);

extendJQuery(jQuery);
jQuery.satisfy("div a:5").prependTo("body") satisfies JQuery;
// @ts-expect-error: it takes a selector
jQuery.satisfy(5);
// @ts-expect-error: not jQuery
extendJQuery({});
