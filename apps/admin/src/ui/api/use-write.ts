import { useMutation, useQueryClient } from "@tanstack/react-query";

/** A write. Links and events can carry it to any collection, so all that is on screen is then read again. */
export function useWrite<Answer, Input = void>(
  write: (input: Input) => Promise<Answer>,
  onDone?: (answer: Answer) => unknown,
) {
  const client = useQueryClient();
  return useMutation({
    mutationFn: write,
    async onSuccess(answer) {
      // It may leave the screen of an item that is gone, which must not be read again.
      await onDone?.(answer);
      void client.invalidateQueries();
    },
  });
}
