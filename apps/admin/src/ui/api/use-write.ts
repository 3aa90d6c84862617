import { useMutation, useQueryClient } from "@tanstack/react-query";

/** A write. Links and events can carry it to any collection, so all that is on screen is then read again. */
export function useWrite<Answer, Input = void>(
  write: (input: Input) => Promise<Answer>,
  onDone?: (answer: Answer) => void,
) {
  const client = useQueryClient();
  return useMutation({
    mutationFn: write,
    onSuccess(answer) {
      onDone?.(answer);
      void client.invalidateQueries();
    },
  });
}
