import fc from "fast-check";

const byte = fc.oneof(fc.nat(255), fc.constantFrom(...Buffer.from('\0\n\t ,;."-e09:[]()=')));

/** The bytes with a few runs overwritten, removed or inserted, and perhaps cut short. */
export function damaged(bytes: Uint8Array): fc.Arbitrary<Uint8Array> {
  const place = fc.noBias(fc.nat(bytes.length));
  const edit = fc.tuple(place, fc.constantFrom(0, 1, 1, 4, 20), fc.array(byte, {maxLength: 4}));
  return fc.tuple(fc.array(edit, {minLength: 1, maxLength: 5}), fc.option(place, {freq: 2})).map(([edits, end]) => {
    const result = [...bytes];
    for (const [at, removed, inserted] of edits) result.splice(at, removed, ...inserted);
    return Uint8Array.from(result.slice(0, end ?? undefined));
  });
}
