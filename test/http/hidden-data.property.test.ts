import { backoffice, collection, field, ref, refs, runAs, system } from "@backlot/core";
import { transfer } from "@backlot/transfer";
import fc from "fast-check";
import { afterAll, beforeAll, expect, it } from "vitest";
import { onEachConnector } from "../core/connectors.js";
import { propertyTimeout, runs } from "../support/property.js";
import { sampleUser, serve } from "../support/serve.js";

// Whoever owns an item reads it. `secret` is for auditors, and `remark` for the item's author.
const auditor = (user) => user.hasRole("AUDITOR");
const guarded = {
  owner: field.string(),
  author: field.string(),
  text: field.string(),
  secret: field.string({ rights: { read: auditor } }),
  remark: field.string({ rights: { read: (user) => ({ author: user._id }) } }),
};
const desk = backoffice("desk", [
  collection(
    "notes",
    {
      ...guarded,
      folder: ref("folders", { reverse: "notes" }),
      boards: refs("folders", { reverse: "pinned", onDelete: "unlink" }),
    },
    { history: true },
  )
    .rights({ read: (user) => ({ owner: user._id }) })
    .selection("all", { columns: ["$.secret", "$.remark", "$.folder.text", "$.boards[*].remark"] }),
  collection(
    "folders",
    {
      ...guarded,
      notes: refs("notes", { reverse: "folder", onDelete: "unlink" }),
      pinned: refs("notes", { reverse: "boards", onDelete: "unlink" }),
    },
    { history: true },
  )
    .rights({ read: (user) => (folder) => folder.owner === user._id })
    .selection("all", { columns: ["$.secret", "$.notes[*].text"] }),
]);

const IDS = ["0", "1", "2", "3"];
const person = fc.constantFrom("a", "b");
const word = fc.constantFrom("x", "y", "z", null);
const values = fc.record({ text: word, secret: word, remark: word });
const links = fc.record({ folder: fc.constantFrom(...IDS, null), boards: fc.subarray(IDS) });
const four = (arbitrary) => fc.array(arbitrary, { minLength: 4, maxLength: 4 });
const items = four(fc.record({ owner: person, author: person, first: values, second: values }));
const world = fc.record({ notes: items, folders: items, first: four(links), second: four(links) });

const STEPS = {
  notes: { folder: "folders", boards: "folders" },
  folders: { notes: "notes", pinned: "notes" },
};
const pathFrom = (name, depth) =>
  fc.oneof(
    fc.constantFrom("text", "secret", "remark", "_id"),
    ...Object.entries(STEPS[name]).flatMap(([step, next]) =>
      depth === 0 ? [] : [fc.constant(step), pathFrom(next, depth - 1).map((rest) => `${step}.${rest}`)],
    ),
  );
const requestTo = (name) => {
  const path = pathFrom(name, 2);
  const key = fc.oneof(
    fc
      .tuple(
        path,
        fc.constantFrom("=x", "=1", ".$ne=y", ".$gt=x", ".$null=true", ".$re=[xz]", ".$contains=1"),
      )
      .map((parts) => parts.join("")),
    fc
      .tuple(fc.constantFrom("_sort=", "_sort=-", "_fields=", "_expand="), path)
      .map((parts) => parts.join("")),
    fc.constantFrom("_q=x", "_page=1", ...Object.keys(STEPS[name]).map((step) => `_expand=${step}`)),
  );
  const id = fc.constantFrom(...IDS);
  return fc.oneof(
    {
      weight: 5,
      arbitrary: fc
        .tuple(
          fc.constantFrom("?", "?", "/_selections/all?", "/_export?_format=jsonl&"),
          fc.array(key, { maxLength: 2 }),
        )
        .map(([route, keys]) => ["GET", `/${name}${route}${keys.join("&")}`]),
    },
    id.map((one) => ["GET", `/${name}/${one}?_expand=${Object.keys(STEPS[name])}`]),
    id.map((one) => ["GET", `/${name}/${one}/_history`]),
    id.map((_id) => ["POST", `/${name}/_meta`, { _id }]),
    fc
      .tuple(id, fc.constantFrom("secret", "remark", ...Object.keys(STEPS[name])))
      .map(([_id, at]) => ["POST", `/${name}/_check`, { item: { _id }, path: at }]),
  );
};

/** An answer, less what is allowed to move: `_meta`, and the entries of history in which nothing shows. */
function comparable({ status, text }, path) {
  const parse = (line) => JSON.parse(line, (key, value) => (key === "_meta" ? undefined : value));
  const answer = text.trim().split("\n").filter(Boolean).map(parse);
  return {
    status,
    answer:
      path.endsWith("_history") && status === 200
        ? answer[0].result.filter(({ changes }) => changes.length > 0)
        : answer,
  };
}

onEachConnector((place) => {
  let app: Awaited<ReturnType<typeof desk.open>>;
  let server: Awaited<ReturnType<typeof serve>>;
  let run = 0;
  beforeAll(async () => {
    server = await serve(() => app, { plugins: [transfer()] }, "desk");
  });
  afterAll(() => server?.close());

  it("changes no answer when data that the user may not read changes", {
    timeout: propertyTimeout,
  }, async () => {
    const requests = fc.array(fc.oneof(requestTo("notes"), requestTo("folders")), {
      minLength: 25,
      maxLength: 25,
    });
    let shown = 0;
    const property = fc.asyncProperty(
      world,
      person,
      fc.boolean(),
      requests,
      async (data, me, isAuditor, asked) => {
        run++;
        app = await desk.open(await place());
        const each = (write) =>
          runAs(system, async () => {
            for (const name of ["folders", "notes"])
              for (const [i, one] of data[name].entries())
                await write(app[name], IDS[i], one, name === "notes" ? i : undefined);
          });
        const call = server.as(sampleUser(me, ...(isAuditor ? ["AUDITOR"] : [])));
        const ask = () =>
          Promise.all(
            asked.map(async (request) => [request, comparable(await call(...request), request[1])]),
          );

        await each((into, _id, { owner, author, first }, i) =>
          into.create({ _id, owner, author, ...first, ...data.first[i] }),
        );
        const before = await ask();
        await each((into, id, { owner, author, second }, i) =>
          into.update(
            id,
            owner === me
              ? {
                  ...(!isAuditor && { secret: second.secret }),
                  ...(author !== me && { remark: second.remark }),
                }
              : { ...second, ...data.second[i] },
          ),
        );
        await runAs(system, () => app.notes.create({ owner: "nobody", text: "x", folder: "0", boards: IDS }));
        expect(await ask()).toEqual(before);
        expect(before.filter(([, { status }]) => status >= 500)).toEqual([]);
        shown += before.filter(([, { answer }]) => answer[0]?.total > 0).length;
      },
    );
    await fc.assert(property, runs(12));
    expect(shown).toBeGreaterThan(run);
  });
});
