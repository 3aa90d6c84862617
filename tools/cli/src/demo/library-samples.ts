import type { App } from "@backlot/core";
import { daysFromNow } from "./days.js";

const BOOKS: readonly (readonly [title: string, pages: number, ...tags: string[]])[] = [
  ["The Placeholder's Daughter", 312, "novel"],
  ["A Brief History of Lorem Ipsum", 208, "history"],
  ["Twenty Thousand Rows Under the Table", 426, "novel", "adventure"],
  ["The Case of the Missing Semicolon", 244, "mystery"],
  ["Gardening for Imaginary Balconies", 96, "home", "illustrated"],
  ["Foo and Bar Go to the Seaside", 32, "children", "illustrated"],
  ["An Atlas of Made-Up Islands", 180, "travel", "illustrated"],
  ["One Hundred Sample Soups", 220, "cooking"],
  ["The Null Pointer of Dartmoor", 288, "mystery", "novel"],
  ["Collected Poems, Volume Zero", 74, "poetry"],
  ["Knots Nobody Has Tied", 132, "home"],
  ["Letters from Example Street", 356, "novel", "history"],
  ["A Field Guide to Pretend Birds", 264, "nature", "illustrated"],
  ["The Little Fixture That Could", 28, "children"],
  ["Walking to Nowhere in Particular", 198, "travel", "nature"],
  ["Murder on the Staging Server", 302, "mystery"],
  ["Bread from Hypothetical Flour", 156, "cooking"],
  ["The Second-to-Last Unicorn", 340, "novel", "adventure"],
  ["Astronomy for Cloudy Nights", 410, "science"],
  ["Untitled: A Memoir", 272, "history"],
  ["Tides of the Test Ocean", 236, "science", "nature"],
  ["Haiku in Eighteen Syllables", 60, "poetry"],
  ["Baz Learns to Count from Zero", 24, "children"],
  ["The Very Long Appendix", 1_204, "science"],
];

const READERS = ["sample.reader1", "sample.reader2", "sample.reader3", "sample.reader4"];

/** Fills an app of the library example. None of these users has a password, so none can sign in. */
export async function addLibrarySamples(app: App): Promise<void> {
  const addUser = (login: string, role: string) =>
    app.collection("users").create({ login, email: `${login}@example.com`, roles: [role] });
  await addUser("sample.librarian", "EMPLOYEE");
  const readers: string[] = [];
  for (const login of READERS) readers.push(String((await addUser(login, "USER"))._id));

  const books = app.collection("books");
  for (const [at, [title, pages, ...tags]] of BOOKS.entries()) {
    const book = await books.create({ title, pages, tags });
    if (at % 3 !== 1) continue;
    // Lent in a second write, so that the book has a history. The last loan is overdue.
    const loan = {
      user: readers[at % readers.length],
      date: daysFromNow(-at),
      return_date: daysFromNow(21 - at),
    };
    await books.update(String(book._id), { borrow: loan });
  }
}
