import { field } from "@backlot/core";

/** A postal address. */
export const address = field.dict({
  street: field.string(),
  city: field.string(),
  state: field.string(),
  country: field.string(),
  postal_code: field.string(),
});

/** An amount that must be given. */
export const money = field.decimal({ places: 2, required: true });
