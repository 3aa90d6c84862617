import { collection, field, ref } from "@backlot/core";
import { file } from "@backlot/files";
import { signedIn, staff } from "./roles.js";

/** The books, and who has borrowed each. */
export const books = collection("books", {
  title: field.string({ required: true }),
  pages: field.int({ min: 1 }),
  tags: field.list(field.string(), { unique: true }),
  cover: file({ mimeTypes: ["image/png", "image/jpeg"], maxSize: "2MB" }),
  attachment: file({ maxSize: "2GB" }),
  borrow: field.dict({
    user: ref("users", { reverse: "rent.books" }),
    date: field.datetime(),
    return_date: field.datetime(),
  }),
})
  .compute(
    "borrowed",
    field.bool(),
    ({ borrow }) => borrow.return_date !== null && borrow.return_date > new Date(),
  )
  .options({
    history: true,
    search: ["title", "tags"],
    columns: ["title", "pages", "tags", "borrowed", "borrow.user", "borrow.return_date"],
  })
  .rights({ read: signedIn, create: staff, modify: staff, delete: staff })
  .field("borrow.user", { rights: { read: (user) => staff(user) || { "borrow.user": user._id } } })
  .action("borrow", {
    description: "Lends the book to a user.",
    input: {
      user_id: ref("users", { required: true, label: "User" }),
      return_date: field.datetime({ required: true }),
    },
    exists: (book) => !book.borrowed,
    can: staff,
    async run({ item, input }) {
      await item
        .set({ borrow: { user: input.user_id, date: new Date(), return_date: input.return_date } })
        .save();
    },
  })
  .action("return", {
    description: "Takes the book back.",
    exists: (book) => book.borrow.user !== null,
    can: staff,
    async run({ item }) {
      await item.set({ borrow: null }).save();
    },
  })
  .selection("borrowed", {
    columns: ["$.title", "$.borrow.user.login"],
    filter: { borrowed: true },
    can: staff,
  });
