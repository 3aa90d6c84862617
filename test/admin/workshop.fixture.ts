import { backoffice, collection, field, ref, refs } from "@backlot/core";
import { blob, file } from "@backlot/files";

const parts = collection(
  "parts",
  {
    name: field.string({ required: true }),
    jobs: refs("jobs", { reverse: "parts", onDelete: "unlink", fill: false }),
  },
  { history: true },
);

const jobs = collection(
  "jobs",
  {
    name: field.string({ required: true }),
    id: field.string({ label: "Old number" }),
    state: field.string({ enum: ["open", "lost"], default: "open" }),
    reason: field.string({ exists: (job) => job.state === "lost" }),
    urgent: field.bool({ default: false }),
    insured: field.bool(),
    hours: field.int({ min: 1, description: "As quoted to the customer." }),
    weight: field.float(),
    price: field.decimal({ places: 2 }),
    due: field.date(),
    start: field.datetime(),
    contact: field.email(),
    site: field.url(),
    printer: field.ipAddress(),
    network: field.ipNetwork(),
    size: field.union([field.int(), field.string()]),
    key: field.bytes(),
    main_part: ref("parts", { onTargetDelete: "unlink" }),
    notes: field.string({ multiline: true }),
    extra: field.freeDict(),
    tags: field.list(field.string()),
    photos: field.list(file()),
    sketch: blob(),
    place: field.tuple([field.float({ label: "Latitude" }), field.float({ label: "Longitude" })]),
    steps: field.list(field.dict({ task: field.string({ required: true }), minutes: field.int() })),
    address: field.dict({ city: field.string(), door: field.dict({ floor: field.int() }) }),
    parts: refs("parts", { reverse: "jobs", onDelete: "unlink" }),
  },
  { history: true, columns: ["name", "state", "price", "due", "main_part", "tags"] },
)
  .field("weight", { rights: { modify: () => ({ state: "open" }) } })
  .action("rename", {
    input: { name: field.string({ required: true }) },
    run: ({ item, input }) => item.set({ name: input.name }).save(),
  });

/** A sample app that has a field of every type. */
export const workshop = backoffice("workshop", [jobs, parts]);
