import type { FieldDescription } from "@backlot/schema";

export type {
  ActionDescription as Action,
  AppDescription,
  CollectionDescription as Collection,
} from "@backlot/core";

/** A field, as `_meta` describes it. */
export type Field = FieldDescription & { stored_as?: string };

/** Values by field name. */
export type Values = Record<string, unknown>;

/** Who made a change. */
export type Author = { _id: string; login: string } | null;

/** An item, with those of its fields that were asked for. */
export interface Item extends Values {
  _id: string;
  _meta?: { ctime: string; mtime: string; version: number; created_by: Author; modified_by: Author };
}

/** What a file field reads as. */
export interface StoredFile {
  filename: string;
  content_type: string;
  size: number;
  file_id: string;
}
