import { useEffect, useRef } from "react";
import { useNavigate } from "react-router";
import { itemPath } from "../api/items.js";
import { Fields } from "../form/fields.js";
import { FormContext } from "../form/form-context.js";
import { FormError } from "../form/form-error.js";
import { LeaveGuard, SETTLED } from "../form/leave-guard.js";
import { PageForm, SaveButton } from "../form/page-form.js";
import { singular } from "../model/names.js";
import type { Collection } from "../model/types.js";
import { NotFound } from "../shell/dead-ends.js";
import { Page } from "../shell/page.js";
import { useCreation } from "./use-creation.js";

/** The screen that creates an item, and then opens it. */
export function CreatePage({ collection }: { collection: Collection }) {
  const navigate = useNavigate();
  const { scope, fields, submit, save } = useCreation(collection, ({ _id }) =>
    navigate(itemPath(collection.name, _id), { replace: true, state: SETTLED }),
  );
  const body = useRef<HTMLDivElement>(null);
  useEffect(() => body.current?.querySelector<HTMLElement>("input, select, textarea")?.focus(), []);

  if (collection.rights.create === false) return <NotFound parent={collection} />;
  return (
    <Page
      title={`New ${singular(collection)}`}
      parent={collection}
      buttons={<SaveButton label="Create" submit={submit} />}
    >
      <div className="item-layout" ref={body}>
        <FormContext value={scope}>
          <PageForm onSave={save}>
            <FormError fields={fields} error={submit.error} />
            <Fields dict={fields} />
          </PageForm>
        </FormContext>
      </div>
      <LeaveGuard dirty={scope.draft.changed.length > 0} />
    </Page>
  );
}
