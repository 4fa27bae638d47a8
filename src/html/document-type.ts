import { NodeType } from "../css/dom.ts";
import { LeafNode } from "./leaf-node.ts";
import { setNodeType } from "./node-type.ts";
import { checkOrigin, NOT_PARSED, type Origin } from "./origin.ts";

/** https://dom.spec.whatwg.org/#interface-documenttype */
export class DocumentType extends LeafNode {
  readonly name: string;
  readonly publicId: string;
  readonly systemId: string;

  constructor(
    origin: Origin,
    name: string,
    publicId: string,
    systemId: string,
    start: number = NOT_PARSED,
    end: number = NOT_PARSED,
  ) {
    super();
    this.$$origin = checkOrigin(origin);
    this.$$start = start;
    this.$$end = end;
    this.name = name;
    this.publicId = publicId;
    this.systemId = systemId;
  }

  declare readonly nodeType: 10;
  static {
    setNodeType(DocumentType, NodeType.DocumentType);
  }

  get nodeName(): string {
    return this.name;
  }

  /** @internal */
  $$copy(origin: Origin): DocumentType {
    return new DocumentType(origin, this.name, this.publicId, this.systemId, this.$$start, this.$$end);
  }
}
