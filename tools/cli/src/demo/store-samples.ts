import type { App } from "@backlot/core";
import { daysFromNow } from "./days.js";

const ALBUMS = [
  [
    "The Placeholders",
    "Insert Title Here",
    "Rock",
    ["To Be Decided", "Working Title", "Draft Two", "Final Final"],
  ],
  ["The Placeholders", "Live at Example Hall", "Rock", ["Sound Check", "Is This Thing On", "Encore Pending"]],
  ["Lorem Ipsum Quartet", "Dolor Sit Amet", "Jazz", ["Consectetur", "Adipiscing Blues", "Sed Do Swing"]],
  ["DJ Localhost", "No Place Like Home", "Electronic", ["Loopback", "Port in Use", "Three-Way Handshake"]],
  ["Foo & the Bars", "Songs for Baz", "Folk", ["The Ballad of Qux", "Hello, World", "Off by One"]],
] as const;

const CUSTOMERS = [
  ["Alex", "Sample", "Example Ltd", "Sampleton", "United Kingdom"],
  ["Erika", "Muster", "Beispiel GmbH", "Musterstadt", "Germany"],
  ["Camille", "Exemple", null, "Exempleville", "France"],
  ["João", "Exemplo", null, "Vila Exemplo", "Brazil"],
  ["Robin", "Placeholder", "Pretend & Sons", "Anytown", "Canada"],
  ["Åsa", "Exempel", null, "Provstad", "Sweden"],
] as const;

const INVOICES = 10;
const TRACK_CENTS = 99;

type Add = (collection: string, item: Record<string, unknown>) => Promise<string>;

const money = (cents: number): string => (cents / 100).toFixed(2);

async function addCatalogue(add: Add): Promise<string[]> {
  const ids = new Map<string, string>();
  const named = async (collection: string, name: string): Promise<string> => {
    const id = ids.get(name) ?? (await add(collection, { name }));
    ids.set(name, id);
    return id;
  };
  const tracks: string[] = [];
  for (const [artist, title, genre, names] of ALBUMS) {
    const album = await add("albums", { title, artist: await named("artists", artist) });
    for (const name of names) {
      const milliseconds = 150_000 + ((tracks.length * 37_313) % 140_000);
      const track = {
        name,
        album,
        genre: await named("genres", genre),
        media_type: await named("media_types", genre === "Jazz" ? "FLAC" : "MP3"),
        composer: artist,
        milliseconds,
        bytes: milliseconds * 32,
        unit_price: money(TRACK_CENTS),
      };
      tracks.push(await add("tracks", track));
    }
  }
  await add("playlists", { name: "Sample favourites", tracks: tracks.filter((_id, at) => at % 3 === 0) });
  await add("playlists", { name: "Sample road trip", tracks: tracks.slice(2, 9).reverse() });
  return tracks;
}

async function addStaff(add: Add): Promise<string[]> {
  const hire = (first_name: string, title: string, reports_to: string | null) => {
    const email = `${first_name.toLowerCase()}@example.com`;
    return add("employees", {
      first_name,
      last_name: "Example",
      title,
      reports_to,
      email,
      hire_date: "2024-03-01",
    });
  };
  const manager = await hire("Morgan", "Shop manager", null);
  return [await hire("Sam", "Sales agent", manager), await hire("Kim", "Sales agent", manager)];
}

/** Fills an app of the store example. */
export async function addStoreSamples(app: App): Promise<void> {
  const add: Add = async (collection, item) => String((await app.collection(collection).create(item))._id);
  const tracks = await addCatalogue(add);
  const agents = await addStaff(add);

  const buyers: { customer: string; billing: object }[] = [];
  for (const [at, [first_name, last_name, company, city, country]] of CUSTOMERS.entries()) {
    const address = { street: `${at + 1} Example Street`, city, country, postal_code: `0000${at + 1}` };
    const contact = { email: `customer${at + 1}@example.com`, support_rep: agents[at % agents.length] };
    const customer = await add("customers", { first_name, last_name, company, address, ...contact });
    buyers.push({ customer, billing: address });
  }

  for (let at = 0; at < INVOICES; at++) {
    const sold = tracks.slice(at, at + 1 + (at % 4));
    const sale = { date: daysFromNow(4 * (at - INVOICES)), total: money(sold.length * TRACK_CENTS) };
    const invoice = await add("invoices", { ...buyers[at % buyers.length], ...sale });
    for (const track of sold)
      await add("invoice_lines", { invoice, track, unit_price: money(TRACK_CENTS), quantity: 1 });
  }
}
