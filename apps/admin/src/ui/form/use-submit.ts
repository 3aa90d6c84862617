import { useEffect, useState } from "react";
import { request } from "../api/request.js";
import { useWrite } from "../api/use-write.js";
import type { Values } from "../model/types.js";
import { type Draft, writeBody } from "./use-draft.js";

/** One write from a form. */
export interface Submission {
  method: "POST" | "PUT";
  path: string;
  values: Values;
  ifMatch?: number;
}

/** Sends a form: it tracks the upload, and leads the user to the first field that was refused. */
export function useSubmit<Answer>(draft: Draft, onDone?: (answer: Answer) => void) {
  const [progress, setProgress] = useState<number>();
  const write = useWrite(async ({ method, path, values, ifMatch }: Submission) => {
    try {
      const body = writeBody(values, method === "POST");
      if (body instanceof FormData) setProgress(0);
      return await request<Answer>(method, path, { body, ifMatch, onProgress: setProgress });
    } catch (error) {
      draft.showIssues(error as Error);
      throw error;
    } finally {
      setProgress(undefined);
    }
  }, onDone);

  useEffect(() => {
    if (!write.error) return;
    const form = [...document.querySelectorAll("dialog[open]")].at(-1) ?? document;
    const invalid = form.querySelector<HTMLElement>("[aria-invalid=true]");
    (invalid ?? form.querySelector("[role=alert]"))?.scrollIntoView({ block: "center" });
    invalid?.focus({ preventScroll: true });
  }, [write.error]);

  return { ...write, progress };
}
