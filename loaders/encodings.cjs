// In Node the legacy encodings load on first use. That takes `require`, since parsing is synchronous; written out like
// this, bundlers still see it.
module.exports = () => require("@exodus/bytes/encoding.js");
