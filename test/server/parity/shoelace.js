import { registerIconLibrary } from "@shoelace-style/shoelace/dist/shoelace.js";

// An icon arrives by `fetch`, whenever it does, and no render waits for it.
for (const library of ["default", "system"]) registerIconLibrary(library, { resolver: () => "" });
