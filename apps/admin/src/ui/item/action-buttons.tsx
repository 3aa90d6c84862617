import { Zap } from "lucide-react";
import { useNotify } from "ra-core";
import { useState } from "react";
import { appPath } from "../api/settings.js";
import { Dialog } from "../controls/dialog.js";
import { UploadProgress } from "../controls/drop-zone.js";
import { blankOf, overlay } from "../form/draft-values.js";
import { Fields } from "../form/fields.js";
import { FormContext } from "../form/form-context.js";
import { FormError } from "../form/form-error.js";
import { useDraft } from "../form/use-draft.js";
import { useSubmit } from "../form/use-submit.js";
import { partsOf } from "../model/fields.js";
import { titleOf } from "../model/names.js";
import type { Action, Collection, Field, Item, Values } from "../model/types.js";

interface Target {
  collection: Collection;
  item: Item;
  label: string;
}

/** A button for each action that applies to this item and is allowed. Actions work on the item as it is saved. */
export function ActionButtons({ disabled, ...target }: Target & { disabled: boolean }) {
  const [chosen, setChosen] = useState<Action>();
  const offered = target.collection.actions.filter(
    ({ exists, rights }) => exists !== false && rights.execute !== false,
  );
  return (
    <>
      {offered.map((action) => (
        <button
          key={action.name}
          type="button"
          className="button"
          disabled={disabled}
          title={disabled ? "Save or discard your edits first" : (action.description ?? undefined)}
          onClick={() => setChosen(action)}
        >
          <Zap /> {titleOf(action)}
        </button>
      ))}
      {chosen && <ActionDialog {...target} action={chosen} onClose={() => setChosen(undefined)} />}
    </>
  );
}

/** An input that is named `user_id` is asked for as "User", since no id is typed. */
function withoutIdSuffixes(input: Field): Field {
  const parts = partsOf(input).map(([name, field]) => {
    const label = field.label ?? (field.collection ? titleOf({ name: name.replace(/(_id|Id)$/, "") }) : null);
    return [name, { ...field, label }];
  });
  return { ...input, type: "dict", sub_scheme: Object.fromEntries(parts) };
}

function ActionDialog({
  collection,
  item,
  label,
  action,
  onClose,
}: Target & { action: Action; onClose(): void }) {
  const notify = useNotify();
  const title = titleOf(action);
  const input = withoutIdSuffixes(action.input);
  const draft = useDraft(input, blankOf(input) as Values);
  const submit = useSubmit<{ result: unknown }>(draft, ({ result }) => {
    if (isReport(result)) return;
    notify(`${title}: ${typeof result === "string" ? result : "done"}`);
    onClose();
  });
  /** A result that is too much for a notification. An action that returns its item has nothing more to say. */
  function isReport(result: unknown): boolean {
    if (typeof result === "string") return result.length > 80;
    return result !== null && result !== undefined && (result as Item)._id !== item._id;
  }

  if (submit.data && isReport(submit.data.result)) {
    const { result } = submit.data;
    return (
      <Dialog key="result" title={`${title}: done`} cancelLabel="Close" onClose={onClose}>
        <pre className="code">{typeof result === "string" ? result : JSON.stringify(result, null, 2)}</pre>
      </Dialog>
    );
  }
  const path = appPath(collection.name, "_actions", action.name, item._id);
  const run = () => submit.mutate({ method: "POST", path, values: overlay({}, draft.values, draft.changed) });
  return (
    <Dialog
      title={title}
      onClose={onClose}
      submit={{ label: title, run }}
      busy={submit.isPending}
      unsaved={draft.changed.length > 0}
    >
      <p>
        <strong>{label}</strong>
        {action.description && <small>{action.description}</small>}
      </p>
      <FormContext value={{ draft, sent: submit.isPending }}>
        {partsOf(input).length > 0 && <Fields dict={input} />}
        <FormError fields={input} error={submit.error} />
        <UploadProgress share={submit.progress} />
      </FormContext>
    </Dialog>
  );
}
