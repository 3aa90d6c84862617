import { pick, type Random, randomFrom } from "./random.js";

/** A made-up item, by column. */
export type Sample = Readonly<Record<string, string | number | null>>;

const SYLLABLES = "ba be da do el en fa go ha in ka la li ma mo na or pe ra ri sa so ta ti ul va wi yo".split(
  " ",
);

function words(random: Random, count: number): string {
  const word = () => Array.from({ length: 2 + random(2) }, () => pick(random, SYLLABLES)).join("");
  return Array.from({ length: count }, () => word().replace(/^./, (first) => first.toUpperCase())).join(" ");
}

/** No syllables spell it. Just five tracks have it in their name, however many there are. */
export const RARE_WORD = "zydeco";

/** The items of a made-up shop with this many tracks, parents first. Each list is made as it is read. */
export function sampleStore(tracks: number, genres = 25): Map<string, Iterable<Sample>> {
  const random = randomFrom(tracks);
  const [albums, artists] = [Math.ceil(tracks / 10), Math.ceil(tracks / 13)];
  const anyOf = (count: number) => String(1 + random(count));
  const person = () => ({ first_name: "Sample", last_name: words(random, 1) });
  function* items(count: number, make: (n: number) => Sample): Iterable<Sample> {
    for (let n = 1; n <= count; n++) yield { _id: String(n), ...make(n) };
  }
  const track = (n: number): Sample => ({
    name: `${words(random, 2 + random(2))}${n % Math.ceil(tracks / 5) === 1 ? ` ${RARE_WORD}` : ""}`,
    album: String(Math.ceil(n / 10)),
    media_type: anyOf(5),
    genre: anyOf(genres),
    composer: random(4) === 0 ? null : words(random, 2),
    milliseconds: 60_000 + random(400_000),
    bytes: 1_000_000 + random(10_000_000),
    unit_price: pick(random, ["0.99", "1.99"]),
  });
  const invoice = (n: number): Sample => ({
    customer: anyOf(60),
    date: new Date(Date.UTC(2024, 0, n)).toISOString(),
    "billing.street": `${n} Sample Street`,
    "billing.city": words(random, 1),
    "billing.country": words(random, 1),
    total: "4.95",
  });
  const line = (): Sample => ({ invoice: anyOf(400), track: anyOf(tracks), unit_price: "0.99", quantity: 1 });
  return new Map([
    ["genres", items(genres, (n) => ({ name: `Sample genre ${n}` }))],
    ["media_types", items(5, (n) => ({ name: `Sample format ${n}` }))],
    ["artists", items(artists, () => ({ name: words(random, 2) }))],
    ["albums", items(albums, () => ({ title: words(random, 3), artist: anyOf(artists) }))],
    ["tracks", items(tracks, track)],
    ["employees", items(8, person)],
    [
      "customers",
      items(60, (n) => ({ ...person(), email: `sample${n}@example.com`, support_rep: anyOf(3) })),
    ],
    ["invoices", items(400, invoice)],
    ["invoice_lines", items(Math.ceil(tracks * 0.6), line)],
  ]);
}

/** Samples as lines of CSV. None holds a comma or a quote. */
export function* csvOf(samples: Iterable<Sample>): Iterable<string> {
  let isFirst = true;
  for (const sample of samples) {
    if (isFirst) yield `${Object.keys(sample).join(",")}\n`;
    isFirst = false;
    yield `${Object.values(sample).join(",")}\n`;
  }
}
