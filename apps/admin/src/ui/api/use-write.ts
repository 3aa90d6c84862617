import { useMutation, useQueryClient } from "@tanstack/react-query";
import { useNotify } from "ra-core";
import { useEffect, useRef } from "react";

/** A write. Links and events can carry it to any collection, so all that is on screen is then read again. */
export function useWrite<Answer, Input = void>(
  write: (input: Input) => Promise<Answer>,
  onDone?: (answer: Answer) => unknown,
) {
  const client = useQueryClient();
  const notify = useNotify();
  // Once the user has gone elsewhere, the outcome is only reported: `onDone` could lead them off another form.
  const inSight = useRef(false);
  useEffect(() => {
    inSight.current = true;
    return () => {
      inSight.current = false;
    };
  }, []);
  // The second click of a double click can come before `isPending` is drawn.
  const underWay = useRef(false);
  const mutation = useMutation({
    mutationFn: write,
    async onSuccess(answer) {
      // It may leave the screen of an item that is gone, which must not be read again.
      if (inSight.current) await onDone?.(answer);
      else notify("Your earlier change has gone through");
      void client.invalidateQueries();
    },
    onError({ message }) {
      if (!inSight.current) notify(`Your earlier change failed: ${message}`, { type: "error" });
    },
    onSettled() {
      underWay.current = false;
    },
  });
  const mutate: typeof mutation.mutate = (...given) => {
    if (underWay.current) return;
    underWay.current = true;
    mutation.mutate(...given);
  };
  return { ...mutation, mutate };
}
