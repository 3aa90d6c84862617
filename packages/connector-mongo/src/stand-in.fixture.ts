import { aggregate, find, update } from "mingo";
import { BSON, type Document, type MongoClient } from "mongodb";

type Data = Map<string, Uint8Array[]>;

interface Options {
  session?: { data: Data };
  collation?: { locale: string };
}

/** What a command or a document is after its trip over the wire. */
const sent = <T>(value: T): T => BSON.deserialize(BSON.serialize({ value })).value;

/** Has `$lt` and `$gt` compare text by a collation, which mingo applies only to a sort. */
function collated(node) {
  if (Array.isArray(node)) return node.map(collated);
  if (node?.constructor !== Object) return node;
  const args = node.$lt ?? node.$gt;
  if (!Array.isArray(args) || typeof args[1]?.$literal !== "string")
    return Object.fromEntries(Object.entries(node).map(([key, member]) => [key, collated(member)]));
  const body = (a, b) => typeof a === "string" && Math.sign(a.localeCompare(b, "en")) === (node.$lt ? -1 : 1);
  return { $function: { body, args, lang: "js" } };
}

/** The driver's calls that the connector makes, answered by mingo. It enforces no index. */
export function standIn(replicaSet: boolean): {
  client: MongoClient;
  pipelines: Document[][];
  scans: string[];
} {
  let committed: Data = new Map();
  const pipelines: Document[][] = [];
  const scans: string[] = [];

  function collection(name: string) {
    const dataOf = (options?: Options) => options?.session?.data ?? committed;
    const all = (options?: Options) =>
      (dataOf(options).get(name) ?? []).map((bytes) => BSON.deserialize(bytes));
    const matches = (filter: Document, documents: Document[]) =>
      find<Document>(documents, sent(filter)).all();
    const store = (documents: Document[], options?: Options) =>
      dataOf(options).set(
        name,
        documents.map((one) => BSON.serialize(one)),
      );
    return {
      indexes: async () => [],
      createIndexes: async () => [],
      findOne: async (filter: Document, options: Options) => matches(filter, all(options))[0] ?? null,
      countDocuments: async (filter: Document, options: Options) => matches(filter, all(options)).length,
      find(filter: Document, options: Options) {
        scans.push(name);
        return { toArray: async () => matches(filter, all(options)) };
      },
      aggregate(stages: Document[], options: Options) {
        pipelines.push(stages);
        return {
          toArray: async () =>
            aggregate(all(options), options.collation ? collated(sent(stages)) : sent(stages), {
              collation: options.collation,
            }),
        };
      },
      async insertOne(document: Document, options?: Options) {
        dataOf(options).set(name, [...(dataOf(options).get(name) ?? []), BSON.serialize(document)]);
      },
      async updateOne(filter: Document, operators: Document, options: Options) {
        const documents = all(options);
        const id = matches(filter, documents)[0]?._id;
        const document = documents.find((one) => String(one._id) === String(id));
        if (document) update(document, sent(operators));
        store(documents, options);
        return { matchedCount: document ? 1 : 0 };
      },
      async deleteOne(filter: Document, options: Options) {
        store(matches({ $nor: [filter] }, all(options)), options);
      },
    };
  }

  const client = {
    connect: async () => {},
    db: (databaseName = "test") => ({
      databaseName,
      command: async () => (replicaSet ? { setName: "sample" } : {}),
      collection: (name: string) => collection(`${databaseName}.${name}`),
    }),
    startSession: () => ({
      data: new Map(committed),
      startTransaction() {},
      async commitTransaction() {
        committed = this.data;
      },
      async endSession() {},
    }),
  };
  return { client: client as unknown as MongoClient, pipelines, scans };
}
