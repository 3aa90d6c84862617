import { Check, Paperclip } from "lucide-react";
import { Fragment } from "react";
import { formatNumber } from "../format/numbers.js";
import { formatValue } from "../format/values.js";
import { isFile, isScalar } from "../model/fields.js";
import { isUnset } from "../model/paths.js";
import type { Field, Item } from "../model/types.js";
import { ReferenceLabel } from "./reference-label.js";

interface Props {
  field: Field | undefined;
  value: unknown;
  /** No links: the value is itself inside one, or inside a label. */
  plain?: boolean;
  /** Nothing is left out of a long list. */
  whole?: boolean;
}

const MEMBERS_SHOWN = 3;
const MEMBERS_SHOWN_WHOLE = 200;

/** A value, shown as suits its type. */
export function Value({ field, value, plain, whole }: Props) {
  if (isUnset(value)) return <span className="muted">–</span>;
  const member = field?.sub_type ?? field;
  if (Array.isArray(value) && member && (member.collection || isScalar(member) || isFile(member))) {
    const shown = value.slice(0, whole ? MEMBERS_SHOWN_WHOLE : MEMBERS_SHOWN);
    const asTags = isScalar(member);
    return (
      <>
        {shown.map((one, i) => (
          <Fragment key={i}>
            {i > 0 && (asTags ? " " : ", ")}
            {asTags ? (
              <span className="tag">{formatValue(member, one)}</span>
            ) : (
              <Value field={member} value={one} plain={plain} />
            )}
          </Fragment>
        ))}
        {value.length > shown.length && (
          <span className="muted"> +{formatNumber(value.length - shown.length)}</span>
        )}
      </>
    );
  }
  if (field?.collection) {
    return <ReferenceLabel collection={field.collection} target={value as string | Item} plain={plain} />;
  }
  const text = formatValue(field, value);
  if (value === true)
    return (
      <span className="tag good">
        <Check />
        {text}
      </span>
    );
  if (value === false) return <span className="muted">{text}</span>;
  if (field?.in) return <span className="tag">{text}</span>;
  if (field && isFile(field))
    return (
      <span>
        <Paperclip className="muted" /> {text}
      </span>
    );
  if (field?.type === "url" && !plain && /^https?:\/\//i.test(text)) {
    return (
      <a className="reference" href={text} target="_blank" rel="noreferrer">
        {text}
      </a>
    );
  }
  return text;
}
