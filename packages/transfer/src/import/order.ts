import type { Reference } from "@backlot/connector";
import { targetOf } from "@backlot/core/internal";
import type { Entry } from "@backlot/schema/internal";
import type { Source } from "./job.js";

/** What a file would wait for, from all that it links to down to what it cannot do without. */
const NEEDS: readonly ((reference: Reference, isGiven: boolean) => boolean)[] = [
  ({ required, storage }, isGiven) => required || (isGiven && storage !== "derived"),
  ({ required, storage }, isGiven) => required || (isGiven && storage === "column"),
  ({ required }) => required,
  () => false,
];

/** The files, each after those that it links to, so that as few links as can be have to wait. */
export function targetsFirst(sources: Iterable<Source>): Source[] {
  const left = new Map([...sources].map((source) => [source.model, source]));
  const isReady = ({ model, sheet, given }: Source, needs: (typeof NEEDS)[number]) => {
    const gives = (entry: Entry) => (sheet.header ? given.has(entry) : entry.field.options.fill !== false);
    return [...model.references].every(([entry, reference]) => {
      const target = targetOf(model, reference);
      return target === model || !left.has(target) || !needs(reference, gives(entry));
    });
  };
  const ordered: Source[] = [];
  while (left.size > 0) {
    const [next] = NEEDS.flatMap(
      (needs) => [...left.values()].find((source) => isReady(source, needs)) ?? [],
    ) as [Source];
    left.delete(next.model);
    ordered.push(next);
  }
  return ordered;
}
