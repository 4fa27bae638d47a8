import { InspectorApp } from "./app.ts";
import { InspectorDetails } from "./details.ts";
import { InspectorFrame } from "./frame.ts";
import { InspectorOutline } from "./outline.ts";
import { InspectorSource } from "./source.ts";

customElements.define("inspector-details", InspectorDetails);
customElements.define("inspector-frame", InspectorFrame);
customElements.define("inspector-outline", InspectorOutline);
customElements.define("inspector-source", InspectorSource);
customElements.define("inspector-app", InspectorApp);
