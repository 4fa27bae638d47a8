/** Loads the decoders of the Encoding standard. */
export default function loadEncodings(): {
  labelToName(label: string): string | null;
  legacyHookDecode(bytes: Uint8Array, encoding: string): string;
};
