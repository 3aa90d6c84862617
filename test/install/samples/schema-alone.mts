import { field, schema } from "@backlot/schema";

export const pet = schema({ name: field.string({ required: true }), born: field.int({ min: 1990 }) });

const name: string = pet.create({ name: "Sample" }).name;
console.log(JSON.stringify({ name, faults: pet.check({ born: 1 }).map(({ path }) => path) }));
